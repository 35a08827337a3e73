package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.shared.Check;

/** The commands that usually take minutes, each at a tiny size. */
class LongCommandsTest {
    @TempDir
    Path folder;

    @Test
    void trainWritesAModelThatTracksAVoice() {
        PhraseCorpus phrases = new PhraseCorpus(folder);
        Answer trained =
                Answer.call("train", "--corpus", phrases.corpus, "--minutes", 1, "-o", folder.resolve("model.bin"));
        assertThat(trained.status()).as(trained.err()).isZero();

        String variant = trained.out().strip();
        assertThat(phrases.compare("-e", variant).status()).isZero();
        assertThat(phrases.f1(variant)).isGreaterThan(0.7);
    }

    @Test
    void tuneMendsAThreshold() {
        PhraseCorpus phrases = new PhraseCorpus(folder);
        Answer tuned = Answer.call(
                "tune",
                "-e",
                "yin:periodicity=1",
                "-p",
                "periodicity",
                "--evaluations",
                12,
                "--corpus",
                phrases.corpus);
        assertThat(tuned.status()).as(tuned.err()).isZero();

        String best = tuned.out().lines().reduce((line, next) -> next).orElseThrow();
        phrases.compare("-e", best, "-e", "yin:periodicity=1");
        assertThat(phrases.f1(best)).isGreaterThan(0.9).isGreaterThan(phrases.f1("yin:periodicity=1") + 0.2);
    }

    @Test
    void gatePassesWhatWasAcceptedAndFailsOtherTracks() {
        PhraseCorpus phrases = new PhraseCorpus(folder);
        Object[] gate = {
            "gate",
            "--only",
            "accuracy",
            "--corpus",
            phrases.corpus,
            "--baseline",
            folder.resolve("baseline"),
            "-o",
            phrases.output,
            "--tracks"
        };

        assertThat(Answer.call(gate, "mine=" + phrases.tracks("true", 0), "--accept")
                        .status())
                .isZero();
        assertThat(Answer.call(gate, "mine=" + phrases.tracks("true", 0)).status())
                .isZero();
        assertThat(Answer.call(gate, "mine=" + phrases.tracks("late", 0.04)).status())
                .isEqualTo(Exit.GATE_FAILED);
        assertThat(phrases.output.resolve("gate.xml")).content().contains("<failure");
    }

    @Test
    void benchScoresTimesAndGatesAnEstimator() {
        Path output = folder.resolve("out");
        Answer answer = Answer.call("bench", "-e", "mpm", "-o", output, "--baseline", folder.resolve("none"));

        Run run = RunFolder.read(output);
        assertThat(answer.status()).as("there is no baseline to meet").isEqualTo(Exit.GATE_FAILED);
        assertThat(run.checks().stream()
                        .filter(check -> check.status() == Check.Status.FAILED)
                        .map(Check::gate)
                        .distinct())
                .containsExactly("accuracy", "allocation");
        assertThat(run.accuracy().ranking())
                .singleElement()
                .satisfies(row -> assertThat(row.pooled().f1()).isGreaterThan(0.4));
        assertThat(run.speed().timings()).extracting(Speed.Timing::subject).containsExactly("mpm");
        assertThat(output.resolve("jmh.json")).isNotEmptyFile();
    }

    @Test
    void benchWithASeedIsTheUsersOwnRun() {
        Answer answer = Answer.call("bench", "-e", "mpm", "--seed=2", "-o", folder, "--baseline", folder);

        assertThat(answer.status()).isEqualTo(Exit.WRONG_CALL);
        assertThat(answer.err()).contains("your own run is held to no baseline");
    }

    @Test
    void oneCheckThatCouldNotTellStopsTheGatePassing() {
        Run run = Run.of(Origins.ofThisMachine("", List.of(), Map.of(), Map.of()))
                .plusChecks(List.of(
                        new Check("accuracy", "a", Check.Status.PASSED, ""),
                        new Check("speed", "a", Check.Status.INCONCLUSIVE, "")));

        assertThat(CheckOutput.status(run)).isEqualTo(Exit.GATE_FAILED);
        assertThat(CheckOutput.status(run.plusChecks(List.of(new Check("speed", "b", Check.Status.PASSED, "")))))
                .isEqualTo(Exit.GATE_FAILED);
    }
}
