package org.pitchbench.engine.internal.method.acols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.errorsCents;
import static org.pitchbench.engine.testing.Tones.harmonics;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.worst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Stage;
import org.pitchbench.engine.testing.Needs;

class AcolsTest {
    private static final int RATE_HZ = 44_100;

    @ParameterizedTest
    @CsvSource({"80, 10", "120, 10", "220, 5", "440, 5", "774, 5", "1050, 5"})
    void aPureToneHasASpacingToo(double hz, double cents) {
        Track track = Estimator.of("acols").track(Audio.of(harmonics(RATE_HZ, 0.4, t -> hz, 1), RATE_HZ));
        assertThat(worst(errorsCents(track, 0.1, 0.3, t -> hz))).isLessThan(cents);
    }

    @ParameterizedTest
    @CsvSource({
        "220, 220, 5",
        "440, 440, 5",
        "774, 774, 5",
        "a_C3_ep44, 132.1, 15",
        "a_C4_ugp44, 266.8, 15",
        "karol_a_1, 116.5, 15",
        "karol_a_2, 382.7, 15"
    })
    void findsTheMediansOfTheLaboratoryRecordings(String name, double medianHz, double cents) {
        Track track = Estimator.of("acols").track(Audio.open(Needs.data("corpora/lab/" + name + ".wav")));
        double[] voiced = IntStream.range(0, track.size())
                .filter(track::isVoiced)
                .mapToDouble(track::f0Hz)
                .sorted()
                .toArray();
        assertThat(1200 * Math.log(voiced[voiced.length / 2] / medianHz) / Math.log(2))
                .isCloseTo(0, within(cents));
    }

    @Test
    void theLiteralMethodGivesABellWhereFlatteningGivesARipple() {
        Stage literal = lastStage("acols:flatten=off");
        assertThat(Arrays.stream(literal.y()).min().orElseThrow()).isPositive();
        Stage flattened = lastStage("acols");
        assertThat(Arrays.stream(flattened.y()).min().orElseThrow()).isLessThan(-0.2);
        assertThat(flattened.chosen()).hasValueCloseTo(200.0, within(0.5));
    }

    private static Stage lastStage(String variant) {
        List<Stage> stages = new ArrayList<>();
        Estimator.of(variant).inspect(Audio.of(rich(RATE_HZ, 0.3, t -> 200), RATE_HZ), Settings.DEFAULT, new Probe() {
            @Override
            public boolean wants(long frame) {
                return frame == 15;
            }

            @Override
            public void show(long frame, Stage stage) {
                stages.add(stage);
            }
        });
        return stages.get(stages.size() - 1);
    }
}
