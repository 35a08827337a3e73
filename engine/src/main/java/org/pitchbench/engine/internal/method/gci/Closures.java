package org.pitchbench.engine.internal.method.gci;

import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.Stage;

/** Takes the closure instants out of a method that finds them on its way to F0. */
public final class Closures {
    /** A method that gives its closures to {@link #listener}. */
    public interface Finder extends Method {}

    private record Collector(DoubleConsumer seconds) implements Probe {
        @Override
        public boolean wants(long frame) {
            return false;
        }

        @Override
        public void show(long frame, Stage stage) {}
    }

    /** Closures do not depend on the hop, and the rows are thrown away. */
    private static final double SPARSE_HOP_MS = 1000;

    private Closures() {}

    public static boolean areFoundBy(Estimator estimator) {
        return estimator.method() instanceof Finder;
    }

    /** A recording's closure instants in seconds, rising. */
    public static double[] find(Estimator estimator, Audio audio, Settings settings) {
        if (!areFoundBy(estimator)) {
            throw new SettingsException(
                    estimator.variant() + " does not find glottal closures", "Use gci, or a variant of it");
        }
        DoubleStream.Builder seconds = DoubleStream.builder();
        estimator.inspect(audio, settings.withHopMs(SPARSE_HOP_MS), new Collector(seconds));
        return seconds.build().toArray();
    }

    /** Where an analysis sends each closure's time in seconds. */
    static DoubleConsumer listener(Setup setup) {
        return setup.probe() instanceof Collector collector ? collector.seconds() : seconds -> {};
    }
}
