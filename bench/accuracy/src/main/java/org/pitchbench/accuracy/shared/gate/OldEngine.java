package org.pitchbench.accuracy.shared.gate;

import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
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
            Class<?> row = old(Row.class);
            var time = row.getMethod("timeSeconds");
            var f0 = row.getMethod("f0Hz");
            var confidence = row.getMethod("confidence");
            var guess = row.getMethod("guessHz");
            Track.Builder ours = Track.builder(List.of());
            for (Object each : (Iterable<?>) track) {
                ours.add(
                        (double) time.invoke(each), (double) f0.invoke(each), (double) confidence.invoke(each), (double)
                                guess.invoke(each));
            }
            return ours.build();
        }

        @Override
        public String description() {
            return variant + " of the old commit";
        }
    }
}
