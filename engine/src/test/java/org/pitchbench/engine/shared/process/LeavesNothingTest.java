package org.pitchbench.engine.shared.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LeavesNothingTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    /** Leaves a file, a child, and a grandchild that has lost its parent and its session. Prints the three ids. */
    private static final String UNTIDY =
            "touch \"$TMPDIR/litter\"; sleep 60 & echo $$ $! $(setsid sleep 60 >/dev/null 2>&1 & echo $!); ";

    /** Hangs in a program until it is terminated. */
    static final class Hanging {
        private Hanging() {}

        public static void main(String[] arguments) throws IOException {
            try (Subprocess process = shell(UNTIDY + "wait", MINUTE)) {
                System.out.println(String.join(" ", firstLine(process.output())));
                System.out.println("it ended with " + process.waitFor());
            }
        }
    }

    private static Subprocess shell(String script, Duration limit) throws IOException {
        return Subprocess.start(new ProcessBuilder("sh", "-c", script), limit);
    }

    private static List<String> firstLine(InputStream in) throws IOException {
        return List.of(
                new BufferedReader(new InputStreamReader(in, UTF_8)).readLine().split(" ", -1));
    }

    /** A process that is dead but not yet collected has no command line. */
    private static boolean isRunning(String id) {
        try {
            return Files.readAllBytes(Path.of("/proc", id, "cmdline")).length > 0;
        } catch (IOException e) {
            return false;
        }
    }

    @Test
    void whatAProgramLeavesRunningEndsWithIt() throws IOException {
        List<String> ids;
        try (Subprocess process = shell(UNTIDY + "read -r line; exit 0", MINUTE)) {
            ids = firstLine(process.output());
            assertThat(ids).hasSize(3).allMatch(id -> Files.exists(Path.of("/proc", id)));
            assertThat(process.waitFor()).isZero();
        }
        assertThat(ids).noneMatch(LeavesNothingTest::isRunning);
    }

    @Test
    void terminationStopsEveryProcessAndRemovesEveryFile(@TempDir Path temporary, @TempDir Path logs) throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hanging.class.getName())
                .redirectError(logs.resolve("errors").toFile())
                .start();
        List<String> ids = firstLine(jvm.getInputStream());
        assertThat(temporary).isDirectoryRecursivelyContaining("glob:**litter");

        jvm.toHandle().destroy();

        assertThat(jvm.getInputStream())
                .as("being stopped is not reported as the program's failure")
                .isEmpty();
        jvm.waitFor();
        assertThat(ids).hasSize(3).noneMatch(LeavesNothingTest::isRunning);
        assertThat(temporary).isEmptyDirectory();
        assertThat(logs.resolve("errors")).content().doesNotContain("Exception");
    }

    @Test
    void aFloodOfErrorsKeepsBothItsEnds() throws IOException {
        try (Subprocess process = shell("(echo first; yes | head -c 3000000; echo last) >&2", MINUTE)) {
            assertThat(process.waitFor()).isZero();
            assertThat(process.errorText())
                    .startsWith("first")
                    .endsWith("last\n")
                    .hasSizeLessThan(70_000);
        }
    }
}
