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

    /** The columns of {@code live.csv}, with some of its figures. */
    public static Table sheet(String file, List<LiveRow> rows, Collection<Figure> figures) {
        List<Double> deadlinesMs = rows.stream()
                .flatMap(row -> row.f1ByDeadlineMs().keySet().stream())
                .sorted()
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of("variant", "corpus", "condition"));
        deadlinesMs.forEach(deadline -> header.add("f1_" + Decimals.shortest(deadline) + "ms"));
        figures.forEach(figure -> header.add(figure.key()));
        header.add("note");
        List<List<String>> lines = new ArrayList<>();
        for (LiveRow row : rows) {
            List<String> line = new ArrayList<>(List.of(
                    row.cell().variant(), row.cell().corpus(), row.cell().condition()));
            deadlinesMs.forEach(deadline -> line.add(cell(row.f1(deadline))));
            figures.forEach(figure -> line.add(cell(row.get(figure))));
            line.add(note(row));
            lines.add(line);
        }
        return new Table(file, header, lines);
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
