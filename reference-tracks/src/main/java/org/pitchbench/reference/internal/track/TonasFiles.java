package org.pitchbench.reference.internal.track;

import java.util.List;
import java.util.Locale;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** The TONAS corpus's four untitled columns: time, energy, a tracker's F0, and the F0 as it was corrected. */
final class TonasFiles {

    private static final int COLUMNS = 4;

    private TonasFiles() {}

    static boolean recognises(TextFile file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".f0.corrected");
    }

    static Track read(TextFile file, ReadOptions options) {
        Numbers numbers = new Numbers(file);
        CheckedRows rows = new CheckedRows(file, "line", List.of());
        new TextTable(file, false).forEach(line -> {
            if (line.width() != COLUMNS) {
                throw file.refusal(
                        line.number(), "has " + line.width() + " columns, not TONAS's " + COLUMNS, "Correct the line");
            }
            rows.add(
                    line.number(),
                    numbers.required(line.number(), line.cell(0), "time"),
                    numbers.required(line.number(), line.cell(COLUMNS - 1), "F0"),
                    Double.NaN);
        });
        return Gaps.fill(file, rows.build(), options.durationSeconds());
    }
}
