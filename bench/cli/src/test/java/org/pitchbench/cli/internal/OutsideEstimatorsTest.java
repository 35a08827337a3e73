package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.scores.shared.Notice;

class OutsideEstimatorsTest {
    private static final Path EXAMPLE = Needs.projectRoot().resolve("examples/plugin");

    @TempDir
    Path folder;

    PhraseCorpus scoring;

    @BeforeEach
    void writeCorpus() {
        scoring = new PhraseCorpus(folder);
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }

    /** The two commands of docs/plugins.md, on the example with one piece of its source replaced. */
    private Path plugin(String from, String to) throws Exception {
        String source = Files.readString(EXAMPLE.resolve("src/example/Amdf.java"));
        assertThat(source).contains(from);
        Path engine = Path.of(Estimator.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path classes = folder.resolve("classes");
        Path jar = Files.createTempDirectory(folder, "built").resolve("amdf.jar");
        tool("javac", "-proc:none", "-cp", engine, "-d", classes, scoring.write("Amdf.java", source.replace(from, to)));
        tool("jar", "-cf", jar, "-C", classes, ".", "-C", EXAMPLE.resolve("resources"), ".");
        return jar;
    }

    private String script(String name, String text) {
        return name + "=" + Needs.program("sh") + " '" + scoring.write(name + " script.sh", text) + "' {input}";
    }

    @Test
    void theExamplePluginJoinsAComparisonAndIsRunAgainWhenItChanges() throws Exception {
        assertThat(scoring.compare("-e", "yin", "--plugin", plugin("", "")).status())
                .isZero();
        assertThat(scoring.f1("amdf")).isGreaterThan(0.9);

        Answer crashing =
                scoring.compare("-e", "yin", "--plugin", plugin("int best = shortest;", "int best = (int) frame[-1];"));
        assertThat(crashing.err()).contains("failure: amdf: On phrases/", "crashed with", "Took 3 tracks");
        assertThat(scoring.f1("amdf")).isNaN();
        assertThat(scoring.f1("yin")).isGreaterThan(0.9);
    }

    @Test
    void trackHoldsAPluginToTheTimeLimit() throws Exception {
        Path hanging = plugin(
                "int best = shortest;",
                "int best = shortest; java.util.concurrent.locks.LockSupport.parkNanos(1_000_000_000L);");
        Path output = folder.resolve("track.csv");

        Answer answer = Answer.call(
                "track",
                scoring.corpus.resolve(PhraseCorpus.name(0) + ".wav"),
                "--plugin",
                hanging,
                "--time-limit",
                0.2,
                "-o",
                output);
        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err()).contains("amdf timed out after 0.2 s");
        assertThat(output).doesNotExist();
    }

    @Test
    void twoBuildsOfOneClassMeetUnderLabelsAndAreRefusedWithout() throws Exception {
        Path old = plugin("int best = shortest;", "int best = (int) frame[-1];");
        Path now = plugin("", "");

        scoring.compare("-e", "amdf:threshold=0.3", "--plugin", "old=" + old, "--plugin", "new=" + now);
        assertThat(scoring.run().accuracy().ranking()).hasSize(2);
        assertThat(scoring.f1("old/amdf:threshold=0.3")).isNaN();
        assertThat(scoring.f1("new/amdf:threshold=0.3")).isGreaterThan(0.9);

        Answer unlabelled = scoring.compare("-e", "amdf", "--plugin", old, "--plugin", now);
        assertThat(unlabelled.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(unlabelled.err()).contains("both hold the class example.Amdf", "--plugin old=JAR");
    }

    @Test
    void aCommandGetsItsPathsWholeAndIsCachedOnlyWhenItsFilesAreDeclared() throws IOException {
        Path calls = folder.resolve("calls");
        String text =
                "echo $# >> '" + calls + "'; cat \"" + scoring.tracks("true", 0) + "/$(basename \"$1\" .wav).csv\"";
        String toFile = script("file", text + " > \"$2\"") + " {output}";

        String files = "file=" + folder.resolve("true");
        scoring.compare("--command", toFile, "--depends", files, "--command", script("stdout", text));
        assertThat(scoring.f1("file")).isEqualTo(1);
        assertThat(scoring.f1("stdout")).isEqualTo(1);
        // Each call logs its number of arguments, which tells the two commands apart.
        assertThat(Files.readAllLines(calls)).contains("1", "2");
        Files.delete(calls);

        Answer again = scoring.compare("--command", toFile, "--depends", files, "--command", script("stdout", text));
        assertThat(again.err()).contains("Took 3 tracks");
        assertThat(Files.readAllLines(calls))
                .filteredOn("2"::equals)
                .as("the spot check alone")
                .hasSize(3);
    }

    @Test
    void aTrackThatAWorkersFingerprintDoesNotCoverIsNotKept() {
        Needs.program("sh");
        Path worker = scoring.write("worker.sh", """
            echo '{"pitchbench_worker":1,"fingerprint":"always the same"}'
            while read -r request; do
                id=${request#*'"id":'}; samples=${request#*'"samples":'}
                head -c $((4 * ${samples%%[!0-9]*})) > /dev/null
                echo '{"id":'${id%%,*}',"rows":1,"columns":["time","f0"],"cacheable":'$1'}'
                head -c 16 /dev/zero
            done
            """);
        Object[] call = {"--worker", "a=sh '" + worker + "' true", "--worker", "b=sh '" + worker + "' false", "-e", "a"
        };

        scoring.compare(call);

        assertThat(scoring.compare(call).err()).contains("Took 3 tracks");
    }

    @Test
    void aCrashATimeOutOrRubbishCountsAgainstThatCommandAlone() {
        Answer answer = scoring.compare(
                "-e",
                "yin",
                "--command",
                script("crash", "echo out of luck >&2; exit 7"),
                "--command",
                script("rubbish", "echo 0,100; echo what,is,this"),
                "--command",
                script("idle", "true") + " {output}");

        assertThat(answer.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(answer.err()).contains("exited with status 7 (out of luck)", "no usable track", "without writing");
        assertThat(scoring.f1("crash")).isNaN();
        assertThat(scoring.f1("yin")).isGreaterThan(0.9);

        scoring.compare("--command", script("slow", "sleep 60"), "--time-limit", "0.1");
        List<Notice> notices = scoring.run().notices();
        assertThat(notices.get(0).message()).contains("has no score");
        assertThat(notices.subList(1, notices.size()))
                .hasSize(3)
                .allMatch(each -> each.message().contains("timed out after 0.1 s"));
    }

    @Test
    void praatRaptAndSwipeRunByName() {
        Needs.program("praat");
        Needs.program("sptk");

        Answer answer = scoring.compare(
                "-e", "praat", "-e", "rapt", "-e", "swipe", "-e", "praat:shift=15", "-e", "praat:method=filtered");

        assertThat(answer.err())
                .contains("praat:shift=15: Its tracks are 15 ms late")
                .doesNotContain("failure");
        Stream.of("praat", "praat:method=filtered", "rapt", "swipe")
                .forEach(peer -> assertThat(scoring.f1(peer)).as(peer).isGreaterThan(0.9));
    }
}
