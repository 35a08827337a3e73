package org.pitchbench.reference.shared.track;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;

/** A column of pitches with no times, whose timing a public corpus's file name or the caller gives. */
record BareColumn(double firstSeconds, double hopSeconds, PitchUnit unit, int columnCount) {
    private static final BareColumn FDA = new BareColumn(0, 0.015, PitchUnit.HERTZ, 1);
    private static final BareColumn MIR_1K = new BareColumn(0.020, 0.020, PitchUnit.MIDI, 1);
    private static final BareColumn PTDB_TUG = new BareColumn(0.022, 0.010, PitchUnit.HERTZ, 4);

    static Optional<BareColumn> of(TextFile file, ReadOptions options) {
        String path = file.name().toLowerCase(Locale.ROOT).replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (!Double.isNaN(options.hopMs())) {
            PitchUnit unit = name.endsWith(".pv") ? PitchUnit.MIDI : PitchUnit.HERTZ;
            return Optional.of(new BareColumn(0, options.hopMs() / 1000, unit, 1));
        }
        if (name.endsWith(".f0ref")) {
            return Optional.of(FDA);
        }
        if (name.endsWith(".pv")) {
            return Optional.of(MIR_1K);
        }
        return name.startsWith("ref_") && name.endsWith(".f0") ? Optional.of(PTDB_TUG) : Optional.empty();
    }

    boolean fits(TextTable table) {
        boolean timed =
                table.titles().size() > 1 && table.titles().stream().anyMatch(title -> title.names(Title.Role.TIME));
        return !timed
                && table.sample().stream().mapToInt(TextTable.Line::width).max().orElse(0) == columnCount;
    }

    Track read(TextFile file, TextTable table) {
        Numbers numbers = new Numbers(file);
        CheckedRows rows = new CheckedRows(file, "line", List.of());
        table.forEach(line -> {
            if (line.width() != columnCount) {
                throw file.refusal(
                        line.number(), "has " + line.width() + " columns, not " + columnCount, "Correct the line");
            }
            double time = Decimals.round(firstSeconds + rows.count() * hopSeconds, 9);
            rows.add(line.number(), time, unit.toHz(numbers.orBlank(line.number(), line.cell(0), "F0")), Double.NaN);
        });
        return rows.build();
    }
}
