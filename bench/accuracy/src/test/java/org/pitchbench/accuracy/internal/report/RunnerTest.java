package org.pitchbench.accuracy.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.Verdict.Outcome;

class RunnerTest {
    private static Plan plan(List<TestSet> testSets, String... variants) {
        return Plan.of(
                Stream.of(variants).map(TrackerRegistry.standard()::tracker).toList(), testSets);
    }

    private static Accuracy accuracy(Plan plan) {
        return new Evaluation(plan, List.of()).run((done, all) -> {}).run().accuracy();
    }

    private static Results throughBytes(Results results) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(results);
        }
        return (Results) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void resultsThatTravelAndMergeInAnotherOrderGiveTheSameRun() throws Exception {
        TestSet noisy = SmallCorpus.testSet("c", 4, 1, "white:snr=3");
        Corpus withClosures = new Corpus(
                "c",
                noisy.corpus().settings(),
                noisy.corpus().entries().stream()
                        .map(entry -> entry.withClosures(() -> new double[] {0.5, 0.51, 0.52}))
                        .toList());
        Plan plan = plan(List.of(new TestSet(withClosures, noisy.condition())), "yin", "acf");
        Evaluation evaluation = new Evaluation(plan, List.of());
        Run local = evaluation.run((done, all) -> {}).run();

        List<Trial> trials = new ArrayList<>(plan.trials());
        Collections.reverse(trials);
        Results merged = new Results();
        for (Trial trial : trials) {
            merged = throughBytes(new Runner(Evaluation.withUsualScorers(plan)).run(trial))
                    .merge(merged);
        }

        assertThat(evaluation.report(merged, local.origin().kernel())).isEqualTo(local);
    }

    @Test
    void aVariantIsNoDifferentFromItselfAndBetterThanABrokenOne() {
        Accuracy accuracy = accuracy(
                plan(List.of(SmallCorpus.testSet("c", 4, 1, "white:snr=10")), "yin:periodicity=1", "yin", "yin"));

        assertThat(accuracy.ranking()).extracting("variant").containsExactly("yin", "yin #2", "yin:periodicity=1");
        assertThat(accuracy.verdicts().subList(0, 3))
                .extracting("outcome")
                .containsExactly(Outcome.NO_CLEAR_DIFFERENCE, Outcome.BETTER, Outcome.BETTER);
    }

    @Test
    void aSmallCorpusCountsAsMuchAsALargeOne() {
        Accuracy accuracy = accuracy(plan(
                List.of(SmallCorpus.testSet("a", 5, 1, "clean"), SmallCorpus.testSet("b", 1, 1, "white:snr=-20")),
                "yin"));

        assertThat(accuracy.cells().get(1).pooled().f1()).isZero();
        assertThat(accuracy.ranking().get(0).pooled().f1())
                .isCloseTo(accuracy.cells().get(0).pooled().f1() / 2, within(1e-12))
                .isGreaterThan(0.45);
        assertThat(accuracy.details().get(0).corpus()).as("the worst").isEqualTo("b");
    }

    @Test
    void aCorpusWithNoPitchIsLeftOutOfTheOverallF1() {
        TestSet voiced = SmallCorpus.testSet("voiced", 1, 1, "clean");
        CorpusEntry unvoiced = CorpusEntry.of(
                "r",
                voiced.corpus().entries().get(0)::audio,
                Track.builder(List.of()).add(0.5, 0)::build);
        TestSet pitchless =
                new TestSet(new Corpus("none", voiced.corpus().settings(), List.of(unvoiced)), voiced.condition());

        Accuracy accuracy = accuracy(plan(List.of(voiced, pitchless), "yin"));

        assertThat(accuracy.cells().get(1).pooled().get("voicing_decision_error"))
                .isEqualTo(1);
        assertThat(accuracy.ranking().get(0).pooled().f1())
                .isEqualTo(accuracy.cells().get(0).pooled().f1());
    }

    @Test
    void aScoreOnTrainingVoicesSaysSo() {
        TestSet own = SmallCorpus.testSet("own", 1, 1, "clean");
        CorpusEntry entry = own.corpus().entries().get(0);
        TestSet heard = new TestSet(
                new Corpus(
                        "mir",
                        own.corpus().settings(),
                        List.of(CorpusEntry.of("mir/amy_1_01", entry::audio, entry::reference))),
                own.condition());

        assertThat(accuracy(plan(List.of(own, heard), "yin", "salience")).method())
                .contains("salience: This model was trained on speakers in mir, going");
        assertThat(Caveats.trainingOverlap(plan(List.of(own), "salience"))).isEmpty();
        Path unnamed = Needs.projectRoot()
                .resolve("engine/src/test/resources/org/pitchbench/engine/internal/method/fused/version-1.bin");
        assertThat(Caveats.trainingOverlap(plan(List.of(heard), "yin", "fused:model=" + unnamed)))
                .isEmpty();
    }

    @Test
    void speakersAreResampledWhereThereAreEnough() {
        Accuracy accuracy = accuracy(plan(
                List.of(SmallCorpus.testSet("many", 6, 5, "clean"), SmallCorpus.testSet("two", 4, 2, "clean")), "yin"));

        assertThat(accuracy.method()).contains("(of speakers in many)");
    }
}
