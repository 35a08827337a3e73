package org.pitchbench.accuracy.internal.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

/** The workers here are shell scripts, which need no Python and start at once. */
@EnabledOnOs(OS.LINUX)
class WorkerTest {
    private static final String GREETING = """
        {"pitchbench_worker":1,"fingerprint":"a","parameters":[{"name":"mood","type":"text","default":"good"}]}""";

    /** It answers with the file {@code rows}, after doing something else first if its mood is bad. */
    private static final String SCRIPT = """
        cd "$(dirname "$0")"
        echo $$ >> started
        echo '%s'
        answer() { echo "{\\"id\\":$id,$1}"; }
        while read -r request; do
            id=${request#*\\"id\\":}; id=${id%%%%,*}
            head -c 128000 > /dev/null
            case $request in *bad*) %s ;; esac
            answer '"rows":'$(($(wc -c < rows) / 24))',"columns":["f0","time","confidence"]'
            cat rows
        done
        """;

    /** More than a pipe holds. */
    private static final TrackerInput INPUT =
            new TrackerInput("", "take", Audio.of(new float[32_000], 16_000), Settings.DEFAULT);

    @TempDir
    Path folder;

    private TrackerRegistry worker(String greeting, String whenBad, double limitSeconds) throws IOException {
        rows(new double[] {220.000_01, 0, 0.9});
        Path script = Files.writeString(folder.resolve("worker.sh"), SCRIPT.formatted(greeting, whenBad));
        return new TrackerRegistry(
                Trackers.of().andWorker("w", "sh '" + script + "'").withTimeLimitSeconds(limitSeconds));
    }

    private void rows(double[]... rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("rows"))) {
            for (double[] row : rows) {
                Wire.writeRow(out, row);
            }
        }
    }

    private static Track track(TrackerRegistry registry, String variant) {
        return registry.tracker(variant).track(INPUT);
    }

    private List<String> started() throws IOException {
        return Files.readAllLines(folder.resolve("started"));
    }

    private static boolean isRunning(String id) {
        try {
            return Files.readAllBytes(Path.of("/proc", id, "cmdline")).length > 0;
        } catch (IOException e) {
            return false;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        sleep 60 & echo $! >> started; wait                ~ timed out after 0.5 s
        echo out of luck >&2; exit 7                       ~ exited with status 7 (out of luck)
        answer '"rows":9,"columns":["time","f0"]'; exit 3  ~ exited with status 3
        sleep 60 & echo $! >> started; exit 4              ~ exited with status 4
        echo Loading model                                 ~ printed 'Loading model' where a line of JSON was due
        cat /dev/zero                                      ~ where a line of JSON was due
        answer '"rows":1e12,"columns":["time","f0"]'; yes  ~ announced 1000000000000 rows for 2.0 s
        id=1                                               ~ without the id of the request
        """)
    void misbehaviourCostsOneRecordingAndLeavesNoProcess(String whenBad, String complaint) throws IOException {
        try (TrackerRegistry registry = worker(GREETING, whenBad, complaint.startsWith("timed") ? 0.5 : 30)) {
            Track before = track(registry, "w");
            assertThatThrownBy(() -> track(registry, "w:mood=bad"))
                    .isInstanceOf(TrackerFailure.class)
                    .hasMessageContaining(complaint);
            assertThat(started()).noneMatch(WorkerTest::isRunning);
            assertThat(track(registry, "w")).isEqualTo(before);
        }
        assertThat(started()).hasSizeGreaterThan(1).noneMatch(WorkerTest::isRunning);
    }

    @Test
    void variantsShareOneCopyWhichOutlivesAnErrorOfItsOwn() throws IOException {
        try (TrackerRegistry registry = worker(GREETING, "answer '\"error\":\"too quiet\"'; continue", 30)) {
            assertThatThrownBy(() -> track(registry, "w:mood=bad")).hasMessage("failed: too quiet");
            IntStream.range(0, 3)
                    .forEach(i ->
                            assertThat(track(registry, "w:mood=" + i).f0Hz(0)).isEqualTo(220));
        }
        assertThat(started()).hasSize(1);
    }

    @Test
    void rowsFollowTheConventionsOfTrackFiles() throws IOException {
        try (TrackerRegistry registry = worker(GREETING, ":", 30)) {
            rows(new double[] {Double.NaN, 0, Double.NaN}, new double[] {-110, 0.01, 0.2}, new double[] {-1, 0.02, 7});
            assertThat(track(registry, "w"))
                    .isEqualTo(Track.builder(List.of())
                            .add(0, 0)
                            .add(0.01, 0, 0.2, 110)
                            .add(0.02, 0, 1, 0)
                            .build());

            rows(new double[] {100, 0, 1}, new double[] {100, 1990, 1});
            assertThatThrownBy(() -> track(registry, "w")).hasMessageContaining("must be in seconds");
            rows(new double[] {100, 1, 1}, new double[] {100, 0.5, 1});
            assertThatThrownBy(() -> track(registry, "w")).hasMessageContaining("must not fall");
            rows();
            assertThatThrownBy(() -> track(registry, "w")).hasMessageContaining("no rows");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        {"pitchbench_worker":2}                                          ~ speaks version 2
        {"pitchbench_worker":1,"error":"no model"}                       ~ could not load: no model
        {"pitchbench_worker":1,"parameters":[{"name":"a","default":1}]}  ~ declares a without a type
        Welcome                                                          ~ printed 'Welcome'
        """)
    void aWorkerThatCannotLoadStopsTheRun(String greeting, String complaint) throws IOException {
        try (TrackerRegistry registry = worker(greeting, ":", 30)) {
            assertThatThrownBy(() -> registry.tracker("w"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(complaint);
            assertThat(started()).noneMatch(WorkerTest::isRunning);
        }
    }

    @Test
    void aRefusalOrAFullDiskIsNotTheTrackersFailure() throws IOException {
        try (TrackerRegistry registry = worker(GREETING, "answer '\"refusal\":\"fmin is too low\"'; continue", 30)) {
            assertThatThrownBy(() -> track(registry, "w:mood=bad")).isInstanceOf(SettingsException.class);
        }
        try (TrackerRegistry registry = worker(GREETING, "LC_ALL=C cat rows > /dev/full; exit 1", 30)) {
            assertThatThrownBy(() -> track(registry, "w:mood=bad"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("found a disk full");
        }
    }

    @Test
    void itHasAVersionOnlyWhileItsFingerprintHolds() throws IOException {
        String uncovered =
                "answer '\"rows\":1,\"cacheable\":false,\"columns\":[\"f0\",\"time\",\"x\"]'; cat rows; continue";
        try (TrackerRegistry registry = worker(GREETING, uncovered, 30)) {
            Backend source = registry.tracker("w").backend();
            assertThat(source.version())
                    .isPresent()
                    .isNotEqualTo(registry.tracker("w:mood=other").backend().version());
            track(registry, "w:mood=bad");
            assertThat(source.version()).isEmpty();
        }
        try (TrackerRegistry registry = worker("{\"pitchbench_worker\":1}", ":", 30)) {
            assertThat(registry.tracker("w").backend().version()).isEmpty();
        }
    }
}
