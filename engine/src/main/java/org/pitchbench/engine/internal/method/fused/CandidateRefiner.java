package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.internal.method.fused.FrameFeatures.Candidate;

/** Reads the F0 of a proposal that passed the screen in several ways, and adds those features to its sketch. */
final class CandidateRefiner {
    private static final int FITTED_HARMONICS = 5;
    private static final float WIDEST_READING_CENTS = 250;
    private static final float STEADY_SHORTFALL = 0.004f;

    private final Geometry geometry;
    private final LocalCorrelation local;
    private final FeatureWriter features = new FeatureWriter();

    CandidateRefiner(Geometry geometry, LocalCorrelation local) {
        this.geometry = geometry;
        this.local = local;
    }

    /** The local correlation must have been turned to the frame. */
    void refine(FrameFeatures frame, Candidate candidate) {
        read(frame, candidate);
        describe(candidate);
    }

    private void read(FrameFeatures frame, Candidate candidate) {
        local.measure(candidate.proposedPeriod);
        float period = local.period(LocalCorrelation.MAIN);
        candidate.hz = geometry.rateHz() / (double) period;
        candidate.octave = (float) (Math.log(candidate.hz / FrameFeatures.OCTAVES_FROM_HZ) / Math.log(2));
        candidate.periodicity = local.height(LocalCorrelation.MAIN);
        float shortfall = FeatureWriter.larger(0, 1 - local.height(LocalCorrelation.LONG)) / STEADY_SHORTFALL;
        candidate.unsteadiness = shortfall * shortfall / (shortfall * shortfall + 1);
        float[] readings = candidate.readingsCents;
        for (int window = 1; window < LocalCorrelation.WINDOWS; window++) {
            readings[window - 1] = FeatureWriter.cents(period, local.period(window));
        }
        readings[LocalCorrelation.WINDOWS - 1] = FeatureWriter.cents(
                fitHarmonics(frame.spectrum, geometry.rateHz() / (double) candidate.proposedPeriod), candidate.hz);
        for (int i = 0; i < readings.length; i++) {
            readings[i] = FeatureWriter.clamp(readings[i], -WIDEST_READING_CENTS, WIDEST_READING_CENTS);
        }
    }

    private void describe(Candidate candidate) {
        features.into(candidate.features, FrameFeatures.SKETCH_FEATURES);
        for (int window = 0; window < LocalCorrelation.WINDOWS; window++) {
            features.add(local.height(window));
        }
        // Near 1, the last hundredths of a correlation say the most.
        for (int window = 0; window < 3; window++) {
            features.add(FeatureWriter.decibels(Math.abs(1 - local.height(window)) + 0.003f));
        }
        for (float cents : candidate.readingsCents) {
            features.add(FeatureWriter.squash(cents, 50));
            features.add(FeatureWriter.squash(Math.abs(cents), 20));
        }
        features.add(FeatureWriter.squash(
                FeatureWriter.cents(local.period(LocalCorrelation.MAIN), candidate.proposedPeriod), 50));
        features.add(FeatureWriter.squash(
                Math.abs(FeatureWriter.cents(local.period(LocalCorrelation.MAIN), candidate.proposedPeriod)), 20));
        features.expect(FrameFeatures.FEATURES);
    }

    /** The F0 that fits the peaks nearest to the first harmonics of this one. */
    private double fitHarmonics(float[] root, double f0Hz) {
        double binHz = geometry.binHz();
        float step = (float) (f0Hz / binHz);
        float weighted = 0;
        float total = 0;
        for (int harmonic = 1; harmonic <= FITTED_HARMONICS; harmonic++) {
            int bin = (int) (harmonic * step);
            if (bin < 1 || bin + 2 >= root.length) {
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
}
