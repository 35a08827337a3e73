package org.pitchbench.reference.internal.condition;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spi.Recording.Blocks;

/** Measures and changes levels. Each change leaves its input as it was. */
public final class Levels {
    private static final int ANY_RATE_HZ = 16_000;

    private Levels() {}

    /** The mean square about the mean, so that DC counts for nothing. */
    public static double power(float[] samples) {
        return power(out -> out.push(samples, 0, samples.length), samples.length);
    }

    static double power(Audio audio) {
        return power(audio::replay, audio.sampleCount());
    }

    private static double power(Consumer<Blocks> signal, long length) {
        double mean = mean(signal, length, sample -> sample);
        return mean(signal, length, sample -> (sample - mean) * (sample - mean));
    }

    static double mean(Consumer<Blocks> signal, long length, DoubleUnaryOperator term) {
        double[] sum = {0};
        signal.accept((samples, offset, count) -> {
            double running = sum[0];
            for (int i = offset; i < offset + count; i++) {
                running += term.applyAsDouble(samples[i]);
            }
            sum[0] = running;
        });
        return sum[0] / Math.max(1, length);
    }

    /** Flattens whatever passes a level given in dB from the signal's own peak. */
    public static float[] clip(float[] samples, double levelDb) {
        return clip(Audio.of(samples, ANY_RATE_HZ), levelDb).samples();
    }

    static Audio clip(Audio audio, double levelDb) {
        float[] peak = {0};
        audio.replay((samples, offset, count) -> peak[0] = Math.max(peak[0], peak(samples, offset, count)));
        float limit = (float) (peak[0] * amplitude(levelDb));
        return Streams.map(audio, sample -> Math.max(-limit, Math.min(limit, sample)));
    }

    /** Adds a noise of the same length, at a ratio of their whole powers. A silent noise adds nothing. */
    public static float[] mix(float[] samples, float[] noise, double snrDb) {
        float[] mixed = scaled(noise, noiseGain(power(samples), power(noise), snrDb));
        for (int i = 0; i < samples.length; i++) {
            mixed[i] += samples[i];
        }
        return mixed;
    }

    static Audio mix(Audio audio, Noise noise, double snrDb) {
        return Streams.plus(audio, noise, noiseGain(power(audio), power(noise.audio()), snrDb));
    }

    /** What to scale a noise by, so that it lies {@code ratioDb} under a signal. */
    static double noiseGain(double signalPower, double noisePower, double ratioDb) {
        return noisePower > 0 ? Math.sqrt(signalPower / noisePower) / amplitude(ratioDb) : 0;
    }

    static float peak(float[] samples) {
        return peak(samples, 0, samples.length);
    }

    private static float peak(float[] samples, int offset, int count) {
        float peak = 0;
        for (int i = offset; i < offset + count; i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        return peak;
    }

    static float[] scaled(float[] samples, double factor) {
        float[] scaled = new float[samples.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (samples[i] * factor);
        }
        return scaled;
    }

    static double amplitude(double db) {
        return StrictMath.pow(10, db / 20);
    }
}
