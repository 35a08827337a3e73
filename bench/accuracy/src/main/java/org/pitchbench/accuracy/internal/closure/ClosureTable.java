package org.pitchbench.accuracy.internal.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Table;

/** Closure scores of a run: pooled, a row for each estimator and corpus. */
public final class ClosureTable {
    private static final List<String> HEADER = List.of(
            "estimator",
            "corpus",
            "cycles",
            "identified %",
            "missed %",
            "false alarm %",
            "bias ms",
            "deviation ms",
            "marks outside");

    private final List<List<String>> rows = new ArrayList<>();

    public void add(String variant, String corpus, ClosureScores pooled) {
        rows.add(List.of(
                variant,
                corpus,
                Long.toString(pooled.cycles()),
                cell(pooled.identificationRate(), 100),
                cell(pooled.missRate(), 100),
                cell(pooled.falseAlarmRate(), 100),
                cell(pooled.biasMs(), 1),
                cell(pooled.deviationMs(), 1),
                Long.toString(pooled.outside())));
    }

    /** The table for a report, unless it has no rows. */
    public Optional<FigureGroup> figureGroup() {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new FigureGroup(
                FigureGroup.Section.CLOSURES,
                "Glottal closures",
                "A reference cycle is identified if exactly one mark falls in it, missed with none, and a false alarm"
                        + " with several. Timing is over identified cycles; a positive bias is late.",
                List.of(new Table("", HEADER, rows)),
                List.of()));
    }

    private static String cell(OptionalDouble value, double scale) {
        return value.isPresent() ? Decimals.fixed(scale * value.getAsDouble(), 2) : "undefined";
    }
}
