package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** A frame's spectrum, and the autocorrelation of its compressed form, in which no one formant or hum can rule. */
final class FrameSpectrum {
    static final int FRAME_FEATURES = FrameFeatures.BANDS + 1;

    private static final double[] BAND_EDGES_HZ = {0, 140, 350, 750, 1400};
    private static final int SINGLE_HARMONICS = 5;
    private static final int MOST_HARMONICS = 12;
    private static final float SMALL = 0.01f;
    private static final float LEAST_POWER = 1e-12f;

    /** Each bin's power is set against the mean within this distance, which takes out formants and coloured noise. */
    private static final double SURROUNDINGS_HZ = 310;

    /** What lies 40 dB under the highest bin is not raised with the rest. */
    private static final float LEAST_SURROUNDING_POWER = 1e-4f;

    private static final double WEIGHT_FROM_HZ = 120;
    private static final double WEIGHT_TO_HZ = 1500;

    private final Kernel kernel = Kernels.create();
    private final int bins;
    private final double binHz;
    private final int[] bandEdges = new int[FrameFeatures.BANDS + 1];
    private final float[] window;
    private final float[] weights;
    private final float[] buffer;
    private final float[] amplitude;
    private final float[] power;
    private final double[] powerBefore;
    private final float[] around;
    private final float[] flattened;
    private final float[] correlation;
    private final int surroundingBins;
    private final float[] frameFeatures = new float[FRAME_FEATURES];
    private float[] root = {};

    /** The window and the weights are shared with the rest of a {@link SpectrumBatch}. */
    FrameSpectrum(Geometry geometry, float[] window, float[] weights) {
        this.window = window;
        this.weights = weights;
        bins = geometry.bins();
        binHz = geometry.binHz();
        buffer = new float[window.length];
        amplitude = new float[bins];
        flattened = new float[window.length / 2];
        correlation = new float[flattened.length];
        surroundingBins = (int) Math.round(SURROUNDINGS_HZ / binHz);
        power = new float[bins];
        powerBefore = new double[bins + surroundingBins + 1];
        around = new float[bins];
        Arrays.setAll(
                bandEdges, band -> band < FrameFeatures.BANDS ? (int) Math.round(BAND_EDGES_HZ[band] / binHz) : bins);
    }

    static float[] window(Geometry geometry) {
        float[] window = new float[RealFft.sizeFor(geometry.spectrumSamples())];
        System.arraycopy(new Hann(window.length - 1).weights(), 0, window, 1, window.length - 1);
        return window;
    }

    static float[] weights(Geometry geometry) {
        float[] weights = new float[geometry.bins()];
        for (int bin = 0; bin < weights.length; bin++) {
            double hz = bin * geometry.binHz();
            weights[bin] = (float) (hz
                    * hz
                    / (hz * hz + WEIGHT_FROM_HZ * WEIGHT_FROM_HZ)
                    / Math.sqrt(1 + hz * hz / (WEIGHT_TO_HZ * WEIGHT_TO_HZ)));
        }
        return weights;
    }

    /** Windows a frame, and gives the array to transform in place. The frame's {@code rms} keeps the numbers near 1. */
    float[] load(Frame frame, float rms) {
        System.arraycopy(frame.samples(), frame.centre() - buffer.length / 2, buffer, 0, buffer.length);
        kernel.multiply(buffer, window, 1 / rms, buffer.length, buffer);
        return buffer;
    }

    /** Fills in the spectrum and band levels, and gives the array whose cosine transform is {@link #correlation}. */
    float[] measure(float rms, FrameFeatures evidence) {
        root = evidence.spectrum;
        float highest = takePowers();
        kernel.roots(power, 1 / highest, bins, amplitude);
        kernel.roots(amplitude, 1, bins, root);
        evidence.spectrumScale = (float) Math.sqrt(rms * Math.sqrt(highest));
        float total = (float) powerBefore[bins] + Float.MIN_NORMAL;
        float scaleDb = 2 * FeatureWriter.decibels(rms);
        for (int band = 0; band < FrameFeatures.BANDS; band++) {
            float inBand = (float) (powerBefore[bandEdges[band + 1]] - powerBefore[bandEdges[band]]) + 1e-8f * highest;
            evidence.bandsDb[band] = scaleDb + FeatureWriter.decibels(inBand);
            frameFeatures[band] = FeatureWriter.larger(-40, FeatureWriter.decibels(inBand / total));
        }
        frameFeatures[FrameFeatures.BANDS] =
                FeatureWriter.decibels(kernel.dot(root, 0, root, 0, bins) * highest / total + 1e-3f);
        flatten(highest);
        return flattened;
    }

