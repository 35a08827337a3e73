package org.pitchbench.engine.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pitchbench.engine.Track;

/** Plain signals with a known F0, and the errors of a track against it. */
public final class Tones {
    private static final int RICH_HARMONICS = 12;

    private Tones() {}

    /** Twelve harmonics that fall by 6 dB an octave. */
    public static float[] rich(int rateHz, double seconds, DoubleUnaryOperator f0Hz) {
        return harmonics(
                rateHz,
                seconds,
                f0Hz,
                IntStream.rangeClosed(1, RICH_HARMONICS)
                        .mapToDouble(k -> 1.0 / k)
                        .toArray());
    }

    /** Harmonics from the first with these amplitudes, leaving out any near or over the Nyquist frequency. */
    public static float[] harmonics(int rateHz, double seconds, DoubleUnaryOperator f0Hz, double... amplitudes) {
        float[] samples = new float[(int) Math.round(seconds * rateHz)];
        double phase = 0;
        for (int i = 0; i < samples.length; i++) {
            double hz = f0Hz.applyAsDouble((i + 0.5) / rateHz);
            double sum = 0;
            for (int k = 1; k <= amplitudes.length && k * hz < 0.45 * rateHz; k++) {
                sum += amplitudes[k - 1] * Math.sin(k * phase);
            }
            samples[i] = (float) (0.2 * sum);
            phase = (phase + 2 * Math.PI * hz / rateHz) % (2 * Math.PI);
        }
        return samples;
    }

    public static float[] whiteNoise(int count, long seed) {
        Random random = new Random(seed);
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (float) (0.1 * random.nextGaussian());
        }
        return samples;
    }

    public static float[] scaled(float[] samples, double gain) {
        float[] result = new float[samples.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = (float) (gain * samples[i]);
        }
        return result;
    }

    public static float[] joined(float[]... parts) {
        float[] result =
                new float[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
        int at = 0;
        for (float[] part : parts) {
            System.arraycopy(part, 0, result, at, part.length);
            at += part.length;
        }
        return result;
    }

    /** The error in cents of each row between two times; minus infinity where the row is unvoiced. */
    public static double[] errorsCents(Track track, double fromSeconds, double toSeconds, DoubleUnaryOperator f0Hz) {
        double[] errors = IntStream.range(0, track.size())
                .filter(row -> track.timeSeconds(row) >= fromSeconds && track.timeSeconds(row) <= toSeconds)
                .mapToDouble(row ->
                        1200 * Math.log(track.f0Hz(row) / f0Hz.applyAsDouble(track.timeSeconds(row))) / Math.log(2))
                .toArray();
        if (errors.length == 0) {
            throw new AssertionError("no rows from " + fromSeconds + " to " + toSeconds + " s");
        }
        return errors;
    }

    public static double worst(double[] errors) {
        return Arrays.stream(errors).map(Math::abs).max().orElseThrow();
    }

    public static double mean(double[] errors) {
        return Arrays.stream(errors).average().orElseThrow();
    }

    public static double meanAbsolute(double[] errors) {
        return mean(Arrays.stream(errors).map(Math::abs).toArray());
    }
}
