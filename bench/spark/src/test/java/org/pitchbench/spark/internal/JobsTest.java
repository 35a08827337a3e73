package org.pitchbench.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.CorpusOptions;
import org.pitchbench.reference.shared.synthetic.RandomScene;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.reports.shared.RunFolder;

class JobsTest {
    private static final List<String> NAMES = List.of("a_1", "b_1", "c_1", "d_1", "e_1", "deep/e 2");
    private static SparkSession spark;

    @TempDir
    Path folder;

    private Path corpus;
    private Path output;

    @BeforeAll
    static void startSpark() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @BeforeEach
    void writeACorpusWithOneBadFile() throws IOException {
        corpus = folder.resolve("my voices");
        output = folder.resolve("out");
        for (String name : NAMES) {
            RandomScene scene = RandomScene.of(RandomScene.Kind.SPEECH, NAMES.indexOf(name));
            WavWriter.write16(
                    corpus.resolve(name + ".wav"),
                    scene.audio().samples(),
                    scene.audio().sampleRateHz());
            TrackFiles.write(corpus.resolve(name + ".f0.csv"), scene.reference());
        }
        Files.writeString(corpus.resolve("bad.wav"), "<html>Not found</html>");
        Files.copy(corpus.resolve("a_1.f0.csv"), corpus.resolve("bad.f0.csv"));
        Files.writeString(corpus.resolve("corpus.properties"), "min=55\nmax=500\n");
    }

    private String run(int status, String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        String[] call = Stream.concat(Stream.of(arguments), Stream.of("-o", output.toString()))
                .toArray(String[]::new);
        assertThat(Jobs.run(writer, writer, call)).as(printed::toString).isEqualTo(status);
        return printed.toString();
    }

    private List<Row> table(String name) {
        return JobFolder.reader(spark).parquet(output.resolve(name).toString()).collectAsList();
    }