    /** Fills in each bin's power and their running sum, and gives the highest. */
    private float takePowers() {
        float highest = LEAST_POWER;
        double sum = 0;
        buffer[1] = 0;
        for (int bin = 0; bin < bins; bin++) {
            float value = buffer[2 * bin] * buffer[2 * bin] + buffer[2 * bin + 1] * buffer[2 * bin + 1];
            power[bin] = value;
            sum += value;
            powerBefore[bin + 1] = sum;
            if (value > highest) {
                highest = value;
            }
        }
        Arrays.fill(powerBefore, bins + 1, powerBefore.length, sum);
        return highest;
    }

    /** Takes each bin's power over the mean of its surroundings to the power of 3/4. */
    private void flatten(float highest) {
        float floor = LEAST_SURROUNDING_POWER * highest * (2 * surroundingBins + 1);
        for (int bin = 0; bin < surroundingBins; bin++) {
            around[bin] = (float) powerBefore[bin + surroundingBins + 1] + floor;
        }
        for (int bin = surroundingBins; bin < bins; bin++) {
            around[bin] = (float) (powerBefore[bin + surroundingBins + 1] - powerBefore[bin - surroundingBins]) + floor;
        }
        kernel.roots(around, 1, bins, flattened);
        kernel.multiply(around, flattened, 1, bins, around);
        kernel.divideByRoots(power, around, 1, 0, bins, flattened);
        float scale = 1 / (kernel.dot(flattened, 0, weights, 0, bins) + LEAST_POWER);
        kernel.multiply(flattened, weights, scale, bins, flattened);
    }

    /** The autocorrelation of the last frame, 1 at lag 0. */
    float[] correlation() {
        return correlation;
    }

    /** The share of each band, and how flat the spectrum is. */
    float[] frameFeatures() {
        return frameFeatures;
    }

    /** Adds how high each harmonic of an F0 stands, and how clear of the valleys on both sides. */
    void describe(double f0Hz, FeatureWriter features) {
        float step = (float) (f0Hz / binHz);
        float below = at(root, 0.5f * step);
        features.add(below);
        float upperPeaks = 0;
        float upperValleys = 0;
        for (int harmonic = 1; harmonic <= MOST_HARMONICS; harmonic++) {
            float peak = at(root, harmonic * step);
            float above = at(root, (harmonic + 0.5f) * step);
            float valley = 0.5f * (below + above);
            if (harmonic <= SINGLE_HARMONICS) {
                features.add(peak);
                features.add(peak == 0 ? 0 : (peak - valley) / (peak + valley + SMALL));
            } else if (peak == 0) {
                break;
            } else {
                upperPeaks += peak;
                upperValleys += valley;
            }
            below = above;
        }
        features.add(upperPeaks);
        features.add((upperPeaks - upperValleys) / (upperPeaks + upperValleys + SMALL));
    }

    /** The F0 that fits the peaks nearest to the first harmonics of this one. */
    double fitHarmonics(double f0Hz) {
        float step = (float) (f0Hz / binHz);
        float weighted = 0;
        float total = 0;
        for (int harmonic = 1; harmonic <= SINGLE_HARMONICS; harmonic++) {
            int bin = (int) (harmonic * step);
            if (bin < 1 || bin + 2 >= bins) {
                continue;
            }
            bin += amplitude[bin + 1] > amplitude[bin] ? 1 : 0;
            float before = amplitude[bin - 1];
            float peak = amplitude[bin];
            float after = amplitude[bin + 1];
            if (peak > before && peak >= after) {
                // Exact for a steady partial under a Hann window.
                float position = bin + 2 * (after - before) / (before + 2 * peak + after);
                weighted += peak * harmonic * position;
                total += peak * harmonic * harmonic;
            }
        }
        return total > 0 ? binHz * weighted / total : f0Hz;
    }

    /** A curve's value between samples, and 0 past its end. */
    static float at(float[] curve, float position) {
        int index = (int) position;
        return index + 1 < curve.length ? curve[index] + (position - index) * (curve[index + 1] - curve[index]) : 0;
    }
}
