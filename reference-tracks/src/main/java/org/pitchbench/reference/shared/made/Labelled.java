package org.pitchbench.reference.shared.made;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;

/** A recording with its F0 reference, its glottal closure instants in seconds, or both. */
public record Labelled(Audio audio, Optional<Track> reference, Optional<double[]> closureSeconds) {
    public static Labelled of(Audio audio, Track reference) {
        return new Labelled(audio, Optional.of(reference), Optional.empty());
    }

    /** The times of a made reference's rows: one for each hop, from 0 through the last sample, as an estimator's are. */
    public static double[] rowTimesSeconds(Audio audio, Settings settings) {
        double lastMs = 1000.0 * (audio.sampleCount() - 1) / audio.sampleRateHz();
        return IntStream.rangeClosed(0, (int) Math.floor(lastMs / settings.hopMs() + 1e-9))
                .mapToDouble(row -> Decimals.round(row * settings.hopMs() / 1000, 6))
                .toArray();
    }
}
