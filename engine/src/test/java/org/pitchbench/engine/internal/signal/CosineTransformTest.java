package org.pitchbench.engine.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Tones;

class CosineTransformTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 32, 256})
    void isTheDefiningSum(int size) {
        float[] in = Tones.whiteNoise(size, size);
        float[] expected = new float[size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j < size; j++) {
                expected[k] += (float) (in[j] * Math.cos(Math.PI * j * k / size));
            }
        }
        float[] actual = new float[size];
        new CosineTransform(size).apply(new float[][] {in}, 1, new float[][] {actual});
        assertThat(actual).containsExactly(expected, within(1e-4f));
    }
}
