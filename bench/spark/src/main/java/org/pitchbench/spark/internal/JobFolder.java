package org.pitchbench.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.DataSource;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Inputs;
import scala.Function1;
import scala.Tuple2;

/** A job's output: a table of finished work that grows commit by commit, and a table of this run's errors. */
final class JobFolder {
    static final String ERRORS = "errors";
    private static final String STAMP = "job.txt";
    private static final String FORMAT = "pitchbench-spark format 1: ";
    private static final String RELEASE = " by release [^,]*";
    private static final int LONGEST_STAMP_BYTES = 400;
    private static final int TASKS_PER_CORE = 20;

    /** A row of the error table. */
    record Failure(String recording, String message) implements Serializable {}

    private final SparkSession spark;
    private final Store store;
    private final JobOptions options;
    private final Path folder;
    private final Path table;
    private final StructType schema;

    JobFolder(SparkSession spark, Store store, JobOptions options, String tableName, StructType schema)
            throws IOException {
        this.spark = spark;
        this.store = store;
        this.options = options;
        this.folder = store.qualified(options.output);
        this.table = file(tableName);
        this.schema = schema;
    }

    Path file(String name) {
        return new Path(folder, name);
    }

    /** A reader that takes a path as it stands, and not as a pattern. */
    static DataFrameReader reader(SparkSession spark) {
        return spark.read().option(DataSource.GLOB_PATHS_KEY(), false);
    }

    /** Takes the folder for a job, if it is empty or holds a run of the same one. Warns if another release began it. */
    Optional<String> claim(String job) throws IOException {
        FileSystem system = store.of(folder);
        Optional<String> warning = Optional.empty();
        if (system.exists(file(STAMP))) {
            try (InputStream in = system.open(file(STAMP))) {
                String stamp = new String(in.readNBytes(LONGEST_STAMP_BYTES), UTF_8).strip();
                if (!stamp.replaceFirst(RELEASE, "").equals(FORMAT + job.replaceFirst(RELEASE, ""))) {
                    throw new SettingsException(
                            folder + " holds another job (" + Inputs.printable(stamp) + ")",
                            "Use the same settings, or another folder");
                }
                if (!stamp.equals(FORMAT + job)) {
                    warning = Optional.of(folder + " was begun by another release (" + Inputs.printable(stamp)
                            + "). Its tracks with no origin are kept, and may differ from this release's.");
                }
            }
        } else if (system.exists(folder) && system.listStatus(folder).length > 0) {
            throw new SettingsException(folder + " is not empty, and not from a job", "Name a new folder");
        } else {
            store.put((FORMAT + job + "\n").getBytes(UTF_8), file(STAMP));
        }
        // Hadoop would commit a killed run's leftovers along with the next run's work, and so give rows twice.
        system.delete(new Path(table, "_temporary"), true);
        system.mkdirs(table);
        return warning;
    }

    /** The work that is finished as of now. */
    Dataset<Row> finished() {
        return reader(spark).schema(schema).parquet(table.toString());
    }

    /**
     * Takes out the finished rows that agree with one of these in all its columns, by writing their files again. A run
     * that is killed meanwhile can lose other rows of those files, which are then redone, but never has a row twice.
     */
    void drop(Dataset<Row> rows) throws IOException {
        FileSystem system = store.of(folder);
        Path kept = file("_kept");
        system.delete(kept, true);
        String[] columns = rows.columns();
        Dataset<Row> placed = finished().withColumn("file", functions.col("_metadata.file_name"));
        List<String> files = placed.join(rows.cache(), columns, "left_semi")
                .select("file")
                .distinct()
                .as(Encoders.STRING())
                .collectAsList();
        if (!files.isEmpty()) {
            // Not by naming the files: Spark reads each of n paths n times if they look like patterns but are none.
            placed.where(functions.col("file").isInCollection(files))
                    .join(rows, columns, "left_anti")
                    .selectExpr(schema.fieldNames())
                    .write()
                    .parquet(kept.toString());
            for (String name : files) {
                system.delete(new Path(table, name), false);
            }
            for (FileStatus part :
                    system.listStatus(kept, path -> path.getName().startsWith("part-"))) {
                store.move(part.getPath(), new Path(table, part.getPath().getName()));
            }
            system.delete(kept, true);
        }
        rows.unpersist();
    }

    /** Does the work, and gives the number of its items. A run that is killed loses one commit's tasks at most. */
    <T> long append(JavaPairRDD<String, T> pending, FlatMapFunction<Tuple2<String, T>, Row> task) {
        long items = pending.count();
        int cores = spark.sparkContext().defaultParallelism();
        int tasks = Math.toIntExact(Math.max(Math.min(items, cores), (items + options.perTask - 1) / options.perTask));
        // By key, not round robin, so that a task which is run again after a loss gets the same items.
        JavaRDD<Row> rows = pending.partitionBy(new HashPartitioner(tasks)).flatMap(task);
        for (int done = 0; done < tasks; ) {
            int first = done;
            int count = options.perCommit == null
                    ? TASKS_PER_CORE * spark.sparkContext().defaultParallelism()
                    : options.perCommit;
            PartitionPruningRDD<Row> some =
                    PartitionPruningRDD.create(rows.rdd(), (Function1<Object, Object> & Serializable)
                            index -> (Integer) index >= first && (Integer) index - first < count);
            spark.createDataFrame(some, schema).write().mode(SaveMode.Append).parquet(table.toString());
            done += some.getNumPartitions();
        }
        return items;
    }

    /** Replaces the last run's errors. Work that failed is not finished, so each run tries it again. */
    void writeErrors(List<Failure> failures) {
        spark.createDataFrame(
                        failures.stream()
                                .map(failure -> RowFactory.create(failure.recording(), failure.message()))
                                .toList(),
                        StructType.fromDDL("recording STRING, message STRING"))
                .coalesce(1)
                .write()
                .mode(SaveMode.Overwrite)
                .parquet(file(ERRORS).toString());
    }
}
