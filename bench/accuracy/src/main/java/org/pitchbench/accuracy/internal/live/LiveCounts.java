package org.pitchbench.accuracy.internal.live;

import java.io.Serializable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.pitchbench.accuracy.shared.tracker.BlockTimes;
import org.pitchbench.accuracy.shared.tracker.Feed.Streamed;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;
import org.pitchbench.scores.shared.LiveTrack;
import org.pitchbench.scores.shared.NoteEvents;
import org.pitchbench.scores.shared.Truth;

/** What one variant did live on one recording. One that gave no stream is unvoiced throughout. */
public record LiveCounts(
        Outcome outcome,
        String speaker,
        Map<Double, Counts> byDeadlineMs,
        double delaySeconds,
        double declaredDelaySeconds,
        Map<NoteEvents.Kind, List<Double>> latenciesSeconds,
        BlockTimes times,
        double stallSeconds)
        implements Serializable {
    public enum Outcome {
        STREAMED,
        FAILED,
        OFFLINE_ONLY
    }

    private static final double WORST_BLOCKS = 0.999;
    private static final int MS_PLACES = 2;

    /** A reference, ready to judge any number of streams. */
    record Judge(Truth truth, NoteEvents events, String speaker, List<Double> deadlinesMs) {
        Judge(Truth truth, String speaker, List<Double> deadlinesMs) {
            this(truth, new NoteEvents(truth), speaker, deadlinesMs);
        }

        LiveCounts count(Streamed streamed, double stallSeconds) {
            LiveTrack track = streamed.track();
            return new LiveCounts(
                    Outcome.STREAMED,
                    speaker,
                    byDeadline(track),
                    track.delaySeconds(streamed.blockSeconds()),
                    streamed.declaredDelaySeconds(),
                    events.latenciesSeconds(track),
                    streamed.times(),
                    stallSeconds);
        }

        LiveCounts without(Outcome why) {
            return new LiveCounts(
                    why,
                    speaker,
                    byDeadline(LiveTrack.SILENT),
                    Double.NaN,
                    Double.NaN,
                    Map.of(),
                    new BlockTimes(),
                    Double.NaN);
        }

        private Map<Double, Counts> byDeadline(LiveTrack track) {
            Counts[] counts = track.count(
                    truth, deadlinesMs.stream().mapToDouble(ms -> ms / 1000).toArray());
            Map<Double, Counts> byDeadline = new TreeMap<>();
            deadlinesMs.forEach(ms -> byDeadline.put(ms, counts[byDeadline.size()]));
            return byDeadline;
        }
    }

    Counts under(double deadlineMs) {
        return byDeadlineMs.getOrDefault(deadlineMs, Counts.UNKNOWN);
    }

    /** Unknown if no recording was streamed. */
    static Counts pooled(Collection<LiveCounts> recordings, double deadlineMs) {
        return recordings.stream().anyMatch(each -> each.outcome == Outcome.STREAMED)
                ? Counts.sum(
                        recordings.stream().map(each -> each.under(deadlineMs)).toList())
                : Counts.UNKNOWN;
    }

    /** The figures of some recordings together. */
    static LiveRow row(LiveRow.Kind kind, Cell cell, Collection<LiveCounts> recordings, LiveSettings settings) {
        SortedMap<Double, Double> f1 = new TreeMap<>();
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        if (recordings.stream().allMatch(each -> each.outcome == Outcome.OFFLINE_ONLY)) {
            return new LiveRow(kind, cell, f1, figures);
        }
        figures.put(Figure.DELAY_MS, longestMs(recordings, LiveCounts::delaySeconds));
        figures.put(Figure.DECLARED_DELAY_MS, longestMs(recordings, LiveCounts::declaredDelaySeconds));
        figures.put(Figure.BLOCK_MS, settings.blockMs());
        figures.put(Figure.FAILED_RECORDINGS, (double) recordings.stream()
                .filter(each -> each.outcome != Outcome.STREAMED)
                .count());
        if (kind != LiveRow.Kind.PROBE) {
            for (NoteEvents.Kind event : NoteEvents.Kind.values()) {
                figures.put(Figure.of(event), medianMs(recordings, event));
            }
        }
        if (kind == LiveRow.Kind.TEST_SET || kind == LiveRow.Kind.OVERALL) {
            for (double deadlineMs : settings.deadlinesMs()) {
                Counts pooled = pooled(recordings, deadlineMs);
                f1.put(deadlineMs, pooled.score(Score.F1));
                figures.put(Figure.VOICED_FRAMES, pooled.get(Counts.Count.REFERENCE_VOICED));
            }
            BlockTimes times = new BlockTimes();
            recordings.forEach(each -> times.add(each.times));
            figures.put(Figure.WORST_BLOCK_SHARE, 1000 * times.quantileSeconds(WORST_BLOCKS) / settings.blockMs());
            figures.put(Figure.STALL_MS, longestMs(recordings, LiveCounts::stallSeconds));
        }
        return new LiveRow(kind, cell, f1, figures);
    }

    static double longestMs(Collection<LiveCounts> recordings, ToDoubleFunction<LiveCounts> seconds) {
        return ms(recordings.stream()
                .mapToDouble(seconds)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN));
    }

    static double medianMs(Collection<LiveCounts> recordings, NoteEvents.Kind event) {
        double[] sorted = recordings.stream()
                .flatMap(each -> each.latenciesSeconds.getOrDefault(event, List.of()).stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : ms((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
    }

    private static double ms(double seconds) {
        return Double.isFinite(seconds) ? Decimals.round(1000 * seconds, MS_PLACES) : seconds;
    }
}
