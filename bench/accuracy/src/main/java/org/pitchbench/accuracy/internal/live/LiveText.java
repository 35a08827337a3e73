package org.pitchbench.accuracy.internal.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;
import org.pitchbench.scores.shared.ScoreText;

/** Live figures as people read them, and as files hold them. */
public final class LiveText {
    public static final String OFFLINE_ONLY = "offline only";
    /** In a file, the latency of an output that never settled. */
    public static final String INFINITE = "inf";

    private static final String NEVER = "never";
    private static final int PLACES = 6;

    private LiveText() {}

    /** Such as {@code 42 ms}. */
    public static String ms(double ms) {
        return Double.isFinite(ms) ? Decimals.shortest(Decimals.round(ms, 1)) + " ms" : whole(ms);
    }

    static String whole(double ms) {
        return Double.isInfinite(ms) ? NEVER : ScoreText.number(ms, 0);
    }

    static String cell(double value) {
        return Double.isFinite(value)
                ? Decimals.shortest(Decimals.round(value, PLACES))
                : Double.isNaN(value) ? "" : INFINITE;
    }

    /** Adds the columns of {@code live.csv} to a table of these rows, with some of its figures. */
    public static Table.Columns<LiveRow> sheet(
            Table.Columns<LiveRow> table, List<LiveRow> rows, Collection<Figure> figures) {
        List<Double> deadlinesMs = rows.stream()
                .flatMap(row -> row.f1ByDeadlineMs().keySet().stream())
                .sorted()
                .distinct()
                .toList();
        return table.add("variant", row -> row.cell().variant())
                .add("corpus", row -> row.cell().corpus())
                .add("condition", row -> row.cell().condition())
                .addEach(deadlinesMs, ms -> "f1_" + Decimals.shortest(ms) + "ms", (row, ms) -> cell(row.f1(ms)))
                .addEach(figures, Figure::key, (row, figure) -> cell(row.get(figure)))
                .add("note", LiveText::note);
    }

    static String note(LiveRow row) {
        List<String> notes = new ArrayList<>();
        if (!row.streams()) {
            notes.add(OFFLINE_ONLY);
        }
        if (row.get(Figure.FAILED_RECORDINGS) > 0) {
            notes.add("failed on " + ScoreText.count((long) row.get(Figure.FAILED_RECORDINGS), "recording"));
        }
        if (row.declaresTooLittle()) {
            notes.add("declares too little");
        }
        if (row.get(Figure.DIFFERS_AT_BLOCK) > 0) {
            notes.add("depends on block size");
        }
        if (row.get(Figure.STALL_MS) > 0) {
            notes.add("stalls");
        }
        return String.join("; ", notes);
    }
}
