package org.pitchbench.reference.internal.condition;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Resampler;

/** A noise or an impulse response: read once, and resampled once for each rate. Thread-safe. */
final class SoundFile {
    private final float[] samples;
    private final int rateHz;
    private final Map<Integer, float[]> byRateHz = new ConcurrentHashMap<>();

    /** Takes the first channel: a mix of spaced microphones would comb-filter it. */
    SoundFile(Path path) {
        Audio audio = Audio.open(path, 1);
        samples = audio.samples();
        rateHz = audio.sampleRateHz();
        if (Levels.peak(samples) == 0) {
            throw new InputException(path, "has no sound in its first channel", "Give another file");
        }
    }

    /** Shared, so leave it unchanged. */
    float[] at(int wantedRateHz) {
        return byRateHz.computeIfAbsent(wantedRateHz, wanted -> Resampler.resample(samples, rateHz, wanted));
    }
}
