package org.pitchbench.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.mean;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.scaled;
import static org.pitchbench.engine.testing.Tones.whiteNoise;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Stage;

/** What every estimator promises. {@code -Dmethods=yin,acf} runs it for some alone. */
@ParameterizedClass
@MethodSource("estimators")
class EstimatorContractTest {
    private static final int RATE_HZ = 16_000;
    private static final double HIT_CENTS = 50;
    private static final double STEADY_CENTS = 10;

    /** Two notes with vibrato, between a pause and a hiss. */
    private static final float[] PHRASE = joined(
            new float[1600],
            rich(RATE_HZ, 0.4, t -> 140 * Math.pow(2, 0.04 * Math.sin(35 * t))),
            scaled(whiteNoise(2400, 1), 0.2),
            rich(RATE_HZ, 0.4, t -> 260 + 50 * t),
            new float[1234]);

    private final Estimator estimator;

    EstimatorContractTest(Estimator estimator) {
        this.estimator = estimator;
    }

    static Stream<Estimator> estimators() {
        String some = System.getProperty("methods", "");
        return (some.isEmpty() ? Estimator.methods().stream().map(Method::name) : Arrays.stream(some.split(",", -1)))
                .map(Estimator::of);
    }

    private Track track(float[] samples) {
        return estimator.track(Audio.of(samples, RATE_HZ));
    }

    private List<Row> streamed(float[] samples, int blockSamples) {
        List<Row> rows = new ArrayList<>();
        try (PitchStream stream = estimator.stream(RATE_HZ, Settings.DEFAULT, rows::add)) {
            for (int at = 0; at < samples.length; at += blockSamples) {
                stream.push(samples, at, Math.min(blockSamples, samples.length - at));
            }
        }
        return rows;
    }

    @Test
    void declaresItsParametersOnce() {
        List<Parameter> parameters = estimator.method().parameters();
        assertThat(parameters).extracting(Parameter::name).doesNotHaveDuplicates();
        assertThat(parameters)
                .allSatisfy(parameter -> assertThat(parameter.meaning()).isNotBlank());
        assertThatThrownBy(() -> Estimator.of(estimator.variant() + ":no-such=1"))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("no-such");
    }

    @Test
    void silenceDitherAndDcAreUnvoiced() {
        float[] dither = new float[RATE_HZ];
        Random random = new Random(7);
        for (int i = 0; i < dither.length; i++) {
            dither[i] = (random.nextInt(3) - 1) / 32768f;
        }
        float[] dc = new float[RATE_HZ];
        Arrays.fill(dc, 0.3f);
        for (float[] samples : List.of(new float[RATE_HZ], dither, dc)) {
            assertThat(track(samples)).hasSize(100).noneMatch(Row::isVoiced);
            assertThat(streamed(samples, 4096)).hasSize(100).noneMatch(Row::isVoiced);
        }
    }

    @Test
    void shortSignalsGetAsManyRowsAsTheGridHas() {
        int[][] samplesAndRows = {{0, 0}, {1, 1}, {2, 1}, {160, 1}, {161, 2}, {400, 3}};
        for (int[] expected : samplesAndRows) {
            float[] samples = Arrays.copyOf(rich(RATE_HZ, 0.1, t -> 200), expected[0]);
            assertThat(track(samples)).hasSize(expected[1]);
            assertThat(streamed(samples, 37)).hasSize(expected[1]);
        }
    }

    @Test
    void framesKeepToTheGridWhenTheHopIsNoWholeNumberOfSamples() {
        Audio audio = Audio.of(rich(22_050, 1, t -> 200), 22_050);
        for (double hopMs : new double[] {10, 2.9, 700}) {
            Track track = estimator.track(audio, Settings.DEFAULT.withHopMs(hopMs));
            assertThat(track.size()).isEqualTo((int) (1000 * 22_049 / 22_050.0 / hopMs) + 1);
            assertThat(track.timeSeconds(track.size() - 1)).isCloseTo((track.size() - 1) * hopMs / 1000, within(1e-6));
            assertThat(worst(errorsCents(track, 0.15, 0.85, t -> 200))).isLessThan(STEADY_CENTS);
        }
    }

