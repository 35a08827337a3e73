package org.pitchbench.accuracy.internal.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.internal.report.SmallCorpus;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.Tuner;
import org.pitchbench.accuracy.shared.Tuning;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.TrackerFactory;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict.Outcome;

class TunerTest {
    private static final TrackerFactory YIN = TrackerRegistry.standard().factory("yin");

    private static Tuning tune(String variant, Score score, int recordings, String... parameters) {
        return new Tuner(
                        TrackerRegistry.standard(),
                        Plan.of(List.of(), List.of(SmallCorpus.testSet("c", recordings, 1, "white:snr=5"))),
                        score)
                .tune(variant, new Tuner.Effort(List.of(parameters), 24, 2), (done, all) -> {});
    }

    private static <T> List<T> each(List<TestSet> testSets, Function<CorpusEntry, T> property) {
        return testSets.stream()
                .flatMap(testSet -> testSet.corpus().entries().stream())
                .map(property)
                .toList();
    }

    @Test
    void mendsABadThresholdForAnErrorScoreAndKeepsTheOtherParameters() {
        Tuning tuning = tune("yin:frame=40,periodicity=0.99", Score.F0_FRAME_ERROR, 6, "periodicity");

        assertThat(tuning.heldOut().recordings()).isEqualTo(4);
        assertThat(tuning.heldOut().after()).isLessThan(0.1);
        assertThat(tuning.outcome()).isEqualTo(Outcome.BETTER);
        assertThat(tuning.best())
                .startsWith("yin:frame=40")
                .isEqualTo(Estimator.of(tuning.best()).variant());
        assertThat(tuning.text()).endsWith("\n" + tuning.best() + "\n");
    }

    @Test
    void theSearchFindsAKnownOptimumPastValuesThatAreRefused() {
        Arguments start = YIN.arguments("yin");
        Search search = new Search(YIN, start, Dimension.of(YIN, start, List.of("frame", "threshold")), variant -> {
            Estimator tried = Estimator.of(variant);
            double frame = tried.arguments().number(tried.method().parameters().get(0));
            return frame < 45 ? Double.NaN : -Math.abs(frame - 200);
        });

        Estimator best = Estimator.of(search.run(200, 1, (done, all) -> {}));

        assertThat(best.arguments().number(best.method().parameters().get(0))).isCloseTo(200, within(5.0));
        assertThat(search.variantsTried()).isLessThanOrEqualTo(201);
    }

    @Test
    void keepsTheStartWhenNothingBeatsIt() {
        Arguments start = YIN.arguments("yin");

        assertThat(new Search(YIN, start, Dimension.of(YIN, start, List.of()), variant -> 0.5)
                        .run(30, 1, (done, all) -> {}))
                .isEqualTo("yin");
    }

    @Property(tries = 10, seed = "1")
    void nothingThatIsSearchedOnIsHeldOut(@ForAll long seed) {
        Split copies = Split.of(
                List.of(SmallCorpus.testSet("a", 8, 1, "clean"), SmallCorpus.testSet("a-noise", 5, 1, "clean")),
                100,
                seed);
        Split speakers = Split.of(List.of(SmallCorpus.testSet("a", 12, 6, "clean")), 100, seed);

        assertThat(each(copies.searched(), CorpusEntry::name))
                .doesNotContainAnyElementsOf(each(copies.heldOut(), CorpusEntry::name));
        assertThat(each(speakers.searched(), CorpusEntry::speaker))
                .doesNotContainAnyElementsOf(each(speakers.heldOut(), CorpusEntry::speaker));
    }

    @Test
    void refusesWhatCannotBeTuned() {
        assertThatThrownBy(() -> tune("yin", Score.F1, 2)).hasMessageContaining("too few recordings");
        assertThatThrownBy(() -> tune("yin", Score.F1, 6, "voicing")).hasMessageContaining("no number 'voicing'");
        assertThatThrownBy(() -> tune("yin", Score.F1, 6, "frame=60..40")).hasMessageContaining("not a range");
    }
}
