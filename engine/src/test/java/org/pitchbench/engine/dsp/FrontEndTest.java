package org.pitchbench.engine.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Tones;

class FrontEndTest {
    private static final Band BAND = new Band(8000, 50, 1000, 2000);

    @ParameterizedTest
    @ValueSource(ints = {4000, 8000, 11_025, 44_100, 44_101, 384_000})
    void aToneInTheBandComesOutUnchangedAndInTime(int rateHz) {
        assertThat(largestDifference(filtered(sine(rateHz, 700), rateHz), sine(8000, 700)))
                .isLessThan(0.001);
    }

    @Test
    void tonesOutsideTheBandAreRemoved() {
        assertThat(largestDifference(filtered(sine(44_100, 7300), 44_100), new float[8000]))
                .isLessThan(0.0003);
        assertThat(largestDifference(filtered(sine(44_100, 5), 44_100), new float[8000]))
                .isLessThan(0.003);
    }

    @Test
    void aWholeSignalKeepsItsLengthAndTiming() {
        float[] resampled = Resampler.resample(sine(48_000, 3000), 48_000, 22_050);
        assertThat(resampled).hasSize(22_050);
        assertThat(largestDifference(resampled, sine(22_050, 3000))).isLessThan(0.001);
    }

    private static float[] sine(int rateHz, double hz) {
        return Tones.harmonics(rateHz, 1, t -> hz, 1);
    }

    private static float[] filtered(float[] samples, int rateHz) {
        FloatBuffer out = FloatBuffer.allocate(8000);
        new FrontEnd(rateHz, BAND, out::put).push(samples, 0, samples.length);
        return out.array();
    }

    private static double largestDifference(float[] actual, float[] expected) {
        double largest = 0;
        for (int i = actual.length / 10; i < actual.length * 9 / 10; i++) {
            largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
        }
        return largest;
    }
}
