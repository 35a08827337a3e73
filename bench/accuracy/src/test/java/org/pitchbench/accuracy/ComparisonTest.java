package org.pitchbench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.accuracy.assertj.PitchAssertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.internal.report.SmallCorpus;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.Tuner;
import org.pitchbench.accuracy.shared.Tuning;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.Tracks;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;

class ComparisonTest {
    private static final String TIMID = "yin:periodicity=0.999";
    private static final Corpus PHRASES =
            SmallCorpus.testSet("phrases", 6, 6, "clean").corpus();
    private static final ComparisonResult RESULT = Comparison.of(
                    Trackers.of(TIMID).and(Estimator.of("yin")))
            .on(List.of(PHRASES))
            .under("white:snr=10|20")
            .run();

    @TempDir
    Path folder;

    @Test
    void ranksAndJudgesEitherWayRound() {
        assertThat(RESULT.ranking()).containsExactly("yin", TIMID);
        assertThat(RESULT.verdict(TIMID, "yin", "phrases", "white:snr=20").outcome())
                .isEqualTo(Verdict.Outcome.WORSE);
        assertThat(RESULT)
                .findsBetter("yin", TIMID)
                .findsNoWorse("yin", TIMID, 0)
                .hasScoreAtLeast("yin", Score.F1, 0.9)
                .hasScoreAtMost(TIMID, Score.F1, 0.5);
        assertThatThrownBy(() -> RESULT.scores("mpm")).hasMessageContaining("Its trackers are yin");
    }

    @Test
    void eachAssertionCanFail() {
        Track silence = Track.builder(List.of()).build();
        List<Runnable> wrong = List.of(
                () -> assertThat(RESULT).findsBetter(TIMID, "yin"),
                () -> assertThat(RESULT).findsNoWorse(TIMID, "yin", 0.1),
                () -> assertThat(RESULT).hasScoreAtLeast(TIMID, Score.F1, 0.9),
                () -> assertThat(RESULT).hasScoreAtMost("yin", Score.F1, 0.5),
                () -> assertThat(RESULT).meetsBaseline(folder),
                () -> assertThat(Phrases.track(0, 0.05)).hasScoreAtLeast(Phrases.track(0, 0), Score.F1, 0.9),
                () -> assertThat(silence).hasScoreAtMost(Phrases.track(0, 0), Score.GROSS_PITCH_ERROR, 1));
        wrong.forEach(assertion -> assertThatThrownBy(assertion::run).isInstanceOf(AssertionError.class));
    }

    @Test
    void writesAReportABaselineAndTracks() {
        RESULT.writeBaseline(folder);
        Tracks.write(folder.resolve("a.csv"), Phrases.track(0, 0));

        assertThat(RESULT).meetsBaseline(folder);
        assertThat(RESULT.writeReport(folder.resolve("report"))).content().contains(TIMID);
        assertThat(Tracks.read(folder.resolve("a.csv"))).hasScoreAtLeast(Phrases.track(0, 0), Score.F1, 1);
    }

    @Test
    void aCorpusWithNoPitchStaysOutOfTheMeanInTuningAsInComparing() {
        Track.Builder unvoiced = Track.builder(List.of());
        Phrases.track(0, 0).forEach(row -> unvoiced.add(row.timeSeconds(), 0));
        Track none = unvoiced.build();
        Corpus noPitch = new Corpus(
                "none",
                PHRASES.settings(),
                PHRASES.entries().stream()
                        .map(entry -> CorpusEntry.of("n" + entry.name(), entry::audio, () -> none))
                        .toList());

        Tuning tuning = new Tuner(
                        TrackerRegistry.standard(),
                        Plan.of(List.of(), Plan.TestSet.each(List.of(PHRASES, noPitch), List.of(Condition.CLEAN))),
                        Score.F1)
                .tune("yin", new Tuner.Effort(List.of("periodicity"), 3, 4), (done, all) -> {});

        assertThat(Comparison.of("yin").on(List.of(PHRASES, noPitch)).run()).hasScoreAtLeast("yin", Score.F1, 0.95);
        assertThat(List.of(tuning.searched().before(), tuning.heldOut().before()))
                .allMatch(f1 -> f1 > 0.95);
    }
}
