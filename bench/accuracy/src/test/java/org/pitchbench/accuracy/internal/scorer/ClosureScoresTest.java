package org.pitchbench.accuracy.internal.scorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.track.MarkFiles;

class ClosureScoresTest {
    private static final double[] TRUTH = {0.10, 0.11, 0.12, 0.13, 0.14, 0.15, 0.17, 0.18};
    private static final double[] MARKS = {0.10, 0.111, 0.128, 0.132, 0.143, 0.15, 0.5};

    @Test
    void eachCycleIsIdentifiedMissedOrAFalseAlarm() {
        ClosureScores scores = ClosureScores.of(TRUTH, MARKS);
        assertThat(scores.cycles()).as("none beside a gap of 20 ms").isEqualTo(4);
        assertThat(scores.identificationRate()).hasValue(0.5);
        assertThat(scores.missRate()).hasValue(0.25);
        assertThat(scores.falseAlarmRate()).hasValue(0.25);
        assertThat(scores.outside()).isEqualTo(3);
        assertThat(scores.biasMs()).hasValueCloseTo(2.0, within(1e-9));
        assertThat(scores.deviationMs()).hasValueCloseTo(1.0, within(1e-9));
    }

    @Test
    void scoresWithNothingToCountAreUndefined() {
        assertThat(ClosureScores.of(new double[0], MARKS).identificationRate()).isEmpty();
        assertThat(ClosureScores.of(TRUTH, new double[0]).deviationMs()).isEmpty();
    }

    @Test
    void theTableShowsPooledScores() {
        assertThat(ClosureScorer.row(
                        "gci", "vowels", ClosureScores.of(TRUTH, MARKS).plus(ClosureScores.of(TRUTH, new double[0]))))
                .containsExactly("gci", "vowels", "8", "25.00", "62.50", "12.50", "2.00", "1.00", "3");
    }

    @Test
    void reapersMarksGetTheirKnownScore() {
        Path marks = Needs.data("peers/reaper/glottal");
        ClosureScores pooled = ClosureScores.NONE;
        for (CorpusEntry entry : Corpora.open(Needs.data("glottal")).entries()) {
            pooled = pooled.plus(ClosureScores.of(
                    entry.closures().orElseThrow(), MarkFiles.read(marks.resolve(entry.name() + ".csv"))));
        }
        assertThat(pooled.identificationRate()).hasValueCloseTo(0.968, within(0.0005));
    }
}
