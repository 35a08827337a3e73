package org.pitchbench.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.voice.PitchSummary;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.ScoreText;

/** A row of pitch statistics for each recording, each speaker, and all of them. Thread-safe. */
final class SummaryTable {
    static final List<String> PITCH_HEADER = List.of(
            "seconds",
            "voiced_share",
            "median_hz",
            "sd_semitones",
            "p5_hz",
            "p95_hz",
            "min_hz",
            "max_hz",
            "log_f0_mean",
            "log_f0_sd");

    private static final class Group {
        final PitchSummary pitch = new PitchSummary();
        int recordings;
        double seconds;

        Group add(PitchSummary more, double moreSeconds) {
            pitch.add(more);
            recordings++;
            seconds += moreSeconds;
            return this;
        }

        List<String> cells(String level, String name, String speaker) {
            return joined(
                    List.of(level, ScoreText.inert(name), ScoreText.inert(speaker), Integer.toString(recordings)),
                    pitchCells(seconds, pitch));
        }
    }

    static List<String> pitchCells(double seconds, PitchSummary pitch) {
        return List.of(
                cell(seconds, 3),
                cell(pitch.voicedShare(), 4),
                cell(pitch.quantileHz(0.5), 1),
                cell(pitch.deviationSemitones(), 2),
                cell(pitch.quantileHz(0.05), 1),
                cell(pitch.quantileHz(0.95), 1),
                cell(pitch.quantileHz(0), 1),
                cell(pitch.quantileHz(1), 1),
                cell(pitch.logMean(), 4),
                cell(pitch.logDeviation(), 4));
    }

    static String cell(double value, int places) {
        return Double.isFinite(value) ? Decimals.fixed(value, places) : "";
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private final Map<String, List<String>> recordings = new TreeMap<>();
    private final Map<String, Group> speakers = new TreeMap<>();
    private final Group all = new Group();

    synchronized void add(String name, @Nullable String speaker, double seconds, PitchSummary pitch) {
        recordings.put(name, new Group().add(pitch, seconds).cells("recording", name, speaker == null ? "" : speaker));
        if (speaker != null) {
            speakers.computeIfAbsent(speaker, key -> new Group()).add(pitch, seconds);
        }
        all.add(pitch, seconds);
    }

    synchronized void write(Writer out) throws IOException {
        CSVPrinter printer = new CSVPrinter(out, Table.CSV);
        printer.printRecord(joined(List.of("level", "name", "speaker", "recordings"), PITCH_HEADER));
        printer.printRecords(recordings.values());
        for (Map.Entry<String, Group> speaker : speakers.entrySet()) {
            printer.printRecord(speaker.getValue().cells("speaker", speaker.getKey(), speaker.getKey()));
        }
        if (recordings.size() > 1) {
            printer.printRecord(all.cells("all", "all", ""));
        }
    }
}