    private void mendTheBadFile() throws IOException {
        Files.copy(corpus.resolve("a_1.wav"), corpus.resolve("bad.wav"), StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void tracksAsTheLibraryDoesAndRedoesOnlyWhatIsMissing() throws IOException {
        assertThat(run(
                        0,
                        "track",
                        corpus.toString(),
                        corpus + "/a*.wav",
                        "-e",
                        "warp",
                        "--per-task=2",
                        "--per-commit=2"))
                .contains("Tracked 6, skipped 0 as finished, and listed 1");
        assertThat(table("errors")).singleElement().satisfies(error -> {
            assertThat(error.getString(0)).isEqualTo("file:" + corpus + "/bad.wav");
            assertThat(error.getString(1)).startsWith("bad.wav: is a web page");
        });
        assertThat(table("tracks")).hasSize(NAMES.size()).allSatisfy(row -> {
            Track local = Estimator.of("warp")
                    .track(Audio.open(Path.of(row.getString(0).substring("file:".length()))));
            assertThat(local).map(each -> each.timeSeconds()).isEqualTo(row.getList(row.fieldIndex("time")));
            assertThat(local).map(each -> each.f0Hz()).isEqualTo(row.getList(row.fieldIndex("f0")));
            assertThat(row.getJavaMap(row.fieldIndex("columns"))).containsOnlyKeys("slope");
            assertThat(row.<String>getAs("kernel")).isEqualTo("vector");
        });

        mendTheBadFile();
        Path manifest =
                Files.writeString(corpus.resolve("list.txt"), "# ours\r\na_1.wav\r\n\r\nbad.wav\r\ngone.wav\r\n");
        assertThat(run(0, "track", "--manifest", manifest.toString(), "-e", "warp"))
                .contains("Tracked 1, skipped 1 as finished, and listed 1");
        assertThat(table("errors")).singleElement().asString().contains("gone.wav: is missing");
        assertThat(run(0, "track", corpus.toString(), "-e", "warp")).contains("Tracked 0, skipped 7");
        assertThat(run(0, "track", corpus.toString(), "-e", "warp", "-e", "yin"))
                .contains("Tracked 7, skipped 0");
        assertThat(table("tracks")).hasSize(14);
        assertThat(run(2, "track", corpus.toString(), "--hop=5")).contains("holds another job");
    }

    @Test
    void redoesTheTracksOfAChangedRecordingOrTrackerAndKeepsTheRest() throws IOException {
        output = folder.resolve("out [1]");
        Path worker = Files.writeString(folder.resolve("mine.sh"), "printf 'time,f0\\n0,100\\n0.01,100\\n' >$1");
        String[] call = {
            "track",
            corpus + "/[abc]_1.wav",
            "-e=yin",
            "-e=mine",
            "--command=mine=sh " + worker + " {output} {input}",
            "--depends=mine=" + worker
        };
        assertThat(run(0, call)).contains("Tracked 3");

        Files.copy(corpus.resolve("d_1.wav"), corpus.resolve("a_1.wav"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(run(0, call)).contains("Tracked 1, skipped 2");
        assertThat(Estimator.of("yin").track(Audio.open(corpus.resolve("d_1.wav"))))
                .map(row -> row.f0Hz())
                .isEqualTo(f0Of("a_1", "yin"));

        Files.writeString(worker, Files.readString(worker).replace("100", "200"));
        Files.delete(corpus.resolve("c_1.wav"));
        assertThat(run(0, call)).contains("Tracked 2, skipped 0");
        assertThat(f0Of("b_1", "mine")).contains(200.0).doesNotContain(100.0);
        assertThat(f0Of("c_1", "mine")).contains(100.0);
        assertThat(table("tracks")).hasSize(6);
    }

    private List<Double> f0Of(String name, String variant) {
        return table("tracks").stream()
                .filter(row -> row.getString(0).endsWith(name + ".wav")
                        && row.getString(1).equals(variant))
                .flatMap(row -> row.<Double>getList(row.fieldIndex("f0")).stream())
                .toList();
    }

    @Test
    void scoresAsTheLocalRunnerDoesAndRedoesOnlyWhatIsMissing() throws IOException {
        String[] call = {
            "compare",
            "--corpus",
            corpus.toString(),
            "-e",
            "yin",
            "-e",
            "acf",
            "--speaker",
            "^[^_]+",
            "--condition",
            "clean",
            "--condition",
            "white:snr=5",
            "--per-task=3",
            "--per-commit=3"
        };
        assertThat(run(0, call)).contains("Ran 14 trials, skipped 0 as finished, and listed 1");
        assertThat(table("errors"))
                .singleElement()
                .asString()
                .contains("Left out bad. my voices/bad.wav: is a web page");
        assertEqualsTheLocalRunner();

        assertThat(run(0, call)).contains("Ran 2 trials, skipped 12");
        assertEqualsTheLocalRunner();

        mendTheBadFile();
        Files.copy(corpus.resolve("b_1.wav"), corpus.resolve("c_1.wav"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(run(0, call)).contains("Ran 4 trials, skipped 10 as finished, and listed 0");
        assertEqualsTheLocalRunner();
    }

    private void assertEqualsTheLocalRunner() {
        Plan plan = Plan.of(
                new TrackerRegistry(Trackers.of("yin", "acf")).trackers(),
                TestSet.each(
                        List.of(Corpora.open(corpus, new CorpusOptions(null, Pattern.compile("^[^_]+")))),
                        List.of(Condition.CLEAN, Condition.parse("white:snr=5"))));
        Path local = folder.resolve("local");
        RunFolder.write(
                local, new Evaluation(plan, List.of()).run((done, all) -> {}).run());
        assertThat(output.resolve("accuracy.csv")).hasSameBinaryContentAs(local.resolve("accuracy.csv"));
        assertThat(output.resolve("files.csv")).hasSameBinaryContentAs(local.resolve("files.csv"));
        assertThat(RunFolder.read(output).figureGroups())
                .isEqualTo(RunFolder.read(local).figureGroups());
        assertThat(output.resolve(RunFolder.PAGE)).isNotEmptyFile();
    }

    @Test
    void refusesWrongCallsInALine() throws IOException {
        assertThat(run(3, "track", folder + "/nothing/*.wav"))
                .contains("matches no recording")
                .hasLineCount(1);
        assertThat(run(3, "compare", "--corpus", folder + "/nothing"))
                .contains("nothing")
                .hasLineCount(1);
        assertThat(run(2, "track", corpus.toString(), "-e", "nobody"))
                .contains("no estimator")
                .hasLineCount(1);
        assertThat(output).doesNotExist();

        Files.writeString(Files.createDirectory(output).resolve("errors"), "mine");
        assertThat(run(2, "track", corpus.toString())).contains("is not empty");
        assertThat(output.resolve("errors")).hasContent("mine");
    }

    @Test
    void anyNameIsTrackedIntoAnyFolderOfAnEarlierRelease() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("odd"));
        for (String name : List.of("Jos%C3%A9.wav", "12%3A30.wav")) {
            Files.copy(corpus.resolve("a_1.wav"), Path.of(URI.create(odd.toUri() + name)));
        }
        Path manifest = Files.writeString(odd.resolve("list[1].txt"), "12:30.wav\nJos\u00E9.wav\n");
        output = Files.createDirectory(folder.resolve("out [1]:a"));
        Files.writeString(
                output.resolve("job.txt"),
                "pitchbench-spark format 1: track by release 0.0.9, 50 to 1100 Hz every 10 ms\n");

        assertThat(run(0, "track", odd.toString(), odd + "/*.wav", "--manifest", manifest.toString(), "-e", "yin"))
                .contains("begun by another release", "Tracked 2, skipped 0 as finished, and listed 0");

        assertThat(table("tracks"))
                .map(row -> row.getString(0))
                .containsExactlyInAnyOrder("file:" + odd + "/Jos\u00E9.wav", "file:" + odd + "/12:30.wav");
        if (!System.getProperty("native.encoding").equals("UTF-8")) {
            assertThat(run(3, "compare", "--corpus", odd.toString()))
                    .contains("Jos\u00E9.wav: cannot be named", "LC_ALL");
        }
    }

    @Test
    void aFirstReleasesCountsArePassedOverAndTheRunNamesTheExecutorsKernel() throws IOException {
        Files.writeString(Files.createDirectory(output).resolve("job.txt"), "pitchbench-spark format 1: compare\n");
        String scored = output.resolve("scored").toString();
        spark.createDataFrame(
                        List.of(RowFactory.create("another build's key", new byte[] {1})),
                        StructType.fromDDL("key STRING, results BINARY"))
                .coalesce(1)
                .write()
                .parquet(scored);
        String[] call = {"compare", "--corpus", corpus.resolve("deep").toString(), "-e", "yin"};
        assertThat(run(0, call)).contains("Ran 1 trials");
        List<Row> asIfScalar = spark.read().schema(CompareTask.SCHEMA).parquet(scored).collectAsList().stream()
                .map(row -> RowFactory.create(row.get(0), row.get(1), "scalar"))
                .toList();
        spark.createDataFrame(asIfScalar, CompareTask.SCHEMA)
                .coalesce(1)
                .write()
                .mode("overwrite")
                .parquet(scored);

        assertThat(run(0, call)).contains("Ran 0 trials");

        assertThat(RunFolder.read(output).origin().kernel()).isEqualTo("scalar");
    }
}
