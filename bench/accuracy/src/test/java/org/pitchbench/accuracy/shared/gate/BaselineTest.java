package org.pitchbench.accuracy.shared.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Notice;

class BaselineTest {
    private static final String VARIANT = "-mine:a=1,b=2";

    @TempDir
    Path folder;

    private static ScoreRow row(String corpus, double f1, double gross, double frames) {
        Scores scores = new Scores(Map.of("f1", f1, "gross_pitch_error", gross, "frames", frames));
        return new ScoreRow(VARIANT, corpus, "clean", 1, scores, scores, Double.NaN, Map.of());
    }

    private static Run run(ScoreRow... rows) {
        return Run.of(new Origin("", "", "", "", "", "", Map.of(), Map.of(), Map.of()))
                .withAccuracy(
                        new Accuracy(List.of(), 50, List.of(), "", List.of(rows), List.of(), List.of(), List.of(), ""));
    }

    private Check check(ScoreRow... rows) {
        return checked(run(rows), folder).checks().get(0);
    }

    private void edit(String from, String to) throws IOException {
        Path file = folder.resolve("accuracy.csv");
        Files.writeString(file, Files.readString(file).replaceFirst(from, to));
    }

    @BeforeEach
    void accept() {
        accept(run(row("tones", 0.90001, 0.02, 100)), folder);
    }

    private static Run checked(Run run, Path baseline) {
        return Baseline.check(run, variants(run), baseline, variant -> true);
    }

    private static void accept(Run run, Path baseline) {
        Baseline.accept(run, variants(run), baseline);
    }

    private static List<String> variants(Run run) {
        return run.accuracy().cells().stream().map(ScoreRow::variant).toList();
    }

    @Test
    void theFirstFormatStaysAsItIs() {
        assertThat(folder.resolve("accuracy.csv")).hasContent("""
            # pitchbench accuracy baseline (format 1)
            # A score fails if it is worse than here by more than its tolerance. Rates are fractions.
            variant,corpus,condition,frames,f1,gross_pitch_error,voicing_decision_error,raw_pitch_accuracy,fine_mae_cents
            (tolerance),,,,0.005,0.005,0.005,0.005,0.25
            "'-mine:a=1,b=2",tones,clean,100,0.9000,0.0200,,,
            """);
        assertThat(checked(run(row("tones", 0.90001, 0.02, 100)), folder).changes())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.895, 0.025, 100, PASSED",
        "0.99, 0, 100, PASSED",
        "0.8949, 0.02, 100, FAILED",
        "0.9, 0.0251, 100, FAILED",
        "0.9, NaN, 100, FAILED",
        "0.9, 0.02, 99, FAILED"
    })
    void failsOnlyOnALossPastTheToleranceOrOnOtherData(double f1, double gross, int frames, Check.Status status) {
        assertThat(check(row("tones", f1, gross, frames)).status()).isEqualTo(status);
    }

    @Test
    void aRowThatEitherSideLacksFails() {
        ScoreRow same = row("tones", 0.9, 0.02, 100);
        ScoreRow added = row("speech", 1, 0, 100);

        assertThat(check().detail()).isEqualTo("tones (clean) is missing from this run");
        assertThat(check(same, added).detail()).isEqualTo("speech (clean) is missing from the baseline");
        assertThat(Baseline.checkSuite(run(same, added), folder, variant -> true)
                        .checks())
                .extracting("status")
                .containsExactly(Check.Status.PASSED);
        assertThat(checked(run(same), folder.resolve("none")).checks())
                .extracting("status")
                .containsExactly(Check.Status.FAILED);
    }

    @Test
    void anEditedToleranceHoldsAndSurvivesAccepting() throws IOException {
        edit("0.005", "1E-01");
        edit("\\z", ",,,\n \n");
        accept(run(row("tones", 0.9, 0.02, 100)), folder);

        assertThat(check(row("tones", 0.81, 0.02, 100)).status()).isEqualTo(Check.Status.PASSED);
    }

    @ParameterizedTest
    @CsvSource({"format 1, format 2", "0.9000, high", "0.9000, '0,9'", "0.005, ''", "f1, f2", "tones, '\"tones'"})
    void aDamagedFileIsRefused(String from, String to) throws IOException {
        edit(from, to);

        assertThatThrownBy(this::check).isInstanceOf(InputException.class).hasMessageContaining("accuracy.csv");
    }

    @Test
    void aRunWithAFailureIsNotAccepted() {
        Run crashed = run().plusNotices(List.of(Notice.failure(VARIANT, "crashed")));

        assertThatThrownBy(() -> accept(crashed, folder)).hasMessageContaining("cannot become the baseline");
    }
}
