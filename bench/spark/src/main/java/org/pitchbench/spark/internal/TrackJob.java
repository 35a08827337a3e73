package org.pitchbench.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.spark.internal.JobFolder.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import scala.Tuple2;

@Command(name = "track", description = "Tracks recordings into a Parquet table.", sortOptions = false)
final class TrackJob implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "GLOB", description = "Recordings, or folders of them.")
    List<String> globs = new ArrayList<>();

    @Option(names = "--manifest", paramLabel = "FILE", description = "A text file with a recording on each line.")
    List<String> manifests = new ArrayList<>();

    @Mixin
    TrackerOptions trackers = new TrackerOptions();

    @Mixin
    AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    JobOptions options = new JobOptions();

    @Override
    public Integer call() throws IOException {
        options.check(analysis.channel);
        if (globs.isEmpty() && manifests.isEmpty()) {
            throw new SettingsException("no recordings are named", "Give a glob, or --manifest");
        }
        Settings settings = analysis.settings();
        List<Tracker> chosen;
        try (TrackerRegistry registry = trackers.registry()) {
            chosen = (trackers.variants.isEmpty()
                            ? Stream.of(
                                    registry.onlyVariant(Estimator.standard().variant()))
                            : trackers.variants.stream().flatMap(grid -> Grid.expand(grid).stream()))
                    .map(registry::tracker)
                    .toList();
        }
        List<String> variants = chosen.stream().map(Tracker::name).distinct().toList();
        SparkSession spark = SparkSession.builder().appName("pitchbench track").getOrCreate();
        Store store = new Store(spark.sparkContext().hadoopConfiguration());
        JavaPairRDD<String, Boolean> recordings = recordings(spark, store)
                .mapToPair(recording -> new Tuple2<>(recording, true))
                .reduceByKey(Boolean::logicalOr);
        JobFolder folder = new JobFolder(spark, store, options, "tracks", TrackTask.SCHEMA);
        folder.claim("track by release " + Estimator.class.getPackage().getImplementationVersion() + ", " + settings
                        + (analysis.channel == null ? "" : ", channel " + analysis.channel))
                .ifPresent(warning -> spec.commandLine().getErr().println("pitchbench: warning: " + warning));

        TrackOrigins origins = new TrackOrigins(store, chosen, settings);
        folder.drop(stale(folder, recordings, origins));
        JavaPairRDD<String, List<String>> pending = recordings
                .leftOuterJoin(folder.finished()
                        .select("recording", "variant")
                        .javaRDD()
                        .mapToPair(row -> new Tuple2<>(row.getString(0), row.getString(1)))
                        .groupByKey())
                .mapValues(joined -> missing(variants, joined._2().or(List.of())))
                .filter(recording -> !recording._2().isEmpty());
        CollectionAccumulator<Failure> failures = spark.sparkContext().collectionAccumulator();
        ShippedTrackers shipped = new ShippedTrackers(spark, trackers, chosen);
        long tried = folder.append(pending, new TrackTask(store, shipped, origins, analysis, failures));
        List<Failure> errors = failures.value().stream().distinct().toList();
        folder.writeErrors(errors);
        long failed = errors.stream().map(Failure::recording).distinct().count();
        spec.commandLine()
                .getOut()
                .println("Tracked " + (tried - failed) + ", skipped " + (recordings.count() - tried)
                        + " as finished, and listed " + failed + " in " + folder.file(JobFolder.ERRORS));
        return 0;
    }

    /** The finished tracks of these recordings that would now be different. */
    private static Dataset<Row> stale(JobFolder folder, JavaPairRDD<String, Boolean> recordings, TrackOrigins origins) {
        Dataset<Row> finished = folder.finished().select("recording", "variant", "origin");
        JavaRDD<Row> stale = finished.javaRDD()
                .keyBy(row -> row.getString(0))
                .join(recordings)
                .map(joined -> joined._2()._1())
                .filter(row -> origins.isStale(row.getString(0), row.getString(1), row.getString(2)));
        return finished.sparkSession().createDataFrame(stale, finished.schema());
    }

    private static List<String> missing(List<String> variants, Iterable<String> finished) {
        List<String> missing = new ArrayList<>(variants);
        finished.forEach(missing::remove);
        return missing;
    }

    private JavaRDD<String> recordings(SparkSession spark, Store store) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        List<String> found = new ArrayList<>();
        for (String glob : globs) {
            found.addAll(matches(store, glob));
        }
        JavaRDD<String> recordings = context.parallelize(found);
        for (String manifest : manifests) {
            Path file = store.qualified(manifest);
            if (!store.of(file).exists(file)) {
                throw new InputException(manifest, "there is no such file", "Check the path");
            }
            String beside = file.getParent().toString();
            recordings = recordings.union(JobFolder.reader(spark)
                    .textFile(file.toString())
                    .javaRDD()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> resolved(beside, line)));
        }
        return recordings;
    }

    /** A line that is no path stays as it is, to be listed as an error by the task that gets it. */
    private static String resolved(String folder, String line) {
        try {
            return new Path(new Path(folder), Store.parse(line)).toString();
        } catch (IllegalArgumentException e) {
            return line;
        }
    }

    private static List<String> matches(Store store, String glob) throws IOException {
        List<String> recordings = new ArrayList<>();
        for (FileStatus match : Glob.matches(store, glob)) {
            for (FileStatus file : match.isDirectory() ? store.filesUnder(match.getPath()) : List.of(match)) {
                if (!match.isDirectory()
                        || AudioInputs.isNamedAsAudio(java.nio.file.Path.of(Store.portableName(file.getPath())))) {
                    recordings.add(file.getPath().toString());
                }
            }
        }
        if (recordings.isEmpty()) {
            throw new InputException(glob, "matches no recording", "Check the path");
        }
        return recordings;
    }
}
