package org.pitchbench.spark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.compare.Runner;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Condition;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.folder.RunFolder;
import org.pitchbench.spark.internal.CompareTask.Unfinished;
import org.pitchbench.spark.internal.CompareTask.Work;
import org.pitchbench.spark.internal.JobFolder.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import scala.Tuple2;

@Command(name = "compare", description = "Runs, scores and ranks estimators, and writes a report.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareJob implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--corpus", paramLabel = "DIR", required = true, description = "A corpus. Repeatable.")
    List<String> folders = new ArrayList<>();

    @Option(
            names = "--condition",
            paramLabel = "C",
            description = "A condition or a grid (default: clean). Repeatable.")
    List<String> conditions = new ArrayList<>();

    @Option(names = "--speaker", paramLabel = "REGEX", description = "Finds the speaker in a recording's name.")
    @Nullable
    Pattern speaker;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all that is random (default: 1).")
    long seed = ComparisonPlan.USUAL_SEED;

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public Integer call() throws IOException {
        options.check();
        List<String> variants = options.variantsOr(Catalog.standard().ourNames());
        List<Condition> parsed = (conditions.isEmpty() ? List.of("clean") : conditions)
                .stream()
                        .flatMap(grid -> Grid.expand(grid).stream())
                        .map(Condition::parse)
                        .toList();
        SparkSession spark =
                SparkSession.builder().appName("pitchbench compare").getOrCreate();
        Store store = new Store(spark.sparkContext().hadoopConfiguration());
        try (RemoteCorpora corpora = new RemoteCorpora(store, options, speaker)) {
            for (String folder : folders) {
                corpora.add(folder);
            }
            ComparisonPlan comparison =
                    new ComparisonPlan(CompareTask.trackers(variants), TestSet.each(corpora.corpora(), parsed), seed);
            Origin origin = comparison.origin(Stream.concat(
                            Stream.of(spec.root().name()),
                            spec.root().commandLine().getParseResult().originalArgs().stream())
                    .toList());
            JobFolder folder = new JobFolder(spark, store, options, "scored", CompareTask.SCHEMA);
            folder.claim("compare");

            List<Tuple2<String, Work>> work = work(comparison, corpora.recordings(), parsed);
            JavaPairRDD<String, Work> all =
                    JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelizePairs(work);
            CollectionAccumulator<Unfinished> unfinished = spark.sparkContext().collectionAccumulator();
            long tried = folder.append(
                    all.subtractByKey(folder.finished()
                            .select("key")
                            .javaRDD()
                            .mapToPair(row -> new Tuple2<>(row.getString(0), 0))),
                    new CompareTask(store, options, variants, speaker, seed, unfinished));
            JavaRDD<Row> scored = folder.finished()
                    .javaRDD()
                    .mapToPair(row -> new Tuple2<>(row.getString(0), row))
                    .reduceByKey((one, same) -> one)
                    .join(all)
                    .map(joined -> joined._2()._1());
            List<String> kernels =
                    scored.map(row -> row.<String>getAs("kernel")).distinct(1).collect();
            Results results =
                    scored.map(CompareTask::read).treeAggregate(new Results(), Results::merge, Results::merge);
            List<Failure> errors = takeIn(unfinished.value(), results);
            folder.writeErrors(errors);

            Run run = withoutScratch(new Runner(comparison, 1, Cache.NONE)
                    .report(withKernels(origin, kernels), results, new Timings(), List.of(), ""));
            write(run, store, folder);
            spec.commandLine().getErr().print(Printout.notices(run.notices()));
            spec.commandLine().getErr().flush();
            spec.commandLine()
                    .getOut()
                    .println(Printout.results(run) + "Ran " + tried + " trials, skipped " + (work.size() - tried)
                            + " as finished, and listed " + errors.size() + " in " + folder.file(JobFolder.ERRORS));
        }
        return 0;
    }

    /** Each trial under a key that changes with anything that could change its counts. */
    private List<Tuple2<String, Work>> work(
            ComparisonPlan comparison, List<RemoteRecording> recordings, List<Condition> parsed) {
        List<Tuple2<String, Work>> work = new ArrayList<>();
        for (Condition condition : parsed) {
            Digest shared = new Digest()
                    .text(Arrays.asList(options.minHz, options.maxHz, options.hopMs, options.channel, speaker, seed)
                            .toString())
                    .text(condition.name());
            condition.files().forEach(file -> shared.audio(Audio.open(file, 1)));
            comparison
                    .trackers()
                    .forEach(tracker ->
                            shared.text(tracker.name() + tracker.source().version()));
            String start = shared.hex();
            for (RemoteRecording recording : recordings) {
                String key = new Digest().text(start).text(recording.toString()).hex();
                work.add(new Tuple2<>(key, new Work(recording, condition.name())));
            }
        }
        return work;
    }

    private static List<Failure> takeIn(List<Unfinished> reported, Results results) {
        // A task that ran twice may have reported twice.
        Map<String, Unfinished> byKey = new TreeMap<>();
        reported.forEach(trial -> byKey.put(trial.key(), trial));
        byKey.values().forEach(trial -> results.merge(trial.results()));
        return byKey.values().stream()
                .flatMap(trial -> trial.results().notices().stream()
                        .map(notice -> new Failure(
                                trial.recording(), notice.subject() + ": " + Store.withoutScratch(notice.message()))))
                .distinct()
                .toList();
    }

    /** The executors tracked the recordings, and need not have the driver's kernel. */
    private static Origin withKernels(Origin driver, List<String> kernels) {
        String kernel =
                kernels.isEmpty() ? "unknown" : kernels.stream().sorted().collect(Collectors.joining(" and "));
        return new Origin(
                driver.started(),
                driver.commit(),
                driver.jdk(),
                driver.processor(),
                kernel,
                driver.command(),
                driver.seeds(),
                driver.parameters());
    }

    private static Run withoutScratch(Run run) {
        List<Notice> notices = run.notices().stream()
                .map(notice -> new Notice(notice.kind(), notice.subject(), Store.withoutScratch(notice.message())))
                .distinct()
                .toList();
        return run.withNotices(notices);
    }

    private static void write(Run run, Store store, JobFolder folder) throws IOException {
        try (TempFolder scratch = new TempFolder()) {
            RunFolder.write(scratch.file("run"), run);
            try (Stream<Path> files = Files.list(scratch.file("run"))) {
                for (Path file : files.toList()) {
                    store.put(Files.readAllBytes(file), folder.file(String.valueOf(file.getFileName())));
                }
            }
        }
    }
}
