package org.pitchbench.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.scores.Interval;

/** Accuracy against speed, with a line through the variants that no other beats at both. */
public final class FrontierFigure {
    private FrontierFigure() {}

    /** Nothing unless at least two variants were timed. */
    public static Optional<Figure> of(List<ScoreRow> ranking) {
        List<ScoreRow> timed = ranking.stream()
                .filter(row ->
                        row.cpuMsPerSecond() > 0 && !Double.isNaN(row.pooled().f1()))
                .toList();
        if (timed.size() < 2) {
            return Optional.empty();
        }
        List<ScoreRow> frontier = timed.stream()
                .filter(row -> timed.stream().noneMatch(other -> beats(other, row)))
                .sorted(Comparator.comparingDouble(ScoreRow::cpuMsPerSecond))
                .toList();
        List<Series> series = new ArrayList<>();
        for (ScoreRow row : timed) {
            Interval f1 = row.f1Interval();
            series.add(points(row.variant(), Series.Style.POINTS, List.of(row))
                    .withBars(List.of(new Interval(100 * f1.low(), 100 * f1.high()))));
        }
        series.add(points("frontier", Series.Style.DASHED, frontier));
        series.add(points("on the frontier", Series.Style.CHOSEN, frontier));
        return Optional.of(new Figure(
                "", Axis.log("processor time (ms per second of audio)"), Axis.linear("pitch F1 (%)"), series));
    }

    private static boolean beats(ScoreRow one, ScoreRow other) {
        double faster = other.cpuMsPerSecond() - one.cpuMsPerSecond();
        double better = one.pooled().f1() - other.pooled().f1();
        return faster >= 0 && better >= 0 && faster + better > 0;
    }

    private static Series points(String name, Series.Style style, List<ScoreRow> rows) {
        return new Series(
                name,
                style,
                rows.stream().map(ScoreRow::cpuMsPerSecond).toList(),
                rows.stream().map(row -> 100 * row.pooled().f1()).toList());
    }
}
