package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.Tracks;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;

class VerdictsTest {
    @TempDir
    Path folder;

    private PhraseCorpus phrases;

    @BeforeEach
    void writeCorpus() {
        phrases = new PhraseCorpus(folder);
    }

    private Path stored(String name, Object... options) {
        Answer answer =
                Answer.call("compare", "--corpus", phrases.corpus, "--no-timing", "-o", folder.resolve(name), options);
        assertThat(answer.status()).as(answer.err()).isZero();
        return folder.resolve(name);
    }

    @Test
    void aTrackerThatAlwaysFailsHasNoScoreAndNoVerdict() {
        Answer answer = phrases.compare("-e", "yin", "--command", "broken=" + Needs.program("false") + " {input}");

        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err()).contains("broken: It gave no track for any recording");
        assertThat(phrases.run().accuracy().ranking().get(1).pooled().byName().values())
                .allMatch(value -> value.isNaN());
        assertThat(phrases.output.resolve("verdicts.csv"))
                .content()
                .contains("yin,broken,all,all,,,,could not tell,broken failed on every recording");
    }

    @Test
    void aPaperGetsSpeakersIntervalsAndAnyTolerance() {
        Path run = stored("run", "-e", "yin", "-e", "acf", "--speaker", "take", "--cents", 1);

        assertThat(run.resolve("speakers.csv")).content().contains("\nyin,phrases,clean,take,3,");
        assertThat(run.resolve("verdicts.csv")).content().contains("It rests on 1 speaker in phrases");
        ScoreRow row = RunFolder.read(run).accuracy().cells().get(0);
        assertThat(row.pooled().f1()).as("few frames are within a cent").isLessThan(0.7);
        assertThat(row.pooled().get(Score.VOICING_F1)).isGreaterThan(0.95);
        assertThat(Score.values()).allMatch(score -> row.interval(score.key()).exists());
        assertThat(run.resolve("accuracy.csv"))
                .content()
                .startsWith("variant,corpus,condition,f1,gross_pitch_error,")
                .contains("voicing_f1,frames,f1_low,f1_high,recordings,cpu_ms_per_second,mean_f1,", "voicing_f1_low");
    }

    @Test
    void diffCallsAnImprovementOneAndNamesTheRecordings() {
        Path before = stored("old", "--tracks", "mine=" + phrases.tracks("late", 0.04));
        Path after = stored("new", "--tracks", "mine=" + phrases.tracks("true", 0));

        assertThat(Answer.call("diff", before, after, "-o", phrases.output).out())
                .contains("mine: mean F1 rose by");
        assertThat(phrases.output.resolve("summary.md"))
                .content()
                .contains("Old is", "and 3 better", "Recordings that changed most", "| 100.00 |");
        assertThat(Answer.call("diff", after, before).out()).contains("mine: mean F1 fell by");
        assertThat(Answer.call("diff", after, after).out()).contains("mine: mean F1 stayed at 100.00.");
        assertThat(Answer.call("diff", before, after, "-o", after).status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(Answer.call("diff", before, stored("narrow", "-e", "yin", "--cents", 10))
                        .err())
                .contains("different tolerances");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void diffGivesTheStoredDifferenceForAnEarlierFormat(int version) throws IOException {
        String stored = Files.readString(
                        Needs.projectRoot().resolve("reports/src/test/resources/run-version-2/results.json"))
                .replace("\"version\":2", "\"version\":" + version);
        Path before = Files.createDirectory(folder.resolve("old"));
        Path after = Files.createDirectory(folder.resolve("new"));
        Files.writeString(before.resolve("results.json"), stored);
        Files.writeString(
                after.resolve("results.json"),
                stored.replace("\"yin\"", "\"swapped\"")
                        .replace("\"acf\"", "\"yin\"")
                        .replace("\"swapped\"", "\"acf\""));
        Verdict exact = RunFolder.read(before)
                .accuracy()
                .verdict(new Cell("yin", "all", "all"), "acf")
                .orElseThrow();

        assertThat(Answer.call("diff", before, after, "-o", phrases.output).err())
                .contains("no digests");
        assertThat(Math.abs(exact.difference())).isGreaterThan(0.01);
        assertThat(phrases.run().oldAgainstNew().changes())
                .filteredOn(change -> change.verdict().variant().equals("acf"))
                .singleElement()
                .satisfies(change ->
                        assertThat(change.verdict().difference()).isCloseTo(exact.difference(), within(1e-9)));
    }

    @Test
    void diffTellsAGivenRangeFromOneLeftToTheEstimator() {
        Path own = stored("old", "-e", "yin");
        Path given = stored("new", "-e", "yin", "--min", 50, "--max", 1100);

        assertThat(Answer.call("diff", own, given).err()).contains("different settings");
        assertThat(Answer.call("diff", given, own).err()).contains("different settings");
        assertThat(Answer.call("diff", own, own).err()).doesNotContain("different settings");
    }

    @Test
    void diffDoesNotBlameTheTrackerForAnEditedReference() {
        Path before = stored("old", "-e", "yin");
        Tracks.write(phrases.corpus.resolve(PhraseCorpus.name(0) + ".f0.csv"), Phrases.track(2, 0));

        Answer answer = Answer.call("diff", before, stored("new", "-e", "yin"), "-o", phrases.output);
        assertThat(answer.err()).contains("The reference of " + PhraseCorpus.name(0) + " changed");
        assertThat(phrases.run().oldAgainstNew().changes().get(0).verdict().difference())
                .isZero();
    }

    @Test
    void keptTracksScoreTheSameAndTheRunNamesItsData() {
        Path run = stored("run", "-e", "yin:frame=40", "--keep-tracks");
        phrases.compare("--tracks", "kept=" + run.resolve("tracks/yin_frame=40/clean"));

        assertThat(phrases.run().accuracy().ranking().get(0).pooled())
                .isEqualTo(RunFolder.read(run).accuracy().ranking().get(0).pooled());
        assertThat(phrases.run().origin().digests())
                .containsOnlyKeys("corpus phrases")
                .isEqualTo(RunFolder.read(run).origin().digests());
        assertThat(run.resolve("run.json")).content().contains("jackknife").doesNotContain("bootstrap");
    }
}
