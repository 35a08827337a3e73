package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.folder.RunFolder;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;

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
                .contains(
                        "fine_mae_cents,frames,f1_low,f1_high,recordings,cpu_ms_per_second,mean_f1,", "voicing_f1_low");
    }

    @Test
    void diffCallsAnImprovementOneAndNamesTheRecordings() {
        Path before = stored("old", "--tracks", "mine=" + phrases.tracks("late", 0.04));
        Path after = stored("new", "--tracks", "mine=" + phrases.tracks("true", 0));

        assertThat(Answer.call("diff", before, after, "-o", phrases.output).out())
                .contains("mine is better");
        assertThat(phrases.output.resolve("summary.md"))
                .content()
                .contains("Old is", "improvement", "Recordings that changed most", "| 100.00 |");
        assertThat(Answer.call("diff", after, before).out()).contains("mine is worse");
        assertThat(Answer.call("diff", after, after).out()).contains("no clear difference");
        assertThat(Answer.call("diff", before, after, "-o", after).status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(Answer.call("diff", before, stored("narrow", "-e", "yin", "--cents", 10))
                        .err())
                .contains("different tolerances");
    }

    @Test
    void diffGivesTheSameDifferenceForARunOfVersionOne() throws IOException {
        Path before = stored("old", "-e", "yin:periodicity=0.997");
        Path after = stored("new", "-e", "yin");
        Answer.call("diff", before, after, "-o", phrases.output);
        Verdict exact = phrases.run().oldAgainstNew().changes().get(0).verdict();

        Path results = before.resolve("results.json");
        Files.writeString(results, Files.readString(results).replace("\"version\":2", "\"version\":1"));
        Answer.call("diff", before, after, "-o", phrases.output);

        assertThat(phrases.run().oldAgainstNew().method()).contains("version 1");
        assertThat(exact.difference()).isGreaterThan(0.01);
        assertThat(phrases.run().oldAgainstNew().changes().get(0).verdict().difference())
                .isCloseTo(exact.difference(), within(1e-9));
    }
}
