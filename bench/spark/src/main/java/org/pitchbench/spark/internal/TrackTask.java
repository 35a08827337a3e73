package org.pitchbench.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.spark.internal.JobFolder.Failure;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/** On an executor: one recording to a row for each of the variants that it still lacks. */
final class TrackTask implements FlatMapFunction<Tuple2<String, List<String>>, Row> {
    static final StructType SCHEMA = StructType.fromDDL("recording STRING, variant STRING, time ARRAY<DOUBLE>,"
            + " f0 ARRAY<DOUBLE>, confidence ARRAY<DOUBLE>, guess ARRAY<DOUBLE>, columns MAP<STRING, ARRAY<DOUBLE>>,"
            + " warnings ARRAY<STRING>, kernel STRING, origin STRING");

    private final Store store;
    private final ShippedTrackers trackers;
    private final TrackOrigins origins;
    private final AnalysisOptions analysis;
    private final CollectionAccumulator<Failure> failures;

    TrackTask(
            Store store,
            ShippedTrackers trackers,
            TrackOrigins origins,
            AnalysisOptions analysis,
            CollectionAccumulator<Failure> failures) {
        this.store = store;
        this.trackers = trackers;
        this.origins = origins;
        this.analysis = analysis;
        this.failures = failures;
    }

    @Override
    public Iterator<Row> call(Tuple2<String, List<String>> work) throws IOException {
        TrackerRegistry registry = trackers.registry();
        String recording = work._1();
        List<Row> rows = new ArrayList<>();
        try (TempFolder scratch = new TempFolder()) {
            Path file = new Path(recording);
            java.nio.file.Path copy = Store.copies(scratch).resolve(Store.portableName(file));
            // Before the copy, so that a change during it is noticed by the next run.
            String state = store.state(file).orElse("");
            store.fetch(file, copy);
            Audio audio = analysis.open(copy);
            for (String variant : work._2()) {
                try {
                    rows.add(row(recording, registry.tracker(variant), audio, origins.of(state, variant)));
                } catch (SettingsException e) {
                    failures.add(new Failure(recording, variant + ": " + e.getMessage()));
                }
            }
        } catch (InputException | IllegalArgumentException e) {
            failures.add(new Failure(recording, Store.withoutScratch(String.valueOf(e.getMessage()))));
        }
        return rows.iterator();
    }

    private Row row(String recording, Tracker tracker, Audio audio, String origin) {
        Track track = tracker.collect(new TrackerInput(
                "",
                Store.portableName(new Path(recording)),
                audio,
                analysis.settings().withThreads(1)));
        Map<String, double[]> columns = new HashMap<>();
        for (String name : track.columns()) {
            int index = track.columns().indexOf(name);
            columns.put(name, column(track, row -> track.column(row, index)));
        }
        return RowFactory.create(
                recording,
                tracker.name(),
                column(track, track::timeSeconds),
                column(track, track::f0Hz),
                column(track, track::confidence),
                column(track, track::guessHz),
                CollectionConverters.asScala(columns),
                audio.warnings().stream().map(Store::withoutScratch).toArray(String[]::new),
                KernelInUse.name(),
                origin);
    }

    private static double[] column(Track track, IntToDoubleFunction value) {
        return IntStream.range(0, track.size()).mapToDouble(value).toArray();
    }
}
