package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchbench.reports.internal.text.SpeedFigures;
import org.pitchbench.reports.internal.text.Tables;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.ScoreText;

/** JMH's results: a figure for each group that has several sizes, and bars for each that has one. */
final class SpeedSection {
    private SpeedSection() {}

    static List<View.Block> blocks(Speed speed, Grids grids, Drawings drawings) {
        List<View.Block> blocks = new ArrayList<>();
        List<Integer> plots = new ArrayList<>();
        for (List<Speed.Timing> group : SpeedFigures.groups(speed)) {
            SpeedFigures.of(group)
                    .ifPresentOrElse(
                            figure -> plots.add(drawings.add(figure)),
                            () -> blocks.add(View.Block.of(
                                            group.get(0).group(), group.get(0).size())
                                    .with(bars(group, grids))));
        }
        if (!plots.isEmpty()) {
            blocks.add(
                    0,
                    View.Block.of("By size", "Lower is faster. Bars are JMH's 99.9% intervals.")
                            .withPlots(plots));
        }
        if (!speed.ratios().isEmpty()) {
            blocks.add(View.Block.of("Ratios", "Both sides of each ratio were timed in this run.")
                    .with(grids.plain(Tables.ratios(speed))));
        }
        if (!speed.timings().isEmpty()) {
            blocks.add(View.Block.of("Every timing", "")
                    .with(grids.plain(Tables.timings(speed.timings())))
                    .asFolded());
        }
        return blocks;
    }

    private static View.Grid bars(List<Speed.Timing> timings, Grids grids) {
        List<Speed.Timing> fastestFirst = timings.stream()
                .sorted(Comparator.comparingDouble(Speed.Timing::time))
                .toList();
        double slowest = fastestFirst.get(timings.size() - 1).time();
        Table table = Table.withRowsOf(fastestFirst)
                .add("subject", Speed.Timing::subject)
                .add("time (" + timings.get(0).unit() + ")", t -> ScoreText.significant(t.time()))
                .add("± error", t -> ScoreText.significant(t.error()))
                .add("allocated (bytes)", t -> ScoreText.number(t.allocatedBytes(), 0))
                .untitled();
        List<Interval> shares = fastestFirst.stream()
                .map(t -> new Interval(0, t.time() / slowest))
                .toList();
        return grids.plain(table).withBars(1, "span wide", shares);
    }
}
