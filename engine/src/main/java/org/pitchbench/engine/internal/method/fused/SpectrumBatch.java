package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.internal.kernel.CosineTransform;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.internal.kernel.NoInline;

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
    private final int width = lanes.width();
    private final Frame[] frames = new Frame[width];
    private final FrameFeatures[] results = new FrameFeatures[width];
    private final float[] levels = new float[width];
    private final float[] highestPowers = new float[width];
    private final float[][] bandPowers = new float[width][FrameFeatures.BANDS];
    private final int[] bandEdges = new int[FrameFeatures.BANDS + 1];
    private final int bins;
    private final float[] window;
    private final float[][] windowed;
    private final LaneFft fft;
    private final CosineTransform cosines;
    private final FrameSpectrum[] spectra = new FrameSpectrum[width];
    private final NoInline[] stages = {
        new NoInline(this::takePowers),
        new NoInline(this::flatten),
        new NoInline(this::compress),
        new NoInline(this::correlate)
    };

    /** For each bin, the two running sums whose difference is the power of its surroundings. */
    private final int[] surroundingEnds;

    private final float[] surroundingSigns;
    private final float surroundingFloor;

    // These hold a row for each bin.
    private final float[] weights;
    private final float[] powers;
    private final float[] sums;
    private final float[] surroundings;
    private final float[] flattened;

    private int count;

    SpectrumBatch(Geometry geometry) {
        int size = geometry.spectrumSamples();
        double binHz = geometry.binHz();
        bins = geometry.bins();
        window = new float[size];
        System.arraycopy(new Hann(size - 1).weights(), 0, window, 1, size - 1);
        windowed = new float[width][size];
        fft = new LaneFft(lanes, size);
        cosines = new CosineTransform(lanes, size / 2);
        Arrays.setAll(spectra, slot -> new FrameSpectrum(geometry));
        Arrays.setAll(
                bandEdges, band -> band < FrameFeatures.BANDS ? (int) Math.round(BAND_EDGES_HZ[band] / binHz) : bins);

        int reach = (int) Math.round(SURROUNDINGS_HZ / binHz);
        surroundingEnds = new int[2 * bins];
        surroundingSigns = new float[2 * bins];
        surroundingFloor = LEAST_SURROUNDING_POWER * (2 * reach + 1);
        weights = new float[bins * width];
        for (int bin = 0; bin < bins; bin++) {
            surroundingEnds[2 * bin] = Math.min(bins - 1, bin + reach);
            surroundingEnds[2 * bin + 1] = Math.max(0, bin - reach - 1);
            surroundingSigns[2 * bin] = 1;
            surroundingSigns[2 * bin + 1] = bin > reach ? -1 : 0;
            Arrays.fill(weights, bin * width, (bin + 1) * width, weight(bin * binHz));
        }
        powers = new float[weights.length];
        sums = new float[weights.length];
        surroundings = new float[weights.length];
        flattened = new float[size / 2 * width];
    }

    private static float weight(double hz) {
        return (float) (hz
                * hz
                / (hz * hz + WEIGHT_FROM_HZ * WEIGHT_FROM_HZ)
                / Math.sqrt(1 + hz * hz / (WEIGHT_TO_HZ * WEIGHT_TO_HZ)));
    }

    /** The frame's {@code rms} keeps the numbers near 1. */
    void add(Frame frame, float rms, FrameFeatures result) {
        float[] samples = windowed[count];
        System.arraycopy(frame.samples(), frame.centre() - samples.length / 2, samples, 0, samples.length);
        kernel.multiply(samples, window, 1 / rms, samples.length, samples);
        frames[count] = frame;
        results[count] = result;
        levels[count] = rms;
        count++;
    }

    boolean isFull() {
        return count == width;
    }

    /** Measures the frames that were added, and gives their number. The next frame to be added starts a new batch. */
    int measure() {
        int measured = count;
        if (measured > 0) {
            for (NoInline stage : stages) {
                stage.call();
            }
        }
        count = 0;
        return measured;
    }

    private void takePowers() {
        fft.powers(windowed, 0, count, bins, powers);
        lanes.normalise(powers, bins, LEAST_POWER, highestPowers);
        sumBands();
    }

    private void correlate() {
        cosines.apply(flattened);
        for (int slot = 0; slot < count; slot++) {
            cosines.takeNormalised(slot, LEAST_POWER, spectra[slot].correlation());
        }
    }

    private void compress() {
        kernel.roots(powers, 1, powers.length, powers);
        kernel.roots(powers, 1, powers.length, powers);
        for (int slot = 0; slot < count; slot++) {
            lanes.take(powers, slot, bins, results[slot].spectrum);
            spectra[slot].turnTo(results[slot], levels[slot], highestPowers[slot], bandPowers[slot]);
        }
    }

    /** Each band is summed alone, since a faint one would be lost in the rounding of a sum over all. */
    private void sumBands() {
        for (int band = 0; band < FrameFeatures.BANDS; band++) {
            lanes.runningSums(powers, bandEdges[band], bandEdges[band + 1], sums);
            for (int lane = 0; lane < width; lane++) {
                bandPowers[lane][band] = sums[(bandEdges[band + 1] - 1) * width + lane];
            }
        }
    }

    /** Takes each bin's power over the mean of its surroundings to the power of 3/4. */
    private void flatten() {
        int values = powers.length;
        lanes.runningSums(powers, 0, bins, sums);
        lanes.mix(sums, surroundingEnds, surroundingSigns, surroundingFloor, surroundings);
        kernel.roots(surroundings, 1, values, flattened);
        kernel.multiply(surroundings, flattened, 1, values, surroundings);
        kernel.divideByRoots(powers, surroundings, 1, 0, values, flattened);
        kernel.multiply(flattened, weights, 1, values, flattened);
    }

    Frame frame(int slot) {
        return frames[slot];
    }

    float rms(int slot) {
        return levels[slot];
    }

    FrameFeatures result(int slot) {
        return results[slot];
    }

    FrameSpectrum spectrum(int slot) {
        return spectra[slot];
    }
}
