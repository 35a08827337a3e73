package org.pitchbench.training.internal;

import java.util.List;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.CorpusEntry;

/** A clean recording at 16 kHz with its truth, from which degraded clips are made. */
record SourceRecording(Audio audio, Track reference, boolean honoursWeights) {
    static final int RATE_HZ = 16_000;

    private static final double LONGEST_PERIOD_SECONDS = 0.02;

    /** Generated truth is exact at voicing boundaries too, where a reference's weights excuse an estimator. */
    static SourceRecording generated(Audio audio, Track reference) {
        return new SourceRecording(audio, reference, false);
    }

    static SourceRecording recorded(CorpusEntry entry) {
        Audio audio = entry.audio();
        Track reference = entry.hasReference() || entry.closures().isEmpty()
                ? entry.reference()
                : fromClosures(entry.closures().orElseThrow());
        return new SourceRecording(
                Audio.of(Resampler.resample(audio.samples(), audio.sampleRateHz(), RATE_HZ), RATE_HZ), reference, true);
    }

    double seconds() {
        return audio.sampleCount() / (double) RATE_HZ;
    }

    /** F0 from the intervals between glottal closures, every 5 ms. */
    static Track fromClosures(double[] seconds) {
        Track.Builder track = Track.builder(List.of());
        int next = 1;
        for (int row = 0; seconds.length > 1 && row * 0.005 < seconds[seconds.length - 1] + 0.05; row++) {
            double time = row * 0.005;
            while (next < seconds.length - 1 && seconds[next] < time) {
                next++;
            }
            double period = seconds[next] - seconds[next - 1];
            boolean inside =
                    time >= seconds[next - 1] && time <= seconds[next] && period > 0 && period < LONGEST_PERIOD_SECONDS;
            if (!inside) {
                track.add(time, 0);
                continue;
            }
            double fromMiddle = (time - seconds[next - 1]) / period - 0.5;
            int other = fromMiddle < 0 ? next - 1 : next + 1;
            double neighbour = other >= 1 && other < seconds.length ? seconds[other] - seconds[other - 1] : period;
            track.add(
                    time,
                    1
                            / (neighbour < LONGEST_PERIOD_SECONDS
                                    ? period + Math.abs(fromMiddle) * (neighbour - period)
                                    : period));
        }
        return track.build();
    }
}
