package org.pitchbench.reference.shared.made;

import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Decimals;

/** The times at which a made reference has its rows. */
public final class Frames {
    private Frames() {}

    /** One for each hop, from 0 through the last sample, as an estimator's rows are. */
    public static double[] timesSeconds(Audio audio, Settings settings) {
        double lastMs = 1000.0 * (audio.sampleCount() - 1) / audio.sampleRateHz();
        return IntStream.rangeClosed(0, (int) Math.floor(lastMs / settings.hopMs() + 1e-9))
                .mapToDouble(row -> Decimals.round(row * settings.hopMs() / 1000, 6))
                .toArray();
    }
}
