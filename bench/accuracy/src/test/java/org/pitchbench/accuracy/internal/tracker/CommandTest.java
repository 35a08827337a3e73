package org.pitchbench.accuracy.internal.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;

@EnabledOnOs(OS.LINUX)
class CommandTest {
    private static final Audio SILENCE = Audio.of(new float[8000], 8000);

    private static void run(String template, String recording) {
        new TrackerRegistry(Trackers.of().andCommand("c", template))
                .tracker("c")
                .track(new TrackerInput("", recording, SILENCE, Settings.DEFAULT));
    }

    private static Optional<String> version(Trackers asked) {
        try (TrackerRegistry lineup = new TrackerRegistry(asked)) {
            return lineup.trackers().get(0).backend().version();
        }
    }

    @Test
    void aScriptBehindAShellHasAVersionOnlyOnceItsFilesAreDeclared(@TempDir Path folder) throws IOException {
        Path module = Files.writeString(folder.resolve("module.sh"), "one");
        Trackers hidden = Trackers.of().andCommand("c", "env sh -c '. " + module + "' {input}");
        assertThat(version(hidden)).isEmpty();

        Trackers declared = hidden.andDependency("c", folder);
        Optional<String> first = version(declared);
        assertThat(first).isPresent().isEqualTo(version(declared));
        Files.writeString(module, "two");
        assertThat(version(declared)).isPresent().isNotEqualTo(first);
    }

    @Test
    void aRelativeProgramIsFoundAndStartedInTheFolderGiven(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rows.csv"), "time,f0\n0,100\n0.01,110\n");
        Files.createSymbolicLink(folder.resolve("sh"), Path.of("/bin/sh"));

        Tracker tracker = new TrackerRegistry(
                        Trackers.of().inFolder(folder).andCommand("c", "./sh -c 'cat rows.csv' {input}"))
                .tracker("c");

        assertThat(tracker.track(new TrackerInput("", "take", SILENCE, Settings.DEFAULT))
                        .f0Hz(1))
                .isEqualTo(110);
    }

    @Test
    void aFloodIsStoppedLongBeforeTheTimeLimit() {
        assertThatThrownBy(() -> run("yes {input}", "take"))
                .isInstanceOf(TrackerFailure.class)
                .hasMessage("flooded its output with over 17 MB");
        assertThatThrownBy(() -> run("sh -c 'yes > \"$0\"' {output} {input}", "take"))
                .hasMessageContaining("flooded");
    }

    @Test
    void aFullDiskOrAFileThatWeCannotWriteIsNotTheTrackersFailure() {
        assertThatThrownBy(() -> run("sh -c 'echo 0,100; LC_ALL=C cat \"$0\" > /dev/full; true' {input}", "take"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("found a disk full");
        assertThatThrownBy(() -> run("cat {input}", "n".repeat(300)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be written");
    }
}
