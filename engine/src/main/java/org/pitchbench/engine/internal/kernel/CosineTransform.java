package org.pitchbench.engine.internal.kernel;

import java.util.Arrays;

/**
 * {@code out[k] = Σ in[j] · cos(π·j·k / size)} for a frame in each lane: the autocorrelation that a power spectrum
 * stands for. The input is folded so that one real FFT of that size does the work of an inverse FFT of twice the size.
 */
public final class CosineTransform {
    /** The input, with as many rows as the size. */
    public final float[] rows;

    private final SpectrumLanes spectra;
    private final int size;
    private final LaneFft fft;
    private final int[] foldSources;
    private final float[] foldWeights;
    private final int[] termSources;
    private final float[] termWeights;

    /** The terms of {@code out[1]}, from which the other odd outputs follow, and then their running sums. */
    private final float[] terms;

    private final float[] halfOfFirst;
    private final float[] firstOdd;
    private final NoInline fold = new NoInline(this::fold);

    /** The size must be a power of two from 4. */
    public CosineTransform(Lanes lanes, int size) {
        this.spectra = lanes.spectra();
        this.size = size;
        rows = new float[size * lanes.width()];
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
        firstOdd = new float[lanes.width()];
    }

    /** Transforms {@link #rows}, and divides each frame by its first value plus {@code floor}. */
    public void apply(float floor, float[] out) {
        fold.call();
        fft.transformRows();
        spectra.unfold(fft.rows, fft.binRows, halfOfFirst, firstOdd, floor, out);
    }

    private void fold() {
        for (int lane = 0; lane < halfOfFirst.length; lane++) {
            halfOfFirst[lane] = 0.5f * rows[lane];
        }
        spectra.mix(rows, termSources, termWeights, terms);
        spectra.runningSums(terms, 0, size / 2, terms);
        System.arraycopy(terms, terms.length - firstOdd.length, firstOdd, 0, firstOdd.length);
        spectra.mix(rows, foldSources, foldWeights, fft.rows);
    }
}
