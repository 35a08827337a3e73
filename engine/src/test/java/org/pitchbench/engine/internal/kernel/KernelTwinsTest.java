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

class KernelTwinsTest {
    private static final float[] A = whiteNoise(20_000, 1);
    private static final float[] B = whiteNoise(20_000, 2);

    private final Kernel vector = Kernels.create(Kernels.VECTOR);
    private final Kernel scalar = Kernels.create(Kernels.SCALAR);

    @Example
    void theVectorTwinIsChosenWhenItsModuleIsThere() {
        assertThat(Kernels.create().name()).isEqualTo(Kernels.VECTOR);
    }

    @Property(seed = "1", tries = 300)
    void correlationsAreTheDefiningSumWithTheSameBits(
            @ForAll @IntRange(max = 130) int window,
            @ForAll @IntRange(min = 1, max = 450) int lags,
            @ForAll @IntRange(max = 17) int offset) {
        float[] byVector = new float[lags];
        float[] byScalar = new float[lags];
        vector.correlate(A, 3, window, B, offset, lags, byVector);
        scalar.correlate(A, 3, window, B, offset, lags, byScalar);
        assertThat(byVector).isEqualTo(byScalar);
        assertThat((double) byVector[lags - 1]).isCloseTo(sum(3, offset + lags - 1, 1, window), within(1e-5));
    }

    @Property(seed = "6", tries = 60)
    void nearLagsAreCorrelationsWithTheSameBits(
            @ForAll @IntRange(max = 90) int window, @ForAll @IntRange(max = NearLags.LAGS - 1) int lag) {
        float[] byVector = new float[5 + NearLags.LAGS];
        float[] byScalar = byVector.clone();
        vector.nearLags().correlate(A, 3, window, 40, byVector, 5);
        scalar.nearLags().correlate(A, 3, window, 40, byScalar, 5);
        assertThat(byVector).isEqualTo(byScalar);
        assertThat(byVector[5 + lag]).isCloseTo(scalar.dot(A, 3, A, 40 + lag, window), within(1e-5f));
    }

    @Property(seed = "16", tries = 20)
    void blocksAddUpToWindowsWithTheSameBits(@ForAll @IntRange(min = 1, max = 30) int blockStep) {
        float[] byVector = new float[NearLags.WINDOWS * NearLags.LAGS];
        float[] byScalar = byVector.clone();
        vector.nearLags().addWindows(A, 3, blockStep, byVector);
        scalar.nearLags().addWindows(A, 3, blockStep, byScalar);
        assertThat(byVector).isEqualTo(byScalar).endsWith(A[18 + 3 * blockStep] + A[18 + 4 * blockStep]);
    }

    @Property(seed = "17", tries = 60)
    void aDenseLayerGivesItsSumsWithTheSameBits(
            @ForAll @IntRange(min = 1, max = 30) int rows,
            @ForAll @IntRange(min = 1, max = 70) int columns,
            @ForAll @IntRange(max = 9) int count,
            @ForAll boolean isRectified) {
        float[] weights = Arrays.copyOf(B, rows * columns);
        float[] biases = Arrays.copyOfRange(A, 100, 100 + columns);
        float[][] in = new float[count][];
        float[][] bases = new float[count][];
        Arrays.setAll(in, v -> Arrays.copyOfRange(A, v, v + rows));
        Arrays.setAll(bases, v -> Arrays.copyOfRange(B, v, v + 3 * Dense.PANEL));
        float[][] byVector = new float[count][3 * Dense.PANEL];
        float[][] byScalar = new float[count][3 * Dense.PANEL];
        vector.dense(weights, biases, isRectified).apply(in, bases, count, byVector);
        scalar.dense(weights, biases, isRectified).apply(in, bases, count, byScalar);
        float[] expected = new float[columns];
        for (int v = 0; v < count; v++) {
            scalar.combineRows(in[v], rows, weights, columns, expected);
            for (int j = 0; j < columns; j++) {
                expected[j] = Math.max(isRectified ? 0 : -Float.MAX_VALUE, expected[j] + biases[j] + bases[v][j]);
            }
            assertThat(Arrays.copyOf(byVector[v], columns))
                    .isEqualTo(Arrays.copyOf(byScalar[v], columns))
                    .containsExactly(expected, within(1e-5f));
        }
    }

