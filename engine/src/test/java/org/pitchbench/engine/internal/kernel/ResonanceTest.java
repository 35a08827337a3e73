package org.pitchbench.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pitchbench.engine.testing.Tones;

class ResonanceTest {
    private static Resonators run(String kernel, int channels, int count) {
        Resonators bank = new Resonators(channels);
        for (int channel = 0; channel < channels; channel++) {
            bank.poleReal[channel] = (float) (0.99 * Math.cos(channel));
            bank.poleImaginary[channel] = (float) (0.99 * Math.sin(channel));
        }
        float[] samples = Tones.whiteNoise(2 * count + 3, count);
        Kernels.create(kernel).resonate(samples, 3, count, bank);
        Kernels.create(kernel).resonate(samples, 3 + count, count, bank);
        return bank;
    }

    @Property(tries = 60, seed = "1")
    void theTwinsGiveTheSameBits(@ForAll @IntRange(max = 200) int channels, @ForAll @IntRange(max = 20) int count) {
        assertThat(run(Kernels.VECTOR, channels, count))
                .usingRecursiveComparison()
                .isEqualTo(run(Kernels.SCALAR, channels, count));
    }
}
