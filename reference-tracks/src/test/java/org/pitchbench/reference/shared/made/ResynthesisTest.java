package org.pitchbench.reference.shared.made;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.internal.condition.Filters;
import org.pitchbench.reference.internal.condition.Levels;

class ResynthesisTest {
    private static final int RATE = 11_025;

    /** Longer than a chunk. */
    private static final float[] TONE = Tones.rich(RATE, 2.5, ResynthesisTest::glideHz);

    private static double glideHz(double seconds) {
        return 150 + 20 * seconds;
    }

    private static Labelled rebuild(float[] samples, DoubleUnaryOperator f0Hz, double semitones) {
        Track.Builder contour = Track.builder(List.of());
        for (int row = 0; row * (long) RATE < samples.length * 100L; row++) {
            contour.add(row / 100.0, f0Hz.applyAsDouble(row / 100.0));
        }
        return new Resynthesis(semitones).of(Audio.of(samples, RATE), contour.build(), Settings.DEFAULT, 1);
    }

    private static double bandDb(float[] samples, double lowHz, double highHz) {
        return 10 * Math.log10(Levels.power(Filters.shape(samples, RATE, hz -> hz > lowHz && hz < highHz ? 1 : 0)));
    }

    @Test
    void theResultHasTheReferencesPitchEvenWhereTheContourWasWrong() {
        for (double semitones : new double[] {0, 7, -5}) {
            DoubleUnaryOperator wrong = seconds -> 1.03 * glideHz(seconds);
            DoubleUnaryOperator wanted = seconds -> Math.pow(2, semitones / 12) * wrong.applyAsDouble(seconds);
            Labelled made = rebuild(TONE, wrong, semitones);
            assertThat(Tones.worst(Tones.errorsCents(made.reference().orElseThrow(), 0, 2.49, wanted)))
                    .isLessThan(0.01);
            double[] errors = Tones.errorsCents(Estimator.of("yin").track(made.audio()), 0.1, 2.4, wanted);
            // The original is 51 cents away. What the wrong contour missed becomes noise, which scatters single rows.
            assertThat(Tones.mean(errors)).isCloseTo(0, within(1.5));
            assertThat(Tones.worst(errors)).isLessThan(10);
        }
    }

    @Test
    void keepsTheLevelOfHarmonicsAndOfNoiseInEachBand() {
        float[] breathy = Levels.mix(TONE, Tones.whiteNoise(TONE.length, 1), 20);
        float[] made = rebuild(breathy, ResynthesisTest::glideHz, 0).audio().samples();
        for (double[] band : new double[][] {{50, 600}, {600, 2_000}, {3_000, 4_500}}) {
            assertThat(bandDb(made, band[0], band[1])).isCloseTo(bandDb(breathy, band[0], band[1]), within(1.5));
        }
    }

    @Test
    void whatTheContourCallsUnvoicedLosesItsPitch() {
        Audio made = rebuild(TONE, seconds -> 0, 0).audio();
        assertThat(Estimator.of("yin").track(made))
                .filteredOn(row -> row.isVoiced())
                .hasSizeLessThan(13);
        assertThat(bandDb(made.samples(), 0, RATE)).isCloseTo(bandDb(TONE, 0, RATE), within(2.0));
    }

    @Test
    void silenceStaysSilentAtAnyLength() {
        for (int length : new int[] {0, 1, 900}) {
            assertThat(rebuild(new float[length], ResynthesisTest::glideHz, 3)
                            .audio()
                            .samples())
                    .containsExactly(new float[length], within(0f));
        }
    }
}
