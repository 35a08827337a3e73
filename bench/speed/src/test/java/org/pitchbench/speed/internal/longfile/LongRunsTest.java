package org.pitchbench.speed.internal.longfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;

class LongRunsTest {
    private static final Track EMPTY = Track.builder(List.of()).build();

    @Test
    void aStepIsFoundOnTimeAndADriftIsCaught() {
        LateStep step = new LateStep(3);
        assertThat(step.check(Estimator.of("yin")).status()).isEqualTo(Status.PASSED);

        Track late = Track.builder(List.of()).add(2.03, 200).add(2.04, 250).build();
        assertThat(step.check("late", late))
                .extracting(Check::status, Check::detail)
                .containsExactly(Status.FAILED, "found 35 ms from its true time");
        assertThat(step.check("deaf", EMPTY).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aShortCorpusIsJoinedAndRepeated() {
        float[] first = new float[600];
        float[] second = new float[200];
        first[0] = 1;
        second[0] = 2;
        Corpus corpus = new Corpus(
                "two",
                Settings.DEFAULT,
                List.of(
                        CorpusEntry.of("a", () -> Audio.of(first, 1000), () -> EMPTY),
                        CorpusEntry.of("b", () -> Audio.of(second, 1000), () -> EMPTY)));
        float[] joined = LongRecording.of(Optional.of(corpus), 2).audio().samples();
        assertThat(joined).hasSize(2000);
        assertThat(new float[] {joined[0], joined[600], joined[800], joined[1400], joined[1600]})
                .containsExactly(1, 2, 1, 2, 1);
    }

    @Test
    void twoThreadsAreTimedAgainstOneAndGiveTheSameBytes() {
        Run empty = Run.of(Origins.ofThisMachine("any", List.of(), Map.of(), Map.of()));
        Run run = ThreadGain.addTo(
                empty, List.of(Estimator.of("yin")), LongRecording.of(Optional.empty(), 6), 2, () -> {});
        assertThat(run.checks()).extracting(Check::status).containsExactly(Status.PASSED);
        assertThat(run.speed().ratios())
                .singleElement()
                .satisfies(ratio -> assertThat(ratio.against()).isEqualTo("yin, 1 thread"));
    }
}
