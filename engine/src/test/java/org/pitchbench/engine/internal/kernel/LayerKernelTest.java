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
    void bothTwinsGiveTheSumAndThePeaksWithTheSameBits(
            @ForAll @IntRange(min = 1, max = 9) int outputs,
            @ForAll @IntRange(min = 1, max = 5) int tapPairs,
            @ForAll @IntRange(min = LayerKernel.LEAST_WIDTH, max = 100) int width,
            @ForAll @IntRange(max = 15) int unused) {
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
        float[][] peaks = new float[2][outputs];
        for (int twin = 0; twin < 2; twin++) {
            LayerKernel kernel = LayerKernel.create(twin == 0 ? Kernels.SCALAR : Kernels.VECTOR);
            kernel.convolve(LayerKernel.grouped(weights, tapCount), biases, in, taps, layout, outs[twin]);
            kernel.peaks(outs[twin], layout, width - unused, peaks[twin]);
        }
        assertThat(outs[1]).containsExactly(expected, within(1e-5f)).isEqualTo(outs[0]);
        assertThat(peaks[1]).isEqualTo(peaks[0]);
    }
}
