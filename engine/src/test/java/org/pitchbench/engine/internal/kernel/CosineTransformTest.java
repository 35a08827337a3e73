package org.pitchbench.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Tones;

class CosineTransformTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 32, 256})
    void bothTwinsGiveTheDefiningSum(int size) {
        float[] in = Tones.whiteNoise(size, size);
        in[1] += size;
        float[] expected = new float[size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j < size; j++) {
                expected[k] += (float) (in[j] * Math.cos(Math.PI * j * k / size));
            }
        }
        float first = expected[0];
        for (int k = 0; k < size; k++) {
            expected[k] /= first;
        }
        assertThat(transform(Kernels.VECTOR, in))
                .containsExactly(expected, within(1e-5f))
                .isEqualTo(transform(Kernels.SCALAR, in));
    }

    private static float[] transform(String twin, float[] in) {
        Lanes lanes = Kernels.create(twin).lanes();
        float[] rows = Tones.whiteNoise(in.length * lanes.width(), 1);
        lanes.put(in, 0, in.length, rows, lanes.width() - 1);
        CosineTransform transform = new CosineTransform(lanes, in.length);
        float[] transformed = new float[rows.length];
        System.arraycopy(rows, 0, transform.rows, 0, rows.length);
        transform.apply(0, transformed);
        float[] out = new float[in.length];
        lanes.take(transformed, lanes.width() - 1, in.length, out);
        return out;
    }
}
