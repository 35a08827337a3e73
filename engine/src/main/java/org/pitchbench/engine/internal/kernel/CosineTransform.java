package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/**
 * {@code out[k] = Σ in[j] · cos(π·j·k / size)} for a frame in each lane: the autocorrelation that a power spectrum
 * stands for. The input is folded so that one real FFT of that size does the work of an inverse FFT of twice the size.
 */
public final class CosineTransform {
    private final Lanes lanes;
    private final int size;
    private final LaneFft fft;
    private final int[] foldSources;
    private final float[] foldWeights;
    private final int[] termSources;
    private final float[] termWeights;

    /** The terms of {@code out[1]}, from which the other odd outputs follow, and then their running sums. */
    private final float[] terms;

    private final float[] halfOfFirst;

    /** The size must be a power of two from 4. */
    public CosineTransform(Lanes lanes, int size) {
        this.lanes = lanes;
        this.size = size;
        fft = new LaneFft(lanes, size);
        foldSources = new int[2 * size];
        foldWeights = new float[2 * size];
        foldWeights[0] = 0.5f;
        for (int j = 1; j < size; j++) {
            double sine = StrictMath.sin(Math.PI * j / size);
            foldSources[2 * j] = j;
            foldSources[2 * j + 1] = size - j;
            foldWeights[2 * j] = (float) (0.5 - sine);
            foldWeights[2 * j + 1] = (float) (0.5 + sine);
        }
        termSources = Arrays.copyOf(foldSources, size);
        termWeights = new float[size];
        termWeights[0] = 1;
        for (int j = 1; j < size / 2; j++) {
            termWeights[2 * j] = (float) StrictMath.cos(Math.PI * j / size);
            termWeights[2 * j + 1] = -termWeights[2 * j];
        }
        terms = new float[size / 2 * lanes.width()];
        halfOfFirst = new float[lanes.width()];
    }

    /** Transforms a batch, which has as many rows as the transform's size. */
    public void apply(float[] rows) {
        for (int lane = 0; lane < halfOfFirst.length; lane++) {
            halfOfFirst[lane] = 0.5f * rows[lane];
        }
        lanes.mix(rows, termSources, termWeights, 0, terms);
        lanes.runningSums(terms, 0, size / 2, terms);
        lanes.mix(rows, foldSources, foldWeights, 0, fft.rows);
        fft.transformRows();
    }

    /** Gives one frame's result from the last batch, divided by its first value plus {@code floor}. */
    public void takeNormalised(int lane, float floor, float[] out) {
        int width = lanes.width();
        float[] spectrum = fft.rows;
        int[] binRows = fft.binRows;
        float rest = halfOfFirst[lane];
        float odd = terms[terms.length - width + lane];
        float gain = 1 / (spectrum[lane] + rest + floor);
        out[0] = (spectrum[lane] + rest) * gain;
        out[1] = odd * gain;
        for (int bin = 1; bin < binRows.length; bin++) {
            int at = binRows[bin] * width + lane;
            odd -= spectrum[at + width];
            out[2 * bin] = (spectrum[at] + rest) * gain;
            out[2 * bin + 1] = odd * gain;
        }
    }
}
