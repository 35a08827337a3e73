package org.pitchbench.accuracy.shared.gate;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Inputs;

/** The built-in estimators of another build of pitchbench. They are called through the API that every release keeps. */
public final class OldEngine {
    private final ClassLoader loader;

    /** The command's jar names all of its libraries. */
    public OldEngine(Path commandJar) {
        try {
            loader = new URLClassLoader(new URL[] {commandJar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        } catch (MalformedURLException e) {
            throw Inputs.unreadable(commandJar, e);
        }
    }

    /** Empty if that build has no such method or parameter. */
    public Optional<Tracker> tracker(String variant) {
        try {
            return Optional.of(new Tracker(
                    variant,
                    new Source(
                            variant,
                            old(Estimator.class).getMethod("of", String.class).invoke(null, variant))));
        } catch (InvocationTargetException e) {
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the old build lacks the engine's API", e);
        }
    }

    private Class<?> old(Class<?> ours) throws ClassNotFoundException {
        return loader.loadClass(ours.getName());
    }

    private final class Source implements Backend {
        private final String variant;
        private final Object estimator;

        Source(String variant, Object estimator) {
            this.variant = variant;
            this.estimator = estimator;
        }

        @Override
        public Track track(TrackerInput input) {
            try {
                Object audio = old(Audio.class)
                        .getMethod("of", float[].class, int.class)
                        .invoke(null, input.audio().samples(), input.audio().sampleRateHz());
                return copy(old(Estimator.class)
                        .getMethod("track", old(Audio.class), old(Settings.class))
                        .invoke(estimator, audio, settings(input.settings())));
            } catch (InvocationTargetException e) {
                throw new TrackerFailure("crashed with " + e.getCause(), e);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the old build lacks the engine's API", e);
            }
        }

        @Override
        public Optional<Feed.Streamed> stream(TrackerInput input, int blockSamples) {
            Feed feed = new Feed(input.audio(), blockSamples);
            try {
                Object stream = old(Estimator.class)
                        .getMethod("stream", int.class, old(Settings.class), Consumer.class)
                        .invoke(estimator, input.audio().sampleRateHz(), settings(input.settings()), rowsTo(feed::row));
                Class<?> type = old(PitchStream.class);
                Method push = type.getMethod("push", float[].class);
                Method close = type.getMethod("close");
                return Optional.of(feed.run(
                        block -> feed.secondsOf(() -> call(push, stream, (Object) block)),
                        () -> call(close, stream),
                        (double) call(type.getMethod("delaySeconds"), stream)));
            } catch (InvocationTargetException e) {
                // Only the start is called directly, so it has refused to stream.
                return Optional.empty();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the old build lacks the engine's API", e);
            }
        }

        private static Object call(Method method, Object target, Object... arguments) {
            try {
                return method.invoke(target, arguments);
            } catch (ReflectiveOperationException e) {
                throw new TrackerFailure("crashed with " + e.getCause(), e);
            }
        }

        private Object settings(Settings ours) throws ReflectiveOperationException {
            Class<?> type = old(Settings.class);
            Object settings = type.getField("DEFAULT").get(null);
            // A build that cannot leave one end open gets the usual figure for it.
            boolean takesOneEnd = Stream.of(type.getMethods())
                    .anyMatch(method -> method.getName().equals("withMinHz"));
            if (ours.hasMinHz() != ours.hasMaxHz() && takesOneEnd) {
                settings = type.getMethod(ours.hasMinHz() ? "withMinHz" : "withMaxHz", double.class)
                        .invoke(settings, ours.hasMinHz() ? ours.minHz() : ours.maxHz());
            } else if (ours.hasMinHz() || ours.hasMaxHz()) {
                settings = type.getMethod("withRange", double.class, double.class)
                        .invoke(settings, ours.minHz(), ours.maxHz());
            }
            settings = type.getMethod("withHopMs", double.class).invoke(settings, ours.hopMs());
            return type.getMethod("withThreads", int.class).invoke(settings, 1);
        }

        private Track copy(Object track) throws ReflectiveOperationException {
            Track.Builder ours = Track.builder(List.of());
            ((Iterable<?>) track).forEach(rowsTo(ours::add));
            return ours.build();
        }

        private Consumer<Object> rowsTo(Feed.Rows output) throws ReflectiveOperationException {
            Class<?> type = old(Row.class);
            Method time = type.getMethod("timeSeconds");
            Method f0 = type.getMethod("f0Hz");
            Method confidence = type.getMethod("confidence");
            Method guess = type.getMethod("guessHz");
            return row -> output.row(
                    (double) call(time, row), (double) call(f0, row), (double) call(confidence, row), (double)
                            call(guess, row));
        }

        @Override
        public String description() {
            return variant + " of the old commit";
        }
    }
}