    @Test
    void refusesARangeThatItCannotServe() {
        Audio audio = Audio.of(new float[800], 8000);
        assertThatThrownBy(() -> estimator.track(audio, Settings.DEFAULT.withRange(50, 4500)))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("Nyquist");
        if (estimator.method().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals("frame"))) {
            assertThatThrownBy(() ->
                            Estimator.of(estimator.variant() + ":frame=15").track(audio))
                    .isInstanceOf(SettingsException.class)
                    .hasMessageContaining("frame");
        }
    }

    @Test
    void oneToneHasOneF0AtEveryRate() {
        for (int rateHz : new int[] {8000, 16_000, 22_050, 44_100, 48_000, 96_000}) {
            Track track = estimator.track(Audio.of(rich(rateHz, 0.5, t -> 233), rateHz));
            assertThat(worst(errorsCents(track, 0.15, 0.35, t -> 233)))
                    .as("at %d Hz", rateHz)
                    .isLessThan(STEADY_CENTS);
        }
    }

    @Test
    void lowAndHighTonesAreNeitherSharpNorFlat() {
        for (double hz : new double[] {55, 82, 1750}) {
            Track track =
                    estimator.track(Audio.of(rich(44_100, 0.8, t -> hz), 44_100), Settings.DEFAULT.withRange(40, 2000));
            double[] errors = errorsCents(track, 0.2, 0.6, t -> hz);
            assertThat(mean(errors)).as("bias at %s Hz", hz).isCloseTo(0, within(5.0));
            assertThat(worst(errors)).as("worst at %s Hz", hz).isLessThan(HIT_CENTS);
        }
    }

    @Test
    void voicedF0StaysInsideTheRange() {
        for (double hz : new double[] {98, 404}) {
            Track track = estimator.track(
                    Audio.of(rich(RATE_HZ, 0.4, t -> hz), RATE_HZ), Settings.DEFAULT.withRange(100, 400));
            assertThat(track).allMatch(row -> !row.isVoiced() || (row.f0Hz() >= 100 && row.f0Hz() <= 400));
        }
    }

    @Test
    void findsAMissingOrWeakFundamental() {
        for (double[] amplitudes : new double[][] {{0, 1, 1, 1, 1, 1}, {0.25, 1, 0.4, 0.2}}) {
            Track track = track(harmonics(RATE_HZ, 0.5, t -> 180, amplitudes));
            assertThat(worst(errorsCents(track, 0.15, 0.35, t -> 180)))
                    .as(Arrays.toString(amplitudes))
                    .isLessThan(HIT_CENTS);
        }
    }

    @Test
    void followsAnOctaveStepWithin50Ms() {
        for (double[] step : new double[][] {{150, 300}, {300, 150}}) {
            DoubleUnaryOperator f0Hz = t -> t < 0.5 ? step[0] : step[1];
            Track track = track(rich(RATE_HZ, 1, f0Hz));
            assertThat(worst(errorsCents(track, 0.15, 0.45, f0Hz))).as("before").isLessThan(HIT_CENTS);
            assertThat(worst(errorsCents(track, 0.55, 0.85, f0Hz))).as("after").isLessThan(HIT_CENTS);
        }
    }

    @Test
    void isNeitherEarlyNorLate() {
        DoubleUnaryOperator rising = t -> 130 * Math.pow(2, t);
        DoubleUnaryOperator falling = t -> 260 * Math.pow(2, -t);
        double up = mean(errorsCents(track(rich(RATE_HZ, 1, rising)), 0.2, 0.8, rising));
        double down = mean(errorsCents(track(rich(RATE_HZ, 1, falling)), 0.2, 0.8, falling));
        double centsPerMs = 1.2;
        assertThat((up - down) / 2 / centsPerMs).as("offset in ms").isCloseTo(0, within(2.0));
    }

    @Test
    void gainAndPolarityChangeNothing() {
        Track plain = track(PHRASE);
        assertThat(plain).anyMatch(Row::isVoiced).anyMatch(row -> !row.isVoiced());
        for (double gain : new double[] {-1, 0x1p-14, 0x1p15}) {
            Track changed = track(scaled(PHRASE, gain));
            for (int row = 0; row < plain.size(); row++) {
                assertThat(changed.f0Hz(row)).as("gain %s, row %d", gain, row).isCloseTo(plain.f0Hz(row), within(0.01));
            }
        }
    }

    @Test
    void blockSizesChangeNothing() {
        String whole = streamed(PHRASE, PHRASE.length).toString();
        for (int blockSamples : new int[] {1, 37, 4096}) {
            assertThat(streamed(PHRASE, blockSamples).toString()).isEqualTo(whole);
        }
    }

    @Test
    void aStreamHearsWhatAFileDoes() {
        Track file = track(PHRASE);
        List<Row> live = streamed(PHRASE, 512);
        for (int row : new int[] {20, 30, 40, 75, 85, 95}) {
            assertThat(file.isVoiced(row)).isTrue();
            assertThat(live.get(row).f0Hz()).isCloseTo(file.f0Hz(row), within(1.0));
        }
    }

    @Test
    void aStreamKeepsItsStatedDelay() {
        List<Row> rows = new ArrayList<>();
        try (PitchStream stream = estimator.stream(RATE_HZ, Settings.DEFAULT, rows::add)) {
            assertThat(stream.delaySeconds()).isBetween(0.0, 1.0);
            float[] samples = joined(PHRASE, PHRASE);
            for (int at = 0; at < samples.length; at++) {
                stream.push(samples, at, 1);
                double firstWaitingSeconds = rows.size() * 0.01;
                if (at / (double) RATE_HZ - firstWaitingSeconds > stream.delaySeconds()) {
                    throw new AssertionError("the row at " + firstWaitingSeconds + " s is overdue");
                }
            }
        }
    }

    @Test
    void threadsChangeNothing() {
        float[][] repeats = new float[24][];
        Arrays.fill(repeats, PHRASE);
        Audio audio = Audio.of(joined(repeats), RATE_HZ);
        assertThat(estimator.track(audio, Settings.DEFAULT.withThreads(2))).isEqualTo(estimator.track(audio));
    }

    @Test
    void showsItsStagesWithoutChangingItsResult() {
        List<Stage> stages = new ArrayList<>();
        Track watched = estimator.inspect(Audio.of(PHRASE, RATE_HZ), Settings.DEFAULT, new Probe() {
            @Override
            public boolean wants(long frame) {
                return frame == 30;
            }

            @Override
            public void show(long frame, Stage stage) {
                stages.add(stage);
            }
        });
        assertThat(watched).isEqualTo(track(PHRASE));
        assertThat(stages)
                .isNotEmpty()
                .allMatch(stage -> Arrays.stream(stage.y()).allMatch(Double::isFinite));
    }
}
