package org.pitchbench.engine.internal.voice;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * The filter that flattens whatever differs from one cycle to the next. Where that is breath or the last pulse's
 * ringing, it undoes the formants and leaves the pulse. Where it is white noise, it does little.
 */
final class Whitener {
    static final int ORDER = 12;

    /** How much of what it has learnt it keeps at each cycle. */
    private static final double KEPT = 0.9;

    private static final double NOISE_FLOOR = 3e-4;

    private final Kernel kernel = Kernels.create();
    private final LinearPredictor predictor = new LinearPredictor(ORDER);
    private final double[] autocorrelation = new double[ORDER + 1];

    /** More lags than are needed, since fewer would not fill a vector. */
    private final float[] latest = new float[Kernel.DOT_LANES];

    private final float[] taps = new float[ORDER + 1];

    /** Takes the difference of two cycles, and spoils it. The array must have room for 16 more. */
    void learn(float[] difference, int count) {
        float step = 1f / count;
        for (int i = 0; i < count; i++) {
            float place = (i + 0.5f) * step;
            difference[i] *= place * (1 - place);
        }
        Arrays.fill(difference, count, count + latest.length, 0);
        kernel.correlate(difference, 0, count, difference, 0, latest.length, latest);
        if (latest[0] >= Float.MIN_NORMAL) {
            for (int lag = 0; lag <= ORDER; lag++) {
                autocorrelation[lag] = KEPT * autocorrelation[lag] + latest[lag] / latest[0];
            }
        }
        predictor.fit(autocorrelation, NOISE_FLOOR);
        for (int age = 0; age <= ORDER; age++) {
            taps[ORDER - age] = (float) predictor.coefficient(age);
        }
    }

    /** Writes the filtered samples from {@code first}, which must be at least {@link #ORDER}, to the start of out. */
    void apply(float[] samples, int first, int count, float[] out) {
        kernel.correlate(taps, 0, ORDER + 1, samples, first - ORDER, count, out);
    }
}
