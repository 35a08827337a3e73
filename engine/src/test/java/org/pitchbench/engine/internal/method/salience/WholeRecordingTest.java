package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.scaled;
import static org.pitchbench.engine.testing.Tones.whiteNoise;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;

/** Recordings as people make them, tracked with no options. */
class WholeRecordingTest {
    private static final int RATE_HZ = 16_000;

    private static double lowHz(double seconds) {
        return 125 + 20 * Math.sin(Math.PI * seconds);
    }

    private static double highHz(double seconds) {
        return 220 + 30 * Math.sin(2 * Math.PI * seconds);
    }

    private static Track track(float[] samples) {
        return Estimator.standard().track(Audio.of(samples, RATE_HZ));
    }

    private static float[] silence(int seconds) {
        return new float[seconds * RATE_HZ];
    }

    private static float[] mixed(float[] a, float[] b) {
        float[] sum = a.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += b[i];
        }
        return sum;
    }

    private static float[] withHiss(float[] samples) {
        return mixed(samples, scaled(whiteNoise(samples.length, 1), 1e-4));
    }

    /** The share of rows that are unvoiced where the F0 is 0, and within 50 cents of it elsewhere. */
    private static double shareRight(Track track, double fromSeconds, double toSeconds, DoubleUnaryOperator f0Hz) {
        return IntStream.range((int) (100 * fromSeconds) + 5, (int) (100 * toSeconds) - 5)
                .map(row -> {
                    double trueHz = f0Hz.applyAsDouble(row / 100.0);
                    return Math.abs(track.f0Hz(row) - trueHz) <= 0.029 * trueHz ? 1 : 0;
                })
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 60})
    void humIsNoVoiceBeforeBetweenOrAfterSentences(double mainsHz) {
        float[] sentence = rich(RATE_HZ, 2, WholeRecordingTest::lowHz);
        float[] voice = joined(silence(6), sentence, silence(20), sentence, silence(6));
        Track track = track(withHiss(mixed(voice, scaled(rich(RATE_HZ, 36, t -> mainsHz), 0.05))));

        assertThat(shareRight(track, 0, 6, t -> 0)).isGreaterThan(0.98);
        assertThat(shareRight(track, 8, 28, t -> 0)).isGreaterThan(0.98);
        assertThat(shareRight(track, 28, 30, WholeRecordingTest::lowHz)).isGreaterThan(0.98);
        assertThat(shareRight(track, 30, 36, t -> 0)).isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 60})
    void aNoteHeldFor30SecondsIsANote(double hz) {
        assertThat(shareRight(track(withHiss(rich(RATE_HZ, 30, t -> hz))), 0, 30, t -> hz))
                .isGreaterThan(0.99);
    }

    @Test
    void aQuietSpeakerIsHeardAfterALoudOne() {
        float[] loud = rich(RATE_HZ, 2, WholeRecordingTest::lowHz);
        Track track = track(withHiss(joined(loud, scaled(rich(RATE_HZ, 2, WholeRecordingTest::highHz), 0.04), loud)));
        assertThat(shareRight(track, 2, 4, WholeRecordingTest::highHz)).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @ValueSource(floats = {30, 1e6f, 1e30f})
    void oneWildSampleCostsOnlyItsOwnMoment(float spike) {
        float[] samples = withHiss(joined(silence(2), rich(RATE_HZ, 2, WholeRecordingTest::lowHz)));
        samples[3 * RATE_HZ / 2] = spike;
        assertThat(shareRight(track(samples), 2, 4, WholeRecordingTest::lowHz)).isGreaterThan(0.98);
    }

    @Test
    void theLouderOfTwoVoicesIsTheTune() {
        DoubleUnaryOperator tune = t -> 392 * Math.pow(2, Math.floor(2 * t) / 12 + 0.01 * Math.sin(33 * t));
        float[] harmony = scaled(rich(RATE_HZ, 3, t -> tune.applyAsDouble(t) * Math.pow(2, -3 / 12.0)), 0.45);
        assertThat(shareRight(track(mixed(rich(RATE_HZ, 3, tune), harmony)), 0, 3, tune))
                .isGreaterThan(0.9);
    }

    @Test
    void aWhistleIsFollowedToTheTopOfTheRange() {
        DoubleUnaryOperator f0Hz = t -> 1050 * Math.pow(2, t);
        assertThat(shareRight(track(withHiss(harmonics(RATE_HZ, 2, f0Hz, 1))), 0, 2, f0Hz))
                .isGreaterThan(0.98);
    }
}
