package org.pitchbench.accuracy.shared.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.internal.report.SmallCorpus;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.process.Git;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.Tracks;
import org.pitchbench.scores.shared.Check;

/** A user's repository, whose build copies a folder of tracks into place. */
class OldAgainstNewTest {
    private static final int RECORDINGS = 6;
    private static final String BUILD = "cp -R source built";

    @TempDir
    Path repository;

    @BeforeEach
    void commitTracksThatMissFourFrames() {
        Needs.program("git");
        write("source", 4);
        Git.run(repository, "init", "-q");
        Git.run(repository, "add", ".");
        Git.run(
                repository,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.invalid",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-qm",
                "first");
    }

    private void write(String folder, int missedFrames) {
        for (int i = 0; i < RECORDINGS; i++) {
            Track truth = Phrases.track(i, 0);
            Track.Builder track = Track.builder(List.of());
            for (int row = 0; row < truth.size(); row++) {
                track.add(truth.timeSeconds(row), row >= 30 && row < 30 + missedFrames + i % 2 ? 0 : truth.f0Hz(row));
            }
            Tracks.write(repository.resolve(folder).resolve("r" + i + ".csv"), track.build());
        }
    }

    private Check gate(int missedFrames) {
        write("built", missedFrames);
        Trackers asked = Trackers.of().andTracks("mine", repository.resolve("built"));
        try (OldTrackers old = new OldTrackers(OldCommit.of(repository, "HEAD"), repository, asked, BUILD)) {
            Plan plan = Plan.of(
                            new TrackerRegistry(asked).trackers(),
                            List.of(SmallCorpus.testSet("c", RECORDINGS, 1, "clean")))
                    .against(old.load(new TrackerRegistry(old.trackers()), Map.of("mine", "mine")));
            Evaluation.Outcome outcome = new Evaluation(plan, List.of()).run((done, all) -> {});
            return new PairedGate(plan, new Limits())
                    .judge(outcome, List.of("mine"), OldCommit.of(repository, "HEAD"), (done, all) -> {})
                    .checks()
                    .get(1);
        }
    }

    @Test
    void theUsersOwnCommitIsBuiltAndJudged() {
        assertThat(gate(4).status()).isEqualTo(Check.Status.PASSED);
        assertThat(gate(7).status()).as("two points lower").isEqualTo(Check.Status.FAILED);
        Check better = gate(0);
        assertThat(better.status()).isEqualTo(Check.Status.PASSED);
        assertThat(better.detail()).contains("mean F1 rose by");
    }

    @Test
    void theSameCodeIsNeverRunAsBothCommits(@TempDir Path elsewhere) {
        write("built", 0);
        OldCommit commit = OldCommit.of(repository, "HEAD");

        assertThatThrownBy(
                        () -> new OldTrackers(commit, repository, Trackers.of().andPlugin(Path.of("built")), null))
                .hasMessageContaining("--build");
        assertThatThrownBy(
                        () -> new OldTrackers(commit, repository, Trackers.of().andPlugin(elsewhere), null))
                .hasMessageContaining("the same code");
        assertThatThrownBy(
                        () -> new OldTrackers(commit, repository, Trackers.of().andPlugin(Path.of("built")), "exit 1"))
                .hasMessageContaining("cannot be built");
    }

    @Test
    void commandsAndModelsAreTakenFromTheOldCommit() {
        Trackers asked = Trackers.of().andCommand("cat", "cat " + repository.resolve("source/r1.csv") + " {input}");
        Path clone;
        try (OldTrackers old = new OldTrackers(OldCommit.of(repository, "HEAD"), repository, asked, null)) {
            clone = Path.of(old.spelling("mine:model=source/r0.csv").substring("mine:model=".length()));
            assertThat(clone)
                    .hasSameTextualContentAs(repository.resolve("source/r0.csv"))
                    .isAbsolute();
            assertThat(old.trackers().entries())
                    .noneMatch(entry -> entry.value().contains(repository.toString()));
        }
        assertThat(clone).doesNotExist();
    }
}
