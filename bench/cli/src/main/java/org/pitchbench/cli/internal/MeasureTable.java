package org.pitchbench.cli.internal;

import static org.pitchbench.cli.internal.SummaryTable.cell;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pitchbench.engine.voice.Measures;
import org.pitchbench.engine.voice.Stretch;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.ScoreText;

/** A row of measures for each stretch, by the name of its recording. Thread-safe. */
final class MeasureTable {
    private final int points;

    /** As text, since measures hold on to their track. */
    private final Map<String, List<List<String>>> rows = new TreeMap<>();

    MeasureTable(int points) {
        this.points = points;
    }

    synchronized void add(String recording, List<Measures> stretches) {
        rows.put(recording, stretches.stream().map(each -> row(recording, each)).toList());
    }

    synchronized boolean hasRecordings() {
        return !rows.isEmpty();
    }

    private List<String> row(String recording, Measures measures) {
        Stretch stretch = measures.stretch();
        List<String> cells = new ArrayList<>(List.of(
                ScoreText.inert(recording),
                ScoreText.inert(stretch.label()),
                cell(stretch.startSeconds(), 4),
                cell(stretch.endSeconds(), 4)));
        cells.addAll(SummaryTable.pitchCells(stretch.endSeconds() - stretch.startSeconds(), measures.pitch()));
        cells.addAll(List.of(
                cell(measures.jitterPercent(), 3),
                cell(measures.shimmerPercent(), 3),
                cell(measures.hnrDb(), 2),
                cell(measures.vibratoHz(), 2),
                cell(measures.vibratoCents(), 1)));
        Arrays.stream(measures.contourHz(points)).forEach(hz -> cells.add(cell(hz, 2)));
        return cells;
    }

    synchronized void write(Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of("recording", "label", "start", "end"));
        header.addAll(SummaryTable.PITCH_HEADER);
        header.addAll(List.of("jitter_local", "shimmer_local", "hnr_db", "vibrato_hz", "vibrato_cents"));
        IntStream.rangeClosed(1, points).forEach(point -> header.add("f0_" + point));
        new Table("", header, rows.values().stream().flatMap(List::stream).toList()).writeCsv(out);
    }
}
