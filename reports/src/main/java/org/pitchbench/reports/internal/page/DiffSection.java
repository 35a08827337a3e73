package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.pitchbench.reports.internal.text.DiffText;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.ScoreText;

/** Old against new: each difference with its interval and verdict, and the recordings that changed most. */
final class DiffSection {
    private DiffSection() {}

    static List<View.Block> blocks(OldAgainstNew diff, Grids grids, List<View.Recording> changed) {
        List<View.Block> blocks = new ArrayList<>();
        if (!diff.changes().isEmpty()) {
            Map<List<String>, Interval> intervals = new HashMap<>();
            diff.changes().stream()
                    .map(OldAgainstNew.Change::verdict)
                    .forEach(each ->
                            intervals.put(List.of(each.variant(), each.corpus(), each.condition()), each.interval()));
            Table table = DiffText.changes(diff);
            List<Interval> bars = table.rows().stream()
                    .map(row -> intervals.getOrDefault(row.subList(0, 3), Interval.NONE))
                    .toList();
            if (DiffText.overall(diff).size() == 1) {
                table = columns(table, 1, 2, 3, 4, 5, 6, 7);
            }
            blocks.add(View.Block.of("Accuracy", diff.method())
                    .with(aroundZero(
                            grids.plain(table).with("id", "changes").restyled((row, column, cell) -> alarming(cell)),
                            table,
                            bars)));
        }
        if (!diff.speed().isEmpty()) {
            Table table = DiffText.speed(diff);
            List<Interval> bars = diff.speed().stream()
                    .map(each -> new Interval(
                            Math.log(each.interval().low()),
                            Math.log(each.interval().high())))
                    .toList();
            blocks.add(View.Block.of("Speed", "The line marks equal time. To its right, the new one is slower.")
                    .with(aroundZero(grids.plain(table), table, bars)));
        }
        if (!diff.recordings().isEmpty()) {
            blocks.add(View.Block.of(
                            "Recordings that changed most",
                            changed.isEmpty() ? "" : "Open one to see old, new and the reference together.")
                    .withRecordings(changed)
                    .with(grids.plain(columns(DiffText.recordings(diff), 3, 1, 2, 0, 4, 5, 6, 7))));
        }
        return blocks;
    }

    /** Some columns in another order. The first two stay in view on a narrow screen, so they must tell rows apart. */
    private static Table columns(Table table, int... order) {
        Function<List<String>, List<String>> pick =
                row -> Arrays.stream(order).mapToObj(row::get).toList();
        return new Table(
                table.title(),
                pick.apply(table.header()),
                table.rows().stream().map(pick).toList());
    }

    /** In a ranking most variants are worse than the first. Here it is bad news. */
    private static View.Cell alarming(View.Cell cell) {
        return cell.text().equals(ScoreText.words(Verdict.Outcome.WORSE)) ? cell.styled("bad", "") : cell;
    }

    /** Draws each interval on one scale, whose middle is 0. */
    private static View.Grid aroundZero(View.Grid grid, Table table, List<Interval> intervals) {
        double reach = intervals.stream()
                .mapToDouble(each -> Math.max(-each.low(), each.high()))
                .filter(Double::isFinite)
                .reduce(Double.MIN_NORMAL, Math::max);
        DoubleUnaryOperator share = end -> Math.max(0, Math.min(1, (1 + end / reach) / 2));
        return grid.withBars(
                table.header().indexOf("95% interval"),
                "span signed",
                intervals.stream()
                        .map(each -> new Interval(share.applyAsDouble(each.low()), share.applyAsDouble(each.high())))
                        .toList());
    }
}
