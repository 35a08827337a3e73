package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.internal.kernel.CosineTransform;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.internal.kernel.NoInline;
import org.pitchbench.engine.internal.kernel.SpectrumLanes;

/**
 * The spectra of several frames, one in each lane, and the autocorrelations of their compressed forms, in which no one
 * formant or hum can rule.
 */
final class SpectrumBatch {
    private static final double[] BAND_EDGES_HZ = {0, 140, 350, 750, 1400};
    private static final float LEAST_POWER = 1e-12f;

    /** Each bin's power is set against the mean within this distance, which takes out formants and coloured noise. */
    private static final double SURROUNDINGS_HZ = 310;

    /** What lies 40 dB under the highest bin is not raised with the rest. */
    private static final float LEAST_SURROUNDING_POWER = 1e-4f;

    private static final double WEIGHT_FROM_HZ = 120;
    private static final double WEIGHT_TO_HZ = 1500;

    private final Kernel kernel = Kernels.create();
    private final Lanes lanes = kernel.lanes();
    private final SpectrumLanes spectra = lanes.spectra();
    private final int width = lanes.width();
    private final int bins;
    private final int[] bandEdges = new int[FrameFeatures.BANDS + 1];
    private final int surroundingBins;
    private final float[] window;
    private final float[] weights;
    private final LaneFft fft;
    private final float[] gains = new float[width];
    private final float[] highestPowers = new float[width];
    private final float[][] bandPowers = new float[width][FrameFeatures.BANDS];

    // These hold a row for each bin.
    private final float[] powers;
    private final float[] sums;
    private final float[] flattened;

    private final NoInline takePowers = new NoInline(this::takePowers);
    private final NoInline compress = new NoInline(this::compress);
    private final NoInline takeRoots = new NoInline(this::takeRoots);
    private final NoInline correlate;

    /** The frames will be in the rows of {@code fft}, and their autocorrelations go to {@code correlation}. */
    SpectrumBatch(Geometry geometry, LaneFft fft, LaneCurve correlation) {
        int size = geometry.spectrumSamples();
        double binHz = geometry.binHz();
        this.fft = fft;
        bins = geometry.bins();
        Arrays.setAll(
                bandEdges, band -> band < FrameFeatures.BANDS ? (int) Math.round(BAND_EDGES_HZ[band] / binHz) : bins);
        surroundingBins = (int) Math.round(SURROUNDINGS_HZ / binHz);
        window = new float[size];
        System.arraycopy(new Hann(size - 1).weights(), 0, window, 1, size - 1);
        weights = new float[bins];
        for (int bin = 0; bin < bins; bin++) {
            weights[bin] = weight(bin * binHz);
        }
        powers = new float[bins * width];
        sums = new float[powers.length];
        CosineTransform cosines = new CosineTransform(lanes, size / 2);
        flattened = cosines.rows;
        correlate = new NoInline(() -> cosines.apply(LEAST_POWER, correlation.rows));
    }

    private static float weight(double hz) {
        return (float) (hz
                * hz
                / (hz * hz + WEIGHT_FROM_HZ * WEIGHT_FROM_HZ)
                / Math.sqrt(1 + hz * hz / (WEIGHT_TO_HZ * WEIGHT_TO_HZ)));
    }

    /** Transforms the first {@code count} frames, in place. Dividing each by its RMS keeps the numbers near 1. */
    void measure(float[] rms, int count) {
        for (int lane = 0; lane < width; lane++) {
            gains[lane] = lane < count ? 1 / rms[lane] : 0;
        }
        takePowers.call();
        compress.call();
        takeRoots.call();
        correlate.call();
    }

    /** Copies out the spectrum and the levels of one frame, and turns the reader to it. */
    void take(int lane, float rms, FrameFeatures frame, FrameSpectrum reader) {
        lanes.take(powers, lane, bins, frame.spectrum);
        reader.turnTo(frame, rms, highestPowers[lane], bandPowers[lane], sums[(bins - 1) * width + lane]);
    }

    private void takePowers() {
        spectra.window(fft.rows, gains, window);
        fft.powers(bins, powers);
        spectra.normalise(powers, bins, LEAST_POWER, highestPowers);
        sumBands();
    }

    /** Each band is summed alone, since a faint one would be lost in the rounding of a sum over all. */
    private void sumBands() {
        for (int band = 0; band < FrameFeatures.BANDS; band++) {
            spectra.runningSums(powers, bandEdges[band], bandEdges[band + 1], sums);
            for (int lane = 0; lane < width; lane++) {
                bandPowers[lane][band] = sums[(bandEdges[band + 1] - 1) * width + lane];
            }
        }
    }

    /** Flattens the powers for the autocorrelation. */
    private void compress() {
        float floor = LEAST_SURROUNDING_POWER * (2 * surroundingBins + 1);
        spectra.runningSums(powers, 0, bins, sums);
        spectra.flatten(powers, sums, surroundingBins, floor, weights, flattened);
    }

    /** Replaces the powers with their fourth roots, for the features, and leaves the amplitudes' running sums. */
    private void takeRoots() {
        kernel.roots(powers, 1, powers.length, powers);
        spectra.runningSums(powers, 0, bins, sums);
        kernel.roots(powers, 1, powers.length, powers);
    }
}
