package org.pitchbench.reference.internal.track;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/**
 * The contours in the FDA database's own archive: a header up to a form feed, then milliseconds and Hz at each glottal
 * pulse, with {@code =} between voiced stretches. They are sampled every 15 ms, like its {@code .f0ref} edition.
 */
final class XmgFiles {
    private static final double HOP_MS = 15;

    private XmgFiles() {}

    static boolean recognises(TextFile file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".fx")
                && file.text().indexOf('\f') >= 0;
    }

    static Track read(TextFile file, ReadOptions options) {
        int start = file.text().indexOf('\f');
        long line = file.text().substring(0, start + 1).lines().count();
        Numbers numbers = new Numbers(file);
        CheckedRows rows = new CheckedRows(file, "line", List.of());
        double lastMs = 0;
        double lastHz = 0;
        for (Iterator<String> lines = file.text().substring(start).lines().iterator(); lines.hasNext(); line++) {
            String[] cells = lines.next().strip().split("\\s+", 2);
            if (cells[0].equals("=")) {
                lastHz = 0;
            } else if (!cells[0].isEmpty()) {
                double ms = numbers.required(line, cells[0], "time");
                double hz = numbers.required(line, cells.length > 1 ? cells[1] : "", "F0");
                CheckedRows.requireInOrder(file, "line " + line, lastMs / 1000, ms / 1000);
                requireNear(rows, line, ms);
                for (double at; (at = rows.count() * HOP_MS) < ms; ) {
                    double between = lastHz + (hz - lastHz) * (at - lastMs) / (ms - lastMs);
                    rows.add(line, at / 1000, lastHz > 0 && hz > 0 ? Decimals.round(between, 4) : 0, Double.NaN);
                }
                lastMs = ms;
                lastHz = hz;
            }
        }
        double durationMs = 1000 * options.durationSeconds().getAsDouble();
        requireNear(rows, line, durationMs);
        do {
            rows.add(line, rows.count() * HOP_MS / 1000, 0, Double.NaN);
        } while (rows.count() * HOP_MS < durationMs);
        return rows.build();
    }

    private static void requireNear(CheckedRows rows, long line, double ms) {
        if (ms > Gaps.MOST_FILLED_ROWS * HOP_MS) {
            throw rows.refusal(line, "reaching this time takes over " + Gaps.MOST_FILLED_ROWS + " rows", "Check it");
        }
    }
}
