package org.pitchbench.reference.internal.condition;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.shared.RandomSource;

/** A noise or an impulse response: read once, and resampled once for each rate. Thread-safe. */
final class SoundFile implements Sounds {
    private final float[] samples;
    private final int rateHz;
    private final double power;
    private final Map<Integer, float[]> byRateHz = new ConcurrentHashMap<>();

    /** Takes the first channel: a mix of spaced microphones would comb-filter it. */
    SoundFile(Path path) {
        Audio audio = Audio.open(path, 1);
        samples = audio.samples();
        rateHz = audio.sampleRateHz();
        power = Levels.power(samples);
        if (Levels.peak(samples) == 0) {
            throw new InputException(path, "has no sound in its first channel", "Give another file");
        }
    }

    @Override
    public Noise excerpt(Audio recording, RandomSource random) {
        int wantedRateHz = recording.sampleRateHz();
        return Noises.excerpt(at(wantedRateHz), wantedRateHz, recording.sampleCount(), random);
    }

    @Override
    public Response room(int wantedRateHz, RandomSource random) {
        return Room.measured(at(wantedRateHz)).response();
    }

    /** Without DC. */
    double power() {
        return power;
    }

    private float[] at(int wantedRateHz) {
        return byRateHz.computeIfAbsent(wantedRateHz, wanted -> Resampler.resample(samples, rateHz, wanted));
    }
}
