package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.method.ModelGrid;
import org.pitchbench.engine.spi.Setup;

/**
 * The rate and the sizes for one range. From 40 to 2,400 Hz only the lags depend on it, so one model serves all.
 *
 * @param speedUp how many times the usual rate a higher ceiling needs
 */
record Geometry(int speedUp, Band band, LagRange range, int spectrumSamples) {

    private static final int RATE_HZ = 8000;
    private static final double LOWEST_HZ = 40;
    private static final double HIGHEST_HZ = 2400;
    private static final double LOW_CUT_HZ = 50;
    private static final double PASS_HZ = 1600;
    private static final double STOP_HZ = 3200;
    private static final int SPECTRUM_SAMPLES = 512;

    static Geometry of(Setup setup) {
        int speedUp = 1;
        while (speedUp * HIGHEST_HZ < setup.maxHz()) {
            speedUp *= 2;
        }
        double stretch = Math.max(1, LOWEST_HZ / setup.minHz());
        Band band = new Band(speedUp * RATE_HZ, LOW_CUT_HZ / stretch, speedUp * PASS_HZ, speedUp * STOP_HZ);
        int spectrumSamples = RealFft.sizeFor((int) Math.ceil(SPECTRUM_SAMPLES * speedUp * stretch));
        return new Geometry(speedUp, band, LagRange.of(setup, band.rateHz()), spectrumSamples);
    }

    /** The geometry that the weights were trained with, over as much of the range as it can serve. */
    static Geometry usual(Setup setup) {
        LagRange range = new LagRange((int) (RATE_HZ / Math.min(HIGHEST_HZ, setup.maxHz())), (int)
                Math.ceil(RATE_HZ / Math.max(LOWEST_HZ, setup.minHz())));
        return new Geometry(1, new Band(RATE_HZ, LOW_CUT_HZ, PASS_HZ, STOP_HZ), range, SPECTRUM_SAMPLES);
    }

    static boolean isUsual(double hz) {
        return hz >= LOWEST_HZ && hz <= HIGHEST_HZ;
    }

    /** Whether the range holds both usual pitches and others. */
    static boolean straddles(Setup setup) {
        return !(isUsual(setup.minHz()) && isUsual(setup.maxHz()))
                && setup.minHz() < HIGHEST_HZ
                && setup.maxHz() > LOWEST_HZ;
    }

    int rateHz() {
        return band.rateHz();
    }

    /** Ten milliseconds. */
    int blockSamples() {
        return band.samples(1000 * ModelGrid.HOP_SECONDS);
    }

    double binHz() {
        return rateHz() / (double) spectrumSamples;
    }

    /** The bins that hold the band. */
    int bins() {
        return spectrumSamples * 3 / 8;
    }

    int reach() {
        return Math.max(spectrumSamples / 2, LocalCorrelation.reach(this));
    }
}
