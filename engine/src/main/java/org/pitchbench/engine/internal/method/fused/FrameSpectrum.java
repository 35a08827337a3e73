package org.pitchbench.engine.internal.method.fused;

/** Reads features from one frame of a {@link SpectrumBatch}. */
final class FrameSpectrum {
    static final int FRAME_FEATURES = FrameFeatures.BANDS + 1;

    private static final int SINGLE_HARMONICS = 5;
    private static final int MOST_HARMONICS = 12;
    private static final float SMALL = 0.01f;

    private final double binHz;
    private final float[] frameFeatures = new float[FRAME_FEATURES];
    private float[] root = {};

    FrameSpectrum(Geometry geometry) {
        binHz = geometry.binHz();
    }

    /**
     * Turns to a frame whose spectrum is filled in, and adds its levels.
     *
     * @param highestPower that of the highest bin, after the frame was divided by its {@code rms}
     * @param bandPowers in multiples of that power
     * @param amplitudeSum over all bins, in multiples of the highest
     */
    void turnTo(FrameFeatures frame, float rms, float highestPower, float[] bandPowers, float amplitudeSum) {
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
        frameFeatures[FrameFeatures.BANDS] = FeatureWriter.decibels(amplitudeSum / total + 1e-3f);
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

    /** A curve's value between samples, and 0 past its end. */
    static float at(float[] curve, float position) {
        int index = (int) position;
        return index + 1 < curve.length ? curve[index] + (position - index) * (curve[index + 1] - curve[index]) : 0;
    }
}
