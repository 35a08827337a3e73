package org.pitchbench.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.ClosureMethod;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/**
 * A method with its parameters set. Immutable and thread-safe: one estimator can track many signals at once.
 *
 * <pre>{@code
 * Track track = Estimator.standard().track(Audio.open(Path.of("voice.wav")));
 * }</pre>
 *
 * <p>Row {@code k} describes the signal at {@code k} hops, from 0 through the last sample. Times are rounded to six
 * decimals and other values to four, so a track that is written and read again is the same track.
 */
public final class Estimator {
    private static final String STANDARD = "salience";

    /** Closures do not depend on the hop, so a run that wants only them asks for few rows. */
    private static final double SPARSE_HOP_MS = 1000;

    /** A top that was not given stays this far under the Nyquist frequency, where recorders' filters begin. */
    private static final double MOST_SHARE_OF_RATE = 0.45;

    private final Method method;
    private final Arguments arguments;

    private Estimator(Method method, String variant) {
        this.method = method;
        this.arguments = Arguments.parse(variant, method.parameters(), method.presets());
    }

    /** The estimator to use when there is no reason to choose another. */
    public static Estimator standard() {
        return of(STANDARD);
    }

    /**
     * A variant such as {@code yin} or {@code warp:max-slope=0,frame=60}.
     *
     * @throws SettingsException if the method or a parameter is unknown, or a value is out of range
     */
    public static Estimator of(String variant) {
        return of(variant, Estimator.class.getClassLoader());
    }

    /** A variant of a method that this class loader can see, such as one from a plugin. */
    public static Estimator of(String variant, ClassLoader loader) {
        String name = Arguments.nameOf(variant);
        for (Method method : ServiceLoader.load(Method.class, loader)) {
            if (method.name().equals(name)) {
                return new Estimator(method, variant);
            }
        }
        throw new SettingsException(
                "there is no estimator '" + name + "'",
                "Choose from "
                        + String.join(
                                ", ", methods(loader).stream().map(Method::name).toList()));
    }

    /** A method with its default parameters. It need not be named in a services file. */
    public static Estimator of(Method method) {
        return of(method, "");
    }

    /**
     * A method with some parameters set, such as {@code "threshold=0.2,frame=60"}.
     *
     * @throws SettingsException if a parameter is unknown, or a value is out of range
     */
    public static Estimator of(Method method, String parameters) {
        return new Estimator(method, method.name() + ":" + parameters);
    }

    /** Every method on the class path, by name. */
    public static List<Method> methods() {
        return methods(Estimator.class.getClassLoader());
    }

    /** Every method that this class loader can see, by name. */
    public static List<Method> methods(ClassLoader loader) {
        List<Method> methods = new ArrayList<>();
        ServiceLoader.load(Method.class, loader).forEach(methods::add);
        methods.sort(Comparator.comparing(Method::name));
        return List.copyOf(methods);
    }

    /** The method, with its declared parameters. */
    public Method method() {
        return method;
    }

    /** The values of its parameters. */
    public Arguments arguments() {
        return arguments;
    }

    /** The variant in its standard spelling. */
    public String variant() {
        return arguments.variant();
    }

    /** The names of its own columns, which follow the four that every row has. */
    public List<String> columns() {
        return method.columns();
    }

    /** The settings that it works with at this sample rate: any end of the range that was not given is the method's. */
    public Settings settingsAt(int sampleRateHz, Settings settings) {
        Audio.checkRate(sampleRateHz);
        double ownMinHz = method.defaultMinHz(arguments);
        double ownMaxHz = Math.min(method.defaultMaxHz(arguments), MOST_SHARE_OF_RATE * sampleRateHz);
        return settings.withRange(
                settings.hasMinHz() || ownMinHz >= settings.maxHz() ? settings.minHz() : ownMinHz,
                settings.hasMaxHz() || ownMaxHz <= settings.minHz() ? settings.maxHz() : ownMaxHz);
    }

    /** Tracks a recording with {@link Settings#DEFAULT}. */
    public Track track(Audio audio) {
        return track(audio, Settings.DEFAULT);
    }

    /**
     * Tracks a recording.
     *
     * @throws org.pitchbench.InputException if the audio is damaged
     * @throws SettingsException if the range does not suit the parameters or the sample rate
     */
    public Track track(Audio audio, Settings settings) {
        return inspect(audio, settings, Probe.NONE);
    }

    /** Tracks a recording of any length in fixed memory, giving each row as it becomes final. */
    public void track(Audio audio, Settings settings, Consumer<Row> rows) {
        run(audio, settings, Probe.NONE, method::start, asObjects(rows));
    }

    /** Tracks a recording, and shows the probe the stages of the frames that it wants. */
    public Track inspect(Audio audio, Settings settings, Probe probe) {
        Track.Builder track = Track.builder(columns());
        run(audio, settings, probe, method::start, track::add);
        return track.build();
    }

    /** Whether {@link #closureSeconds} can be called, as it can for {@code gci}. */
    public boolean findsClosures() {
        return method instanceof ClosureMethod;
    }

    /**
     * The times of a recording's glottal closures, in rising order.
     *
     * @throws SettingsException if the method does not find closures
     */
    public double[] closureSeconds(Audio audio, Settings settings) {
        if (!(method instanceof ClosureMethod finder)) {
            throw new SettingsException(variant() + " does not find glottal closures", "Use gci, or a variant of it");
        }
        DoubleStream.Builder seconds = DoubleStream.builder();
        run(
                audio,
                settings.withHopMs(SPARSE_HOP_MS),
                Probe.NONE,
                (setup, rows) -> finder.start(setup, rows, seconds),
                (time, f0, confidence, guess, columns) -> {});
        return seconds.build().toArray();
    }

    /** Starts on live mono audio. */
    public PitchStream stream(int sampleRateHz, Settings settings, Consumer<Row> rows) {
        SignalSetup setup = new SignalSetup(
                sampleRateHz, settingsAt(sampleRateHz, settings), true, arguments, Optional.empty(), Probe.NONE);
        return start(setup, method::start, asObjects(rows));
    }

    private void run(
            Audio audio,
            Settings settings,
            Probe probe,
            BiFunction<Setup, Rows, Analysis> analysis,
            RowGuard.Output output) {
        Optional<Recording> whole = method.statistics().isEmpty() ? Optional.empty() : Optional.of(audio);
        int rateHz = audio.sampleRateHz();
        SignalSetup setup = new SignalSetup(rateHz, settingsAt(rateHz, settings), false, arguments, whole, probe);
        PitchStream stream = start(setup, analysis, output);
        audio.replay(stream::pushChecked);
        stream.close();
    }

    private PitchStream start(SignalSetup setup, BiFunction<Setup, Rows, Analysis> analysis, RowGuard.Output output) {
        RowGuard rows = new RowGuard(setup.settings(), columns().size(), output);
        return new PitchStream(setup, analysis.apply(setup, rows), rows);
    }

    private static RowGuard.Output asObjects(Consumer<Row> rows) {
        return (time, f0, confidence, guess, columns) -> rows.accept(new Row(time, f0, confidence, guess, columns));
    }

    @Override
    public String toString() {
        return variant();
    }
}
