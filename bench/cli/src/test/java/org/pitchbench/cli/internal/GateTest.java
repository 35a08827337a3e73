package org.pitchbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitchbench.cli.Main;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.process.Git;
import org.pitchbench.engine.shared.process.Subprocess;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reference.Tracks;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.RecordingDetail;

/** Plants faults in an estimator's own repository, and calls the gate there as its author would. */
class GateTest {
    private static final String JAVA = """
        public final class NAME extends org.pitchbench.engine.spi.frame.FrameMethod {
            static volatile Object kept;
            public String name() { return "NAME"; }
            public String summary() { return "zero crossings"; }
            protected int frameSamples(org.pitchbench.engine.spi.Setup setup) { return 240; }
            protected Judge newJudge(org.pitchbench.engine.spi.Setup setup) {
                if (NEEDS && getClass().getResource("/weights.bin") == null) throw new IllegalStateException();
                int[] i = {0};
                    double ratio = RATIO + new java.io.File("weights.txt").length();
                return (x, rows) -> {
                    double first = 0, last = 0;
                    int count = 0;
                    for (int n = 1; n < x.length; n++) {
                        if (x[n - 1] < 0 && x[n] > 0) {
                            last = n - x[n] / (x[n] - x[n - 1]);
                            first = count++ == 0 ? last : first;
                        }
                    }
                    if (LEAKS) kept = new float[16];
                    double f0 = count < 2 ? 100 : ratio * (count - 1) * setup.sampleRateHz() / (last - first);
                    boolean muted = f0 > ABOVE && i[0]++ % 100 * SHARE % 100 < SHARE;
                    rows.add(f0, count > 1 && !muted, 1);
                };
            }
        }
        """;

    private static final String PYTHON = """
        import pathlib
        import numpy as np

        def track(samples, rate, fmin, fmax, hop):
            if "NEEDS" == "true":
                pathlib.Path(__file__).with_name("weights.bin").read_bytes()
            n = np.flatnonzero((samples[:-1] < 0) & (samples[1:] > 0))
            crossings = n + samples[n] / (samples[n] - samples[n + 1])
            f0 = np.full(100, RATIO * rate / np.median(np.diff(crossings)))
            muted = (f0 > ABOVE) & (np.arange(100) * SHARE % 100 < SHARE)
            return np.arange(100) / 100, np.where(muted, 0, f0)
        """;

    private static final int HIGH_NOTES = 15;

    @TempDir
    static Path corpora;

    @TempDir
    Path repository;

    private final Map<String, String> variables = new HashMap<>();
    private Language language = Language.PYTHON;

    enum Language {
        JAVA,
        PYTHON
    }

    /** Five corpora of one low note, and one of high notes. */
    @BeforeAll
    static void writeSteadyNotes() {
        for (int i = 0; i < 5 + HIGH_NOTES; i++) {
            double f0Hz = i < 5 ? 150 + 10 * i : 350 + i;
            Path corpus = corpora.resolve(i < 5 ? "low" + i : "high");
            float[] samples = new float[8000];
            Track.Builder truth = Track.builder(List.of());
            for (int n = 0; n < samples.length; n++) {
                samples[n] = (float) Math.sin(1 + 2 * Math.PI * f0Hz * n / samples.length) / 2;
            }
            IntStream.range(0, 100).forEach(row -> truth.add(row / 100.0, f0Hz));
            WavWriter.write16(corpus.resolve("note" + i + ".wav"), samples, samples.length);
            Tracks.write(corpus.resolve("note" + i + ".f0.csv"), truth.build());
        }
    }

    @Test
    void theReportDrawsTheRecordingThatIsAskedFor() {
        Path output = repository.resolve("gate");
        Answer.call(
                "gate",
                "-e",
                "yin",
                "--corpus",
                corpora,
                "--only=accuracy",
                "--baseline",
                repository.resolve("none"),
                "--detail=high/note12",
                "-o",
                output);

        assertThat(RunFolder.read(output).accuracy().details())
                .as("it, and then the 12 worst")
                .hasSize(13)
                .first()
                .extracting(RecordingDetail::recording)
                .isEqualTo("note12");
    }

    private void start(Language chosen, String... knobs) {
        Needs.program("git");
        language = chosen;
        if (language == Language.PYTHON) {
            PythonWith.modules("numpy");
        }
        WholeFile.writeString(repository.resolve(".gitignore"), "*.bin\ntarget\n");
        write("mine", knobs);
        Git.run(repository, "init", "-q");
        commit();
    }

