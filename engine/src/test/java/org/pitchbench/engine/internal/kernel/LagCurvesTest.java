package org.pitchbench.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.whiteNoise;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LagCurvesTest {
    private final LagCurves vector = Kernels.create(Kernels.VECTOR).lagCurves();
    private final LagCurves scalar = Kernels.create(Kernels.SCALAR).lagCurves();

    @Property(seed = "1", tries = 60)
    void energiesAreTheDefiningSumWithTheSameBits(
            @ForAll @IntRange(min = 1, max = 50) int window, @ForAll @IntRange(min = 1, max = 70) int lags) {
        float[] x = whiteNoise(window + lags - 1, lags);
        float[] expected = new float[lags];
        for (int lag = 0; lag < lags; lag++) {
            for (int i = lag; i < lag + window; i++) {
                expected[lag] += x[i] * x[i];
            }
        }
        float[] byVector = new float[lags];
        float[] byScalar = new float[lags];
        vector.energies(x, 0, window, lags, byVector);
        scalar.energies(x, 0, window, lags, byScalar);
        assertThat(byVector).containsExactly(expected, within(1e-5f)).isEqualTo(byScalar);
    }

    @Property(seed = "2", tries = 60)
    void aDistanceIsSetOverItsRunningMeanWithTheSameBits(@ForAll @IntRange(min = 1, max = 70) int lags) {
        float[] distance = whiteNoise(lags, lags);
        float[] expected = new float[lags];
        double sum = 0;
        for (int lag = 0; lag < lags; lag++) {
            distance[lag] += 2;
            sum += lag == 0 ? 0 : distance[lag];
            expected[lag] = lag == 0 ? 1 : (float) (distance[lag] * (double) lag / sum);
        }
        float[] byVector = new float[lags];
        float[] byScalar = new float[lags];
        vector.overRunningMean(distance, byVector);
        scalar.overRunningMean(distance, byScalar);
        assertThat(byVector).containsExactly(expected, within(1e-5f)).isEqualTo(byScalar);
    }

    @Example
    void aDistanceThatRoundedBelowZeroHasNoDip() {
        float[] distance = new float[37];
        Arrays.fill(distance, -1e-5f);
        for (LagCurves twin : new LagCurves[] {vector, scalar}) {
            float[] out = new float[distance.length];
            twin.overRunningMean(distance, out);
            assertThat(out).containsOnly(1);
        }
    }

    @Property(seed = "3", tries = 200)
    void aPlantedDipIsFoundOnlyInsideTheRange(
            @ForAll @IntRange(min = 1, max = 60) int dip,
            @ForAll @IntRange(min = 1, max = 20) int from,
            @ForAll @IntRange(min = 1, max = 40) int count) {
        int to = from + count;
        float[] curve = new float[62];
        Arrays.fill(curve, 1);
        curve[dip] = 0.5f;
        boolean inside = dip >= from && dip < to;
        for (LagCurves twin : new LagCurves[] {vector, scalar}) {
            assertThat(twin.least(curve, from, to)).isEqualTo(inside ? 0.5f : 1);
            assertThat(twin.firstThatMayDip(curve, from, to, 0.25f)).isEqualTo(inside ? dip : to);
            assertThat(twin.firstThatMayDip(curve, from, to, 0.24f)).isEqualTo(to);
        }
    }
}
