package org.pitchbench.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Condition;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.spark.internal.CompareTask.Unfinished;
import org.pitchbench.spark.internal.CompareTask.Work;
import org.pitchbench.spark.internal.JobFolder.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import scala.Tuple2;

@Command(name = "compare", description = "Runs, scores and ranks estimators, and writes a report.", sortOptions = false)
final class CompareJob implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    PlanOptions asked = new PlanOptions();

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public Integer call() throws IOException {
        options.check(asked.analysis.channel);
        if (asked.data.folders.isEmpty()) {
            throw new SettingsException("no corpus is named", "Give --corpus DIR");
        }
        List<Condition> parsed = TestSet.conditions(asked.data.conditions);
        SparkSession spark =
                SparkSession.builder().appName("pitchbench compare").getOrCreate();
        Store store = new Store(spark.sparkContext().hadoopConfiguration());
        try (TrackerRegistry registry = asked.registry();
                RemoteCorpora corpora = new RemoteCorpora(store, asked)) {
            for (String folder : asked.data.folders) {
                corpora.add(folder);
            }
            Plan whole = asked.plan(registry.trackers(), TestSet.each(corpora.corpora(), parsed), Path.of(""));
            List<String> command = Stream.concat(
                            Stream.of(spec.root().name()),
                            spec.root().commandLine().getParseResult().originalArgs().stream())
                    .toList();
            Evaluation evaluation = new Evaluation(whole, command).showing(asked.details, List.of());
            JobFolder folder = new JobFolder(spark, store, options, "scored", CompareTask.SCHEMA);
            folder.claim("compare");

            List<Tuple2<String, Work>> work = work(whole, corpora.recordings(), parsed);
            JavaPairRDD<String, Work> all =
                    JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelizePairs(work);
            CollectionAccumulator<Unfinished> unfinished = spark.sparkContext().collectionAccumulator();
            long tried = folder.append(
                    all.subtractByKey(folder.finished()
                            .select("key")
                            .javaRDD()
                            .mapToPair(row -> new Tuple2<>(row.getString(0), 0))),
                    new CompareTask(
                            store,
                            asked,
                            new ShippedTrackers(spark, asked, whole.trackers()),
                            folder.file(PlanOptions.KEPT_TRACKS).toString(),
                            unfinished));
            JavaRDD<Row> scored = folder.finished()
                    .javaRDD()
                    .mapToPair(row -> new Tuple2<>(row.getString(0), row))
                    .reduceByKey((one, same) -> one)
                    .join(all)
                    .map(joined -> joined._2()._1());
            // The executors tracked the recordings, and need not have the driver's kernel.
            List<String> kernels =
                    scored.map(row -> row.<String>getAs("kernel")).distinct(1).collect();
            Results results =
                    scored.map(CompareTask::read).treeAggregate(new Results(), Results::merge, Results::merge);
            List<Failure> errors = takeIn(unfinished.value(), results);
            folder.writeErrors(errors);

            Run run = withoutScratch(evaluation.report(
                    results, kernels.isEmpty() ? "unknown" : String.join(" and ", new TreeSet<>(kernels))));
            write(run, store, folder);
            spec.commandLine().getErr().print(Terminal.notices(run.notices()));
            spec.commandLine().getErr().flush();
            spec.commandLine()
                    .getOut()
                    .println(Terminal.results(run) + "Ran " + tried + " trials, skipped " + (work.size() - tried)
                            + " as finished, and listed " + errors.size() + " in " + folder.file(JobFolder.ERRORS));
        }
        return 0;
    }

    /** Each trial under a key that changes with anything that could change its counts. */
    private List<Tuple2<String, Work>> work(Plan whole, List<RemoteRecording> recordings, List<Condition> parsed) {
        List<Tuple2<String, Work>> work = new ArrayList<>();
        for (Condition condition : parsed) {
            Digest shared = new Digest()
                    .text(asked.trialSettings())
                    .code(Digest.placeOf(Runner.class))
                    .text(condition.name());
            condition.files().forEach(file -> shared.audio(Audio.open(file, 1)));
            // What a tracker of no known version did is never taken as finished.
            whole.trackers()
                    .forEach(tracker -> shared.text(tracker.name()
                            + tracker.backend()
                                    .version()
                                    .orElseGet(() -> UUID.randomUUID().toString())));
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
            store.putAll(scratch.file("run"), folder.file("."));
        }
    }
}
