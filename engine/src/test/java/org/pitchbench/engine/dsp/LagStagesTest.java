package org.pitchbench.engine.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.lag.Warp;
import org.pitchbench.engine.testing.Tones;

class LagStagesTest {
    @Property(seed = "1", tries = 60)
    void theFftAndTheDirectKernelAgree(
            @ForAll @IntRange(min = 1, max = 300) int window, @ForAll @IntRange(min = 1, max = 300) int lags) {
        float[] x = Tones.whiteNoise(700, window);
        Correlator direct = Correlator.direct(window, lags, Kernels.create());
        Correlator byFft = Correlator.byFft(window, lags);
        float[] expected = new float[lags];
        float[] actual = new float[lags];
        direct.correlate(x, 7, expected);
        byFft.correlate(x, 7, actual);
        assertThat(actual).containsExactly(expected, within(1e-4f));
        direct.autocorrelate(x, 7, expected);
        byFft.autocorrelate(x, 7, actual);
        assertThat(actual).containsExactly(expected, within(1e-4f));
    }

    @Property(seed = "3", tries = 60)
    void bothKernelsTakeTheSameRouteAndGiveTheSameBits(
            @ForAll @IntRange(min = 300, max = 1500) int window, @ForAll @IntRange(min = 200, max = 1000) int lags) {
        float[] x = Tones.whiteNoise(2500, window);
        float[] byVector = new float[lags];
        float[] byScalar = new float[lags];
        Correlator.fastest(window, lags, Kernels.create(Kernels.VECTOR)).correlate(x, 0, byVector);
        Correlator.fastest(window, lags, Kernels.create(Kernels.SCALAR)).correlate(x, 0, byScalar);
        assertThat(byScalar).isEqualTo(byVector);
    }

    @Property(seed = "2", tries = 100)
    void aPeakIsFoundBetweenSamples(@ForAll @DoubleRange(min = 7, max = 30) double period) {
        float[] curve = new float[40];
        for (int lag = 0; lag < curve.length; lag++) {
            curve[lag] = (float) Math.cos(2 * Math.PI * lag / period);
        }
        PeakInterpolator vertex = new PeakInterpolator().refine(curve, (int) Math.round(period), curve.length);
        assertThat(vertex.position()).isCloseTo(period, within(0.001));
        assertThat(vertex.value()).isCloseTo(1, within(0.001));
    }

    @Property(seed = "4", tries = 60)
    void aMovedWindowGivesWhatANewMeasureDoes(@ForAll @IntRange(max = 160) int offset, @ForAll boolean afterABang) {
        float[] x = Tones.whiteNoise(500, offset);
        x[81] *= afterABang ? 1e4f : 1;
        Periodicity periodicity = new Periodicity(200, 100);
        DifferenceFunction moved = periodicity.newCurve();
        DifferenceFunction fresh = periodicity.newCurve();
        periodicity.byDifference(x, 80, moved);
        periodicity.moveTo(offset, moved);
        periodicity.byDifference(x, offset, fresh);
        assertThat(moved.distance()).containsExactly(fresh.distance(), within(1e-5f));
    }

    @Example
    void aChangeOfLevelDoesNotHideThePeriod() {
        float[] x = Tones.rich(8000, 0.05, t -> 100);
        for (int i = 0; i < x.length; i++) {
            x[i] *= (float) Math.exp(i / 100.0);
        }
        Periodicity periodicity = new Periodicity(200, 120);
        DifferenceFunction curve = periodicity.newCurve();
        periodicity.byCorrelation(x, 0, curve);
        assertThat(curve.lowest(new LagRange(8, 110))).isEqualTo(80);
        assertThat(curve.depth(80)).isCloseTo(0, within(1e-3));
    }

    @Example
    void warpingTurnsALinearRiseIntoItsMean() {
        int rateHz = 16_000;
        float[] rising = Tones.harmonics(rateHz, 0.051, t -> 98.47 + (159.93 - 98.47) * t / 0.05, 1);
        float[] warped = new float[801];
        new Warp(Math.log(159.93 / 98.47) / Math.log(2) / 0.05, 801, 801, rateHz).apply(rising, 0, warped);
        assertThat(warped).containsExactly(Tones.harmonics(rateHz, 801.0 / rateHz, t -> 129.2, 1), within(0.001f));
    }
}
