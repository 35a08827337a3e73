package org.pitchbench.reference.internal.track;

import java.util.List;
import java.util.Locale;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** A column of pitches with no times, whose timing a public corpus's file name or the caller gives. */
record BareColumn(double firstSeconds, double hopSeconds, PitchUnit unit, int columnCount) {
    private static final BareColumn FDA = new BareColumn(0, 0.015, PitchUnit.HERTZ, 1);
    private static final BareColumn MIR_1K = new BareColumn(0.020, 0.020, PitchUnit.MIDI, 1);
    private static final BareColumn IKALA = new BareColumn(0.016, 0.032, PitchUnit.MIDI, 1);
    private static final BareColumn PTDB_TUG = new BareColumn(0.022, 0.010, PitchUnit.HERTZ, 4);

    /** Labellers stop a little early. A reference that is further off than both of these has another hop. */
    private static final double SLACK_SECONDS = 0.25;

    private static final double SLACK_SHARE = 0.1;

    /** The timings that the name allows, the likeliest first. They have the same columns. */
    static List<BareColumn> of(TextFile file, ReadOptions options) {
        String path = file.name().toLowerCase(Locale.ROOT).replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (!Double.isNaN(options.hopMs())) {
            PitchUnit unit = name.endsWith(".pv") ? PitchUnit.MIDI : PitchUnit.HERTZ;
            return List.of(new BareColumn(0, options.hopMs() / 1000, unit, 1));
        }
        if (name.endsWith(".f0ref")) {
            return List.of(FDA);
        }
        if (name.endsWith(".pv")) {
            return name.matches("\\d+_(chorus|verse)\\.pv") ? List.of(IKALA, MIR_1K) : List.of(MIR_1K, IKALA);
        }
        return name.startsWith("ref_") && name.endsWith(".f0") ? List.of(PTDB_TUG) : List.of();
    }

    boolean fits(TextTable table) {
        boolean timed =
                table.titles().size() > 1 && table.titles().stream().anyMatch(title -> title.names(Title.Role.TIME));
        return !timed
                && table.sample().stream().mapToInt(TextTable.Line::width).max().orElse(0) == columnCount;
    }

    /** With the first timing that the recording's length bears out. A hop that the caller states is not doubted. */
    static Track read(List<BareColumn> timings, TextFile file, TextTable table, ReadOptions options) {
        BareColumn likeliest = timings.get(0);
        Track track = likeliest.read(file, table);
        double seconds =
                Double.isNaN(options.hopMs()) ? options.durationSeconds().getAsDouble() : Double.NaN;
        if (Double.isNaN(seconds) || likeliest.lasts(track.size(), seconds)) {
            return track;
        }
        return timings.stream()
                .filter(timing -> timing.lasts(track.size(), seconds))
                .findFirst()
                .orElseThrow(() -> file.refusal(
                        "its name suggests a hop of " + Decimals.fixed(1000 * likeliest.hopSeconds, 0) + " ms, but its "
                                + track.size() + " rows would then last "
                                + Decimals.fixed(track.size() * likeliest.hopSeconds, 2)
                                + " s, and the recording lasts " + Decimals.fixed(seconds, 2) + " s",
                        "Give it times with 'pitchbench convert --hop MS'"))
                .read(file, table);
    }

    private boolean lasts(int rows, double seconds) {
        return Math.abs(rows * hopSeconds - seconds) <= Math.max(SLACK_SECONDS, SLACK_SHARE * seconds);
    }

    private Track read(TextFile file, TextTable table) {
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
