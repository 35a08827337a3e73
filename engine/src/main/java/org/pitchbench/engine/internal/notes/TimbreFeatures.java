package org.pitchbench.engine.internal.notes;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** How loud each band is at a step, and how the spectrum has changed. No feature depends on the recording's gain. */
final class TimbreFeatures {
    /** About evenly spaced in mels. */
    private static final int[] BAND_EDGES_HZ = {31, 219, 375, 562, 781, 1031, 1344, 1719, 2188, 2750, 3438, 4375, 6000};

    private static final int BANDS = BAND_EDGES_HZ.length - 1;

    /** The flux is taken under and over 1 kHz. */
    private static final int[] FLUX_EDGES_HZ = {31, 1031, 4000};

    /** Each band's level and its change, the same for their sum, and the rise and fall in each part of the flux. */
    static final int COUNT = 2 * (BANDS + 1) + 2 * (FLUX_EDGES_HZ.length - 1);

    /** The recent peak falls by 4 dB a second. */
    private static final float PEAK_DECAY = 0.99f;

    /** Levels are not told apart from 60 dB under the recent peak, nor from about 130 dB under the recording's. */
    private static final float FLOOR = 1e-6f;

    private static final float LEAST_PEAK = 1e-3f;

    private final Kernel kernel = Kernels.create();
    private final float[] levels = new float[BANDS + 1];
    private final float[] lastLevels = new float[BANDS + 1];
    private float[] powers = new float[BANDS + 1];
    private float[] lastPowers = new float[BANDS + 1];
    private final float[][] magnitudes = new float[3][Spectra.SIZE / 2];
    private final int[] bandEdges;
    private final int[] fluxEdges;
    private int newest;
    private float peak;

    TimbreFeatures(double binHz) {
        bandEdges = bins(BAND_EDGES_HZ, binHz);
        fluxEdges = bins(FLUX_EDGES_HZ, binHz);
    }

    private static int[] bins(int[] edgesHz, double binHz) {
        return Arrays.stream(edgesHz).map(hz -> (int) Math.round(hz / binHz)).toArray();
    }

    /** Takes the next step's spectrum, and writes its features from the start of {@code out}. */
    void next(float[] spectrum, float[] out) {
        float[] spare = lastPowers;
        lastPowers = powers;
        powers = spare;
        powers[BANDS] = 0;
        for (int band = 0; band < BANDS; band++) {
            float sum = 0;
            for (int bin = bandEdges[band]; bin < bandEdges[band + 1]; bin++) {
                sum += spectrum[bin];
            }
            powers[band] = sum;
            powers[BANDS] += sum;
        }
        peak = Math.max(Math.max(powers[BANDS], LEAST_PEAK), peak * PEAK_DECAY);
        kernel.logarithms(powers, 1000 / peak, 1000 * FLOOR, 1, levels.length, levels);
        kernel.logarithms(lastPowers, 1000 / peak, 1000 * FLOOR, 1, levels.length, lastLevels);
        for (int band = 0; band <= BANDS; band++) {
            out[2 * band] = levels[band] / 4;
            out[2 * band + 1] = 2 * NoteFeatures.squash(levels[band] - lastLevels[band]);
        }
        writeFlux(spectrum, out, 2 * (BANDS + 1));
    }

    /** Bin by bin against two steps before, which shows a fresh attack on a pitch that is still ringing. */
    private void writeFlux(float[] spectrum, float[] out, int first) {
        newest = (newest + 1) % magnitudes.length;
        float[] now = magnitudes[newest];
        float[] before = magnitudes[(newest + 1) % magnitudes.length];
        kernel.roots(spectrum, 1 / peak, fluxEdges[fluxEdges.length - 1], now);
        for (int part = 0; part + 1 < fluxEdges.length; part++) {
            float change = 0;
            float distance = 0;
            float total = 0.05f;
            for (int bin = fluxEdges[part]; bin < fluxEdges[part + 1]; bin++) {
                change += now[bin] - before[bin];
                distance += Math.abs(now[bin] - before[bin]);
                total += now[bin] + before[bin];
            }
            out[first + 2 * part] = 2 * NoteFeatures.squash(3 * (distance + change) / total);
            out[first + 2 * part + 1] = 2 * NoteFeatures.squash(3 * (distance - change) / total);
        }
    }
}