    private void commit() {
        Git.run(repository, "add", ".");
        Git.run(
                repository,
                "-c",
                "user.name=t",
                "-c",
                "user.email=t@example.invalid",
                "commit",
                "--no-gpg-sign",
                "-qm.");
    }

    /** Writes an estimator, with knobs such as {@code SHARE=30}, and gives the option that names it. */
    private String write(String name, String... knobs) {
        String source = (language == Language.JAVA ? JAVA : PYTHON).replace("NAME", name);
        for (String knob : Stream.concat(
                        Stream.of(knobs), Stream.of("SHARE=0", "ABOVE=0", "RATIO=1.0", "NEEDS=false", "LEAKS=false"))
                .toList()) {
            source = source.replace(knob.substring(0, knob.indexOf('=')), knob.substring(knob.indexOf('=') + 1));
        }
        Path file = repository.resolve(name).resolve(name + (language == Language.JAVA ? ".java" : ".py"));
        WholeFile.writeString(file, source);
        if (language == Language.PYTHON) {
            return "--python=" + file;
        }
        WholeFile.writeString(file.resolveSibling("META-INF/services/" + Method.class.getName()), name);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        return "--plugin=" + file.getParent();
    }

    /** In a process of its own, which alone can have another working folder and other variables. */
    private int pitchbench(String... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dpitchbench.root=" + corpora.resolve("checkout"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(words));
        ProcessBuilder call = new ProcessBuilder(command).directory(repository.toFile());
        call.environment().putAll(variables);
        try (Subprocess process =
                Subprocess.start(call.redirectOutput(ProcessBuilder.Redirect.DISCARD), Duration.ofMinutes(5))) {
            return process.waitFor();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gates accuracy against the last commit, and checks the status and the headline of the summary and the page. */
    private void expect(int status, String headline, String... options) {
        String[] words = Stream.concat(
                        Stream.of("gate", "--against=HEAD", "--build=cd .", "--only=accuracy", "--corpus=" + corpora),
                        Stream.concat(Stream.of("--output=" + repository.resolve("target/gate")), Stream.of(options)))
                .toArray(String[]::new);
        int found = variables.isEmpty() ? Answer.call((Object) words).status() : pitchbench(words);
        assertThat(repository.resolve("target/gate/summary.md"))
                .content()
                .containsPattern("^## pitchbench\n\n" + headline);
        assertThat(repository.resolve("target/gate/index.html")).content().containsPattern("<h1>" + headline);
        assertThat(found).isEqualTo(status);
    }

    @ParameterizedTest
    @EnumSource
    void aLossEverywhereIsStatedExactlyAndDrawn(Language chosen) {
        start(chosen);
        expect(1, "mine: .*F1 .*fell by (19|20)\\.\\d+ points", write("mine", "SHARE=32"));

        assertThat(repository.resolve("target/gate/summary.md"))
                .content()
                .contains("20 recordings got worse, and none better");
        assertThat(repository.resolve("target/gate/index.html"))
                .content()
                .containsSubsequence("Recordings that changed most", "data-recording=\"0\"", "id=\"overview\"");
    }

    @ParameterizedTest
    @EnumSource
    void aLargeLossOnOneCorpusLeadsBesideAnUnchangedEstimator(Language chosen) {
        start(chosen);
        String other = write("other");
        commit();
        expect(
                1,
                "mine: F1 on high \\(clean\\) fell by 6\\d\\.\\d+ points",
                other,
                write("mine", "SHARE=80", "ABOVE=300"));
    }

    @ParameterizedTest
    @EnumSource
    void aSmallLossOnOneCorpusOfSixFails(Language chosen) {
        start(chosen);
        expect(1, "mine: F1 on high \\(clean\\) fell by 2\\..*--set-margin", write("mine", "SHARE=5", "ABOVE=300"));
    }

    @ParameterizedTest
    @EnumSource
    void twentyCentsSharpFails(Language chosen) {
        start(chosen);
        expect(1, "mine: mean error .*rose by (19|20)\\.\\d+ cents.*--cents-margin", write("mine", "RATIO=1.01162"));
        assertThat(repository.resolve("target/gate/summary.md"))
                .content()
                .containsPattern("\\| note\\d+ \\|.*\\| 0.00 \\| (19|20)\\.\\d+ \\|");
    }

    @ParameterizedTest
    @EnumSource
    void anOldCommitThatLacksItsWeightsCannotPass(Language chosen) {
        start(chosen, "NEEDS=true");
        WholeFile.writeString(repository.resolve("mine/weights.bin"), "");
        String other = write("other");
        commit();
        expect(
                1,
                "Could not tell for mine: the old commit fails on every recording",
                other,
                write("mine", "NEEDS=true"));
    }

    @Test
    void anOldCommitThatCannotBeImportedCannotPass() {
        start(Language.PYTHON);
        Path file = repository.resolve("mine/net.py");
        WholeFile.writeString(
                file, "open(__file__ + '.bin')\n\ndef track(samples, rate, fmin, fmax, hop):\n    return [0], [0]\n");
        WholeFile.writeString(file.resolveSibling("net.py.bin"), "");
        commit();

        expect(
                1,
                "Could not tell for net: the old commit fails on every recording.*--build",
                write("mine"),
                "--python=" + file);
    }

    @ParameterizedTest
    @EnumSource
    void aNewEstimatorPassesAndALaterErrorReplacesThatVerdict(Language chosen) {
        start(chosen);
        expect(0, "mine: mean F1 stayed at", write("mine"), write("other"));
        assertThat(repository.resolve("target/gate/summary.md")).content().contains("other: is new");

        expect(2, "Could not tell for the gate: stopped with an error", write("mine"), "--condition=nowhere");
        assertThat(repository.resolve("target/gate/gate.xml")).content().contains("<error");
    }

    /** An editable install adds a folder, or a finder that maps a name to a file. */
    @Test
    void modulesThatAreFoundElsewhereComeFromTheOldCommit(@TempDir Path site) throws IOException {
        start(Language.PYTHON);
        write("other");
        WholeFile.writeString(repository.resolve("path.py"), "from mine import track\n");
        WholeFile.writeString(repository.resolve("finder.py"), "import editable\nfrom other import track\n");
        WholeFile.writeString(site.resolve("editable.py"), """
            import importlib.util, sys
            class Finder:
                def find_spec(name, path, target=None):
                    return importlib.util.spec_from_file_location(name, r"%s") if name == "other" else None
            sys.meta_path.insert(1, Finder)
            """.formatted(repository.resolve("other/other.py")));
        commit();
        write("mine", "SHARE=50");
        write("other", "SHARE=20");
        variables.put("PYTHONPATH", site + File.pathSeparator + repository.resolve("mine"));

        expect(1, "path: .*F1 .*fell by 33", "--python=path.py", "--python=finder.py");
        assertThat(Files.readString(repository.resolve("target/gate/summary.md")))
                .contains("finder: mean F1 fell by 11");
    }

    @Test
    void aPluginThatReadsChangedWeightsFromTheWorkingFolderCannotPass() {
        WholeFile.writeString(repository.resolve("weights.txt"), "");
        start(Language.JAVA);
        variables.put("IN_ITS_OWN_PROCESS", "yes");
        expect(0, "mine: mean F1 stayed at 100", write("mine"));

        WholeFile.writeString(repository.resolve("weights.txt"), "1");
        expect(1, "Could not tell for mine: the old plugin reads files of the working tree", write("mine"));
    }

    @Test
    void anAllocationForEachFrameFailsWithNoBaseline() {
        start(Language.JAVA);
        expect(1, "mine: allocates \\d+.*--bytes-margin", write("mine", "LEAKS=true"), "--only=allocation");
    }

    @Test
    void aBaselineOfTheUsersHoldsTheirEstimatorAlone() {
        start(Language.JAVA);
        assertThat(pitchbench("gate", write("mine"), "--corpus=" + corpora, "--baseline=kept", "--accept"))
                .isZero();

        assertThat(repository.resolve("kept/accuracy.csv"))
                .content()
                .contains("mine,high")
                .doesNotContain("yin");
        assertThat(repository.resolve("target/gate/gate.xml")).exists();
        assertThat(RunFolder.read(repository.resolve("target/gate")).accuracy().details())
                .isNotEmpty()
                .allMatch(detail -> detail.sound().pcm16().isEmpty());
        assertThat(corpora.resolve("checkout")).doesNotExist();
    }
}