    @Property(seed = "18", tries = 30)
    void logarithmsAreCloseAndHaveTheSameBits(@ForAll @IntRange(min = 2, max = 70) int count) {
        float[] values = new float[count];
        float[] expected = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) Math.exp(18.0 * i / (count - 1) - 9) / 2;
            expected[i] = (float) -Math.log(2 * values[i] + 1e-5);
        }
        float[] byVector = new float[count];
        float[] byScalar = new float[count];
        vector.logarithms(values, 2, 1e-5f, -1, count, byVector);
        scalar.logarithms(values, 2, 1e-5f, -1, count, byScalar);
        assertThat(byVector).isEqualTo(byScalar).containsExactly(expected, within(1e-4f));
    }

    @Property(seed = "7", tries = 30)
    void aRectifiedSumIsNeverNegative(@ForAll @IntRange(max = 70) int count) {
        float[] expected = new float[count];
        for (int i = 0; i < count; i++) {
            expected[i] = Math.max(0, A[i] + B[i]);
        }
        for (Kernel twin : new Kernel[] {vector, scalar}) {
            float[] out = new float[count];
            twin.addAndRectify(A, B, count, out);
            assertThat(out).isEqualTo(expected);
        }
    }

    @Property(seed = "2", tries = 200)
    void rowsCombineWithTheSameBits(
            @ForAll @IntRange(max = 50) int rows, @ForAll @IntRange(min = 1, max = 140) int columns) {
        float[] byVector = new float[columns];
        float[] byScalar = new float[columns];
        vector.combineRows(A, rows, B, columns, byVector);
        scalar.combineRows(A, rows, B, columns, byScalar);
        assertThat(byVector).isEqualTo(byScalar);
        assertThat((double) byVector[columns - 1]).isCloseTo(sum(0, columns - 1, columns, rows), within(1e-5));
    }

    @Property(seed = "5", tries = 60)
    void filtersHaveTheSameBits(@ForAll @IntRange(max = 40) int taps, @ForAll @IntRange(min = 1, max = 140) int count) {
        int[] starts = IntStream.range(0, taps).map(tap -> 7 * tap).toArray();
        float[] byVector = new float[count + Kernel.FILTER_BLOCK];
        float[] byScalar = new float[count];
        vector.filter(A, 2, starts, B, count, byVector);
        scalar.filter(A, 2, starts, B, count, byScalar);
        assertThat(byVector).startsWith(byScalar);
        assertThat((double) byVector[count - 1]).isCloseTo(sum(2, count - 1, 7, taps), within(1e-5));
    }

    @Property(seed = "3", tries = 200)
    void dotProductsHaveTheSameBits(@ForAll @IntRange(max = 200) int count, @ForAll @IntRange(max = 17) int offset) {
        float dot = vector.dot(A, 5, B, offset, count);
        assertThat(dot).isEqualTo(scalar.dot(A, 5, B, offset, count));
        assertThat((double) dot).isCloseTo(sum(5, offset, 1, count), within(1e-5));
    }

    @Property(seed = "4", tries = 100)
    void elementsHaveTheSameBits(@ForAll @IntRange(min = 1, max = 70) int count) {
        float[][] results = new float[2][count];
        int last = count - 1;
        vector.multiply(A, B, 3, count, results[0]);
        scalar.multiply(A, B, 3, count, results[1]);
        assertThat(results[0]).isEqualTo(results[1]).endsWith(A[last] * 3 * B[last]);
        vector.roots(A, 3, count, results[0]);
        scalar.roots(A, 3, count, results[1]);
        assertThat(results[0]).isEqualTo(results[1]).endsWith((float) Math.sqrt(Math.abs(A[last] * 3)));
        vector.divideByRoots(A, B, 2, 1, count, results[0]);
        scalar.divideByRoots(A, B, 2, 1, count, results[1]);
        assertThat(results[0])
                .isEqualTo(results[1])
                .endsWith(A[last] * 2 / (float) Math.sqrt(Math.abs(B[last] * 2) + 1));
    }

    private static double sum(int aOffset, int bOffset, int bStride, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (double) A[aOffset + i] * B[bOffset + i * bStride];
        }
        return sum;
    }
}
