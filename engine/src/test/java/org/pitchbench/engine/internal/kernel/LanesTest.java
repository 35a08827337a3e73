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

    @Property(seed = "2", tries = 10)
    void fewerPowersAreTheFirstOfThemAll(@ForAll @IntRange(min = 2, max = 6) int bits) {
        int size = 1 << bits;
        float[][] frames = frames(1, size);
        for (Lanes twin : new Lanes[] {vector, scalar}) {
            float[] all = new float[size / 2 * twin.width()];
            new LaneFft(twin, size).powers(frames, 0, 1, size / 2, all);
            for (int bins = 1; bins < size / 2; bins++) {
                float[] fewer = new float[bins * twin.width()];
                new LaneFft(twin, size).powers(frames, 0, 1, bins, fewer);
                assertThat(all).startsWith(fewer);
            }
        }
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

            twin.spectra().normalise(rows, 4, 0.5f, divisors);
            twin.spectra().runningSums(rows, 1, 4, rows);
            twin.spectra().mix(rows, new int[] {3, 0, 2, 1}, new float[] {1, -1, 2, 4}, mixed);
            twin.take(mixed, lane, 2, result);

            assertThat(divisors[lane]).isEqualTo(4);
            assertThat(result).containsExactly(2, 7);
            twin.spectra().normalise(new float[rows.length], 4, 0.5f, divisors);
            assertThat(divisors).containsOnly(0.5f);
        }
    }

    @Property(seed = "4", tries = 40)
    void overlappingFramesReachTheirOwnLanes(
            @ForAll @IntRange(min = 1, max = 9) int hop,
            @ForAll @IntRange(min = 9, max = 40) int count,
            @ForAll @IntRange(min = 1, max = 16) int wanted) {
        for (Lanes twin : new Lanes[] {vector, scalar}) {
            int frames = Math.min(wanted, twin.width());
            float[] samples = whiteNoise(2 + (frames - 1) * hop + count, 1);
            float[] rows = new float[count * twin.width()];
            float[] frame = new float[count];
            twin.putOverlapping(samples, 2, hop, frames, count, rows);
            for (int lane = 0; lane < frames; lane++) {
                twin.take(rows, lane, count, frame);
                assertThat(frame).isEqualTo(Arrays.copyOfRange(samples, 2 + lane * hop, 2 + lane * hop + count));
            }
        }
    }

    @Example
    void peaksAreMarkedOnceEachOverTheLeastAndWithinTheRange() {
        float[] curve = new float[32];
        curve[1] = 5;
        curve[3] = 2;
        curve[4] = 2;
        curve[7] = 1;
        curve[25] = 3;
        curve[27] = 3;
        curve[30] = 3;
        for (Lanes twin : new Lanes[] {vector, scalar}) {
            float[] rows = whiteNoise(curve.length * twin.width(), 1);
            float[] marks = whiteNoise(2 * twin.width(), 2);
            float[] own = new float[2];
            twin.put(curve, 0, curve.length, rows, twin.width() - 1);
            twin.markPeaks(rows, 2, 30, 1, marks);
            twin.take(marks, twin.width() - 1, 2, own);
            assertThat(own).containsExactly(1 << 1 | 1 << 23, 1 << 1);
        }
    }

    @Property(seed = "5", tries = 20)
    void flatteningSetsEachPowerAgainstItsSurroundings(@ForAll @IntRange(max = 25) int reach) {
        float[] powers = whiteNoise(20, reach);
        float[] weights = whiteNoise(powers.length, 99);
        float[] expected = new float[powers.length];
        for (int i = 0; i < powers.length; i++) {
            powers[i] *= powers[i];
        }
        for (int i = 0; i < powers.length; i++) {
            double around = IntStream.rangeClosed(Math.max(0, i - reach), Math.min(powers.length - 1, i + reach))
                    .mapToDouble(j -> powers[j])
                    .sum();
            expected[i] = (float) (powers[i] * weights[i] / Math.pow(around + 0.5, 0.75));
        }
        assertThat(flattened(vector, powers, reach, weights))
                .containsExactly(expected, within(1e-5f))
                .isEqualTo(flattened(scalar, powers, reach, weights));
    }

    private static float[] flattened(Lanes lanes, float[] powers, int reach, float[] weights) {
        float[][] rows = new float[3][powers.length * lanes.width()];
        float[] out = new float[powers.length];
        lanes.put(powers, 0, powers.length, rows[0], lanes.width() - 1);
        lanes.spectra().runningSums(rows[0], 0, powers.length, rows[1]);
        lanes.spectra().flatten(rows[0], rows[1], reach, 0.5f, weights, rows[2]);
        lanes.take(rows[2], lanes.width() - 1, powers.length, out);
        return out;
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
        lanes.correlate(rows[1], 0, terms, lags, rows[2]);
        lanes.energies(rows[1], 0, terms, lags, rows[3]);
        lanes.periodicity(rows[2], rows[3], lags, rows[0]);
        float[] least = new float[lags * lanes.width()];
        Arrays.fill(least, 1.5f);
        lanes.keepLeast(rows[0], 1.25f, lags, least);
        return least;
    }
}
