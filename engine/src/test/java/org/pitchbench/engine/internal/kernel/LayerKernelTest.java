package org.pitchbench.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LayerKernelTest {
    private static float[] noise(Random random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat() - 0.7f;
        }
        return values;
    }

    @Property(seed = "1", tries = 30)
    void bothTwinsGiveTheSumWithTheSameBits(
            @ForAll @IntRange(min = 1, max = 9) int outputs,
            @ForAll @IntRange(min = 1, max = 5) int tapPairs,
            @ForAll @IntRange(min = 32, max = 100) int width) {
        int tapCount = 2 * tapPairs;
        Random random = new Random(outputs + 10L * tapCount);

        LayerKernel.Layout layout = new LayerKernel.Layout(5, width + 3, width);
        float[] in = noise(random, 200 + width);
        int[] taps = random.ints(tapCount, 0, 200).toArray();
        float[] weights = noise(random, outputs * tapCount);
        float[] biases = Arrays.copyOf(noise(random, outputs), LayerKernel.inGroups(outputs));

        float[] expected = new float[layout.start(biases.length)];
        for (int o = 0; o < outputs; o++) {
            for (int p = 0; p < width; p++) {
                expected[layout.start(o) + p] = biases[o];
                for (int k = 0; k < tapCount; k++) {
                    expected[layout.start(o) + p] += weights[o * tapCount + k] * in[taps[k] + p];
                }
            }
        }
        float[][] outs = new float[2][expected.length];
        for (int twin = 0; twin < 2; twin++) {
            LayerKernel kernel = LayerKernel.create(twin == 0 ? Kernels.SCALAR : Kernels.VECTOR);
            kernel.convolve(LayerKernel.grouped(weights, tapCount), biases, in, taps, layout, outs[twin]);
        }
        assertThat(outs[1]).containsExactly(expected, within(1e-5f)).isEqualTo(outs[0]);
    }

    @Property(seed = "2", tries = 60)
    void bothTwinsTreatLanesAlike(
            @ForAll @IntRange(min = 1, max = 20) int outputs, @ForAll @IntRange(min = 1, max = 50) int inputs) {
        Random random = new Random(outputs + 100L * inputs);
        int lanes = Kernels.create(Kernels.VECTOR).lanes().width();
        float[] in = noise(random, 2 * inputs * lanes);
        float[] gains = noise(random, lanes);
        float[] window = noise(random, inputs);
        float[][] weights = new float[outputs][];
        Arrays.setAll(weights, output -> noise(random, random.nextInt(inputs + 1)));
        Projection backwards = new Projection(weights, 2, output -> outputs - 1 - output);
        LayerKernel.Layout twoChannels = new LayerKernel.Layout(0, inputs * lanes, inputs * lanes);

        float[][] rows = {noise(random, 32), noise(random, 32), noise(random, 32)};
        float[][][] results = new float[2][][];
        for (int twin = 0; twin < 2; twin++) {
            LayerKernel kernel = LayerKernel.create(twin == 0 ? Kernels.SCALAR : Kernels.VECTOR);
            float[][] out = {
                new float[outputs * lanes], new float[32], in.clone(), in.clone(), gains.clone(), in.clone()
            };
            kernel.project(backwards, in, lanes, gains, out[0]);
            kernel.peaks(rows, 2, out[1]);
            kernel.rectify(out[2], twoChannels, lanes, Arrays.copyOf(in, 2 * lanes));
            kernel.standardise(out[3], window, lanes, out[4]);
            kernel.weigh(in, 1, window, lanes, out[5]);
            results[twin] = out;
        }
        assertThat(results[1]).isDeepEqualTo(results[0]);
        for (int i = 0; i < 32; i++) {
            assertThat(results[1][1][i]).isEqualTo(Math.max(rows[0][i], rows[1][i]));
        }
        for (int output = 0; output < outputs; output++) {
            double sum = 0;
            for (int i = 0; i < weights[output].length; i++) {
                sum += weights[output][i] * (double) in[2 * i * lanes];
            }
            assertThat((double) results[1][0][(outputs - 1 - output) * lanes]).isCloseTo(gains[0] * sum, within(1e-5));
        }
    }
}
