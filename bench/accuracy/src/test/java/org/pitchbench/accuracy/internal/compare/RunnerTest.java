package org.pitchbench.accuracy.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.internal.compare.Comparison.Arena;
import org.pitchbench.accuracy.internal.entrant.Catalog;
import org.pitchbench.accuracy.internal.run.Cache;
import org.pitchbench.accuracy.internal.run.Referee;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.accuracy.internal.run.Timings;
import org.pitchbench.accuracy.internal.run.Trial;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reference.internal.corpus.CorpusEntry;
import org.pitchbench.reports.internal.data.Accuracy;
import org.pitchbench.reports.internal.data.Origin;
import org.pitchbench.reports.internal.data.Run;
import org.pitchbench.reports.internal.data.Verdict.Outcome;

class RunnerTest {
    private static Comparison comparison(List<Arena> arenas, String... variants) {
        return new Comparison(
                Stream.of(variants).map(Catalog.standard()::entrant).toList(), arenas, 1);
    }

    private static Accuracy accuracy(Comparison comparison) {
        Runner runner = new Runner(comparison, 2, Cache.NONE);
        return runner.report(
                        comparison.origin(List.of()), runner.score((done, all) -> {}), new Timings(), List.of(), "")
                .accuracy();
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
        Arena noisy = SmallCorpus.arena("c", 4, 1, "white:snr=3");
        Corpus withClosures = new Corpus(
                "c",
                noisy.corpus().settings(),
                noisy.corpus().entries().stream()
                        .map(entry -> entry.withClosures(() -> new double[] {0.5, 0.51, 0.52}))
                        .toList());
        Comparison comparison = comparison(List.of(new Arena(withClosures, noisy.condition())), "yin", "acf");
        Origin origin = comparison.origin(List.of());
        Runner runner = new Runner(comparison, 2, Cache.NONE);
        Run local = runner.report(origin, runner.score((done, all) -> {}), new Timings(), List.of(), "");

        List<Trial> trials = new ArrayList<>(comparison.trials());
        Collections.reverse(trials);
        Results merged = new Results();
        for (Trial trial : trials) {
            merged = throughBytes(new Referee(comparison.entrants(), Cache.NONE).judge(trial))
                    .merge(merged);
        }

        assertThat(runner.report(origin, merged, new Timings(), List.of(), "")).isEqualTo(local);
    }

    @Test
    void aVariantIsNoDifferentFromItselfAndBetterThanABrokenOne() {
        Accuracy accuracy = accuracy(
                comparison(List.of(SmallCorpus.arena("c", 4, 1, "white:snr=10")), "yin:periodicity=1", "yin", "yin"));

        assertThat(accuracy.ranking()).extracting("variant").containsExactly("yin", "yin #2", "yin:periodicity=1");
        assertThat(accuracy.verdicts().subList(0, 3))
                .extracting("outcome")
                .containsExactly(Outcome.NO_CLEAR_DIFFERENCE, Outcome.BETTER, Outcome.BETTER);
    }

    @Test
    void aSmallCorpusCountsAsMuchAsALargeOne() {
        Accuracy accuracy = accuracy(comparison(
                List.of(SmallCorpus.arena("a", 5, 1, "clean"), SmallCorpus.arena("b", 1, 1, "white:snr=-20")), "yin"));

        assertThat(accuracy.cells().get(1).pooled().f1()).isZero();
        assertThat(accuracy.ranking().get(0).pooled().f1())
                .isCloseTo(accuracy.cells().get(0).pooled().f1() / 2, within(1e-12))
                .isGreaterThan(0.45);
        assertThat(accuracy.details().get(0).corpus()).as("the worst").isEqualTo("b");
    }

    @Test
    void aCorpusWithNoPitchIsLeftOutOfTheOverallF1() {
        Arena voiced = SmallCorpus.arena("voiced", 1, 1, "clean");
        CorpusEntry unvoiced = CorpusEntry.of(
                "r",
                voiced.corpus().entries().get(0)::audio,
                Track.builder(List.of()).add(0.5, 0)::build);
        Arena pitchless =
                new Arena(new Corpus("none", voiced.corpus().settings(), List.of(unvoiced)), voiced.condition());

        Accuracy accuracy = accuracy(comparison(List.of(voiced, pitchless), "yin"));

        assertThat(accuracy.cells().get(1).pooled().get("voicing_decision_error"))
                .isEqualTo(1);
        assertThat(accuracy.ranking().get(0).pooled().f1())
                .isEqualTo(accuracy.cells().get(0).pooled().f1());
    }

    @Test
    void aScoreOnTrainingVoicesSaysSo() {
        Arena own = SmallCorpus.arena("own", 1, 1, "clean");
        CorpusEntry entry = own.corpus().entries().get(0);
        Arena fda = new Arena(
                new Corpus(
                        "fda",
                        own.corpus().settings(),
                        List.of(CorpusEntry.of("rl/rl001", entry::audio, entry::reference))),
                own.condition());

        assertThat(accuracy(comparison(List.of(own, fda), "yin", "fused")).method())
                .contains("fused: Trained on voices in fda, going");
        assertThat(Flattery.warning(comparison(List.of(own), "fused"))).isEmpty();
        assertThat(Flattery.warning(comparison(List.of(fda), "yin", "fused:model=mine.bin")))
                .isEmpty();
    }

    @Test
    void speakersAreResampledWhereThereAreEnough() {
        Accuracy accuracy = accuracy(comparison(
                List.of(SmallCorpus.arena("many", 6, 5, "clean"), SmallCorpus.arena("two", 4, 2, "clean")), "yin"));

        assertThat(accuracy.method()).contains("(of speakers in many)");
    }
}
