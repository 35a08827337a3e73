package org.pitchbench.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.whiteNoise;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pitchbench.engine.dsp.RealFft;

/** The scalar twin takes one frame at a time, so equal bits also show that a frame's neighbours do not matter. */
class LanesTest {
    private final Lanes vector = Kernels.create(Kernels.VECTOR).lanes();
    private final Lanes scalar = Kernels.create(Kernels.SCALAR).lanes();

    private static float[][] frames(int count, int length) {
        return IntStream.range(0, count)
                .mapToObj(seed -> whiteNoise(length, seed))
                .toArray(float[][]::new);
    }

    @Property(seed = "1", tries = 25)
    void autocorrelationsAreThoseOfJTransforms(
            @ForAll @IntRange(min = 2, max = 10) int bits, @ForAll @IntRange(min = 1, max = 19) int count) {
        int size = 1 << bits;
        int length = size / 2 + 1;
        float[][] frames = frames(count, length);
        float[][] byVector = new float[count][size];
        float[][] byScalar = new float[count][size];
        new LaneFft(vector, size).autocorrelate(frames, count, length, byVector, size);
        new LaneFft(scalar, size).autocorrelate(frames, count, length, byScalar, size);
        assertThat(byVector).isDeepEqualTo(byScalar);

        RealFft oracle = new RealFft(size);
        float[] expected = Arrays.copyOf(frames[count - 1], size);
        oracle.forward(expected);
        oracle.multiplyByConjugate(expected, expected);
        oracle.inverse(expected);
        assertThat(byVector[count - 1]).containsExactly(expected, within(1e-6f * expected[0]));
    }

    @Property(seed = "2", tries = 25)
    void powersAreThoseOfJTransforms(
            @ForAll @IntRange(min = 2, max = 10) int bits, @ForAll @IntRange(min = 1, max = 16) int count) {
        int size = 1 << bits;
        int used = Math.min(count, vector.width());
        float[][] frames = frames(1 + used, size);
        float[] rows = new float[size / 2 * vector.width()];
        float[] byVector = new float[size / 2];
        float[] byScalar = new float[size / 2];
        new LaneFft(vector, size).powers(frames, 1, used, size / 2, rows);
        vector.take(rows, used - 1, size / 2, byVector);
        new LaneFft(scalar, size).powers(frames, used, 1, size / 2, byScalar);
        assertThat(byVector).isEqualTo(byScalar);

        float[] spectrum = frames[used].clone();
        new RealFft(size).forward(spectrum);
        spectrum[1] = 0;
        for (int bin = 0; bin < size / 2; bin++) {
            assertThat(Math.sqrt(byVector[bin]))
                    .isCloseTo(Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1]), within(2e-5));
        }
    }

    @Example
    void rowsAreNormalisedSummedAndMixedInTheirOwnLane() {
        for (Lanes twin : new Lanes[] {vector, scalar}) {
            int lane = twin.width() - 1;
            float[] rows = new float[4 * twin.width()];
            Arrays.fill(rows, 100);
            twin.put(new float[] {1, 4, 2, 3}, 0, 4, rows, lane);
            float[] divisors = new float[twin.width()];
            float[] mixed = new float[rows.length];
            float[] result = new float[2];

            twin.normalise(rows, 4, 0.5f, divisors);
            twin.runningSums(rows, 1, 4, rows);
            twin.mix(rows, new int[] {3, 0, 2, 1}, new float[] {1, -1, 2, 4}, 10, mixed);
            twin.take(mixed, lane, 2, result);

            assertThat(divisors[lane]).isEqualTo(4);
            assertThat(result).containsExactly(12, 17);
            twin.normalise(new float[rows.length], 4, 0.5f, divisors);
            assertThat(divisors).containsOnly(0.5f);
        }
    }

    @Property(seed = "3", tries = 25)
    void thePeriodicityOfWarpedFramesHasTheSameBits(
            @ForAll @IntRange(min = 1, max = 20) int pairs, @ForAll @IntRange(min = 1, max = 6) int blocks) {
        int lags = blocks * Lanes.LAG_BLOCK;
        float[][] frames = frames(vector.width(), 200);
        float[] byVector = new float[lags];
        vector.take(periodicity(vector, frames, 2 * pairs, lags), 1, lags, byVector);
        assertThat(byVector).isEqualTo(periodicity(scalar, new float[][] {frames[1]}, 2 * pairs, lags));
    }

    private static float[] periodicity(Lanes lanes, float[][] frames, int terms, int lags) {
        int count = terms * Lanes.STRIDE + lags;
        float[][] rows = new float[4][200 * lanes.width()];
        for (int lane = 0; lane < lanes.width(); lane++) {
            lanes.put(frames[lane], 0, 200, rows[0], lane);
        }
        float[] fraction = new float[count];
        Arrays.fill(fraction, 0.3f);
        lanes.interpolate(rows[0], IntStream.range(0, count).map(i -> i + i / 9).toArray(), fraction, count, rows[1]);
        lanes.correlate(rows[1], terms, lags, rows[2]);
        lanes.energies(rows[1], terms, lags, rows[3]);
        lanes.periodicity(rows[2], rows[3], lags, rows[0]);
        float[] least = new float[lags * lanes.width()];
        Arrays.fill(least, 1.5f);
        lanes.keepLeast(rows[0], 1.25f, lags, least);
        return least;
    }
}
