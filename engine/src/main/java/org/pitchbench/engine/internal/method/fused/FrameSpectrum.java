package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/** Reads features from one frame of a {@link SpectrumBatch}. */
final class FrameSpectrum {
    static final int FRAME_FEATURES = FrameFeatures.BANDS + 1;

    private static final int SINGLE_HARMONICS = 5;
    private static final int MOST_HARMONICS = 12;
    private static final float SMALL = 0.01f;

    private final Kernel kernel = Kernels.create();
    private final int bins;
    private final double binHz;
    private final float[] correlation;
    private final float[] frameFeatures = new float[FRAME_FEATURES];
    private float[] root = {};

    FrameSpectrum(Geometry geometry) {
        bins = geometry.bins();
        binHz = geometry.binHz();
        correlation = new float[geometry.spectrumSamples() / 2];
    }

    /**
     * Turns to a frame whose spectrum is filled in, and adds its levels.
     *
     * @param highestPower that of the highest bin, after the frame was divided by its {@code rms}
     * @param bandPowers in multiples of that power
     */
    void turnTo(FrameFeatures frame, float rms, float highestPower, float[] bandPowers) {
        root = frame.spectrum;
        frame.spectrumScale = (float) Math.sqrt(rms * Math.sqrt(highestPower));
        float total = Float.MIN_NORMAL;
        for (float power : bandPowers) {
            total += power;
        }
        float scaleDb = 2 * FeatureWriter.decibels(rms);
        for (int band = 0; band < FrameFeatures.BANDS; band++) {
            float inBand = bandPowers[band] + 1e-8f;
            frame.bandsDb[band] = scaleDb + FeatureWriter.decibels(inBand * highestPower);
            frameFeatures[band] = FeatureWriter.larger(-40, FeatureWriter.decibels(inBand / total));
        }
        frameFeatures[FrameFeatures.BANDS] = FeatureWriter.decibels(kernel.dot(root, 0, root, 0, bins) / total + 1e-3f);
    }

    /** The autocorrelation of the compressed spectrum, 1 at lag 0. */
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
            bin += root[bin + 1] > root[bin] ? 1 : 0;
            float before = root[bin - 1] * root[bin - 1];
            float peak = root[bin] * root[bin];
            float after = root[bin + 1] * root[bin + 1];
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
