package org.pitchbench.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.scores.shared.Notice;
import scala.Tuple2;

/** On an executor: one trial to its counts. A trial with a failure goes to the driver instead, and stays unfinished. */
final class CompareTask implements FlatMapFunction<Tuple2<String, CompareTask.Work>, Row> {
    static final StructType SCHEMA = StructType.fromDDL("key STRING, results BINARY, kernel STRING");
    private static final long serialVersionUID = 1;

    record Work(RemoteRecording recording, String condition) implements Serializable {}

    record Unfinished(String key, String recording, Results results) implements Serializable {}

    private final Store store;
    private final PlanOptions asked;
    private final ShippedTrackers shipped;
    private final String keptTracks;
    private final CollectionAccumulator<Unfinished> unfinished;
    private transient @Nullable List<Tracker> trackers;
    private transient @Nullable Map<String, Condition> conditions;

    CompareTask(
            Store store,
            PlanOptions asked,
            ShippedTrackers shipped,
            String keptTracks,
            CollectionAccumulator<Unfinished> unfinished) {
        this.store = store;
        this.asked = asked;
        this.shipped = shipped;
        this.keptTracks = keptTracks;
        this.unfinished = unfinished;
    }

    @Override
    public Iterator<Row> call(Tuple2<String, Work> item) throws IOException {
        Results results = judge(item._2());
        if (results.hasBadInput() || results.notices().stream().anyMatch(Notice::countsAgainst)) {
            unfinished.add(new Unfinished(item._1(), item._2().recording().address(), results));
            return Collections.emptyIterator();
        }
        return List.of(RowFactory.create(item._1(), SerializationUtils.serialize(results), KernelInUse.name()))
                .iterator();
    }

    private Results judge(Work work) throws IOException {
        if (trackers == null || conditions == null) {
            trackers = shipped.registry().trackers();
            conditions = new HashMap<>();
        }
        Condition condition = conditions.computeIfAbsent(work.condition(), Condition::parse);
        RemoteRecording recording = work.recording();
        try (TempFolder scratch = new TempFolder()) {
            Runner runner =
                    new Runner(Evaluation.withUsualScorers(asked.plan(trackers, List.of(), scratch.file("run"))));
            Results results = runner.run(trial(recording, condition, scratch));
            Path kept = scratch.file("run").resolve(PlanOptions.KEPT_TRACKS);
            if (Files.exists(kept)) {
                store.putAll(kept, new org.apache.hadoop.fs.Path(keptTracks));
            }
            return results;
        }
    }

    /** A recording that cannot be copied becomes one that cannot be read, which the runner lists. */
    private Trial trial(RemoteRecording recording, Condition condition, TempFolder scratch) {
        try {
            Corpus alone = recording.fetch(store, scratch, asked);
            return new Trial(
                    recording.corpus(),
                    alone.entries().get(0),
                    asked.analysis.over(alone.settings()),
                    condition,
                    asked.data.seed);
        } catch (InputException e) {
            CorpusEntry unreadable = CorpusEntry.of(
                    recording.name(),
                    () -> {
                        throw e;
                    },
                    () -> Tracker.SILENT);
            return new Trial(recording.corpus(), unreadable, Settings.DEFAULT, condition, asked.data.seed);
        }
    }

    /** The reverse of what a task stores. The table is a file that anyone may have changed, so classes are limited. */
    static Results read(Row row) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(row.getAs("results")))) {
            in.setObjectInputFilter(
                    ObjectInputFilter.Config.createFilter("org.pitchbench.**;java.util.*;java.lang.*;!*"));
            return (Results) in.readObject();
        }
    }
}
