package org.pitchbench.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Evaluator;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Catalog;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.CorpusOptions;
import org.pitchbench.reports.shared.data.Notice;
import scala.Tuple2;

/** On an executor: one trial to its counts. A trial with a failure goes to the driver instead, and stays unfinished. */
final class CompareTask implements FlatMapFunction<Tuple2<String, CompareTask.Work>, Row> {
    static final StructType SCHEMA = StructType.fromDDL("key STRING, results BINARY, kernel STRING");
    private static final long serialVersionUID = 1;

    record Work(RemoteRecording recording, String condition) implements Serializable {}

    record Unfinished(String key, String recording, Results results) implements Serializable {}

    private final Store store;
    private final JobOptions options;
    private final List<String> variants;
    private final @Nullable Pattern speaker;
    private final long seed;
    private final CollectionAccumulator<Unfinished> unfinished;
    private transient @Nullable Evaluator evaluator;
    private transient @Nullable Map<String, Condition> conditions;

    CompareTask(
            Store store,
            JobOptions options,
            List<String> variants,
            @Nullable Pattern speaker,
            long seed,
            CollectionAccumulator<Unfinished> unfinished) {
        this.store = store;
        this.options = options;
        this.variants = variants;
        this.speaker = speaker;
        this.seed = seed;
        this.unfinished = unfinished;
    }

    static List<Tracker> trackers(List<String> variants) {
        return variants.stream().map(Catalog.standard()::tracker).toList();
    }

    @Override
    public Iterator<Row> call(Tuple2<String, Work> item) {
        Results results = judge(item._2());
        if (results.hasBadInput() || results.notices().stream().anyMatch(each -> each.kind() == Notice.Kind.FAILURE)) {
            unfinished.add(new Unfinished(item._1(), item._2().recording().address(), results));
            return Collections.emptyIterator();
        }
        return List.of(RowFactory.create(item._1(), SerializationUtils.serialize(results), KernelInUse.name()))
                .iterator();
    }

    private Results judge(Work work) {
        if (evaluator == null || conditions == null) {
            // A comparison numbers trackers that share a name, as the driver's does.
            evaluator = new Evaluator(new ComparisonPlan(trackers(variants), List.of(), seed).trackers(), Cache.NONE);
            conditions = new HashMap<>();
        }
        Condition condition = conditions.computeIfAbsent(work.condition(), Condition::parse);
        RemoteRecording recording = work.recording();
        try (TempFolder scratch = new TempFolder()) {
            Corpus alone = recording.fetch(store, scratch, new CorpusOptions(options.channel, speaker));
            return evaluator.judge(new Trial(
                    recording.corpus(), alone.entries().get(0), options.over(alone.settings()), condition, seed));
        } catch (InputException e) {
            CorpusEntry unreadable = CorpusEntry.of(
                    recording.name(),
                    () -> {
                        throw e;
                    },
                    () -> {
                        throw e;
                    });
            return evaluator.judge(new Trial(recording.corpus(), unreadable, Settings.DEFAULT, condition, seed));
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
