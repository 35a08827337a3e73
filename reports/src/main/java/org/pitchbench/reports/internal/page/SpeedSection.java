package org.pitchbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.text.ScoreText;
import org.pitchbench.reports.shared.text.Tables;
import org.pitchbench.scores.Interval;

/** JMH's results: a figure for each group that has several sizes, and bars for each that has one. */
final class SpeedSection {
    private static final Pattern TITLE_AND_SIZE = Pattern.compile("(.+) \\((.+)\\)");
    private static final Pattern TITLE_AND_TWO_SIZES = Pattern.compile("(.+) \\((.+), (.+)\\)");

    private SpeedSection() {}

    static List<View.Block> blocks(Speed speed, Grids grids, Drawings drawings) {
        List<View.Block> blocks = new ArrayList<>();
        Map<String, List<Speed.Timing>> groups = speed.timings().stream()
                .collect(Collectors.groupingBy(Speed.Timing::group, LinkedHashMap::new, Collectors.toList()));
        List<Integer> plots = new ArrayList<>();
        groups.forEach((group, timings) -> {
            List<String> sizes =
                    timings.stream().map(Speed.Timing::size).distinct().toList();
            if (sizes.size() > 1) {
                plots.add(drawings.add(
                        bySize(timings.stream().map(SpeedSection::onOneAxis).toList())));
            } else {
                blocks.add(View.Block.of(group, sizes.get(0)).with(bars(timings, grids)));
            }
        });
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

    /** Of two parameters, as in {@code Warping (samples, oct/s)}, the first names a line and the second is the axis. */
    private static Speed.Timing onOneAxis(Speed.Timing timing) {
        Matcher title = TITLE_AND_TWO_SIZES.matcher(timing.group());
        String[] sizes = timing.size().split(", ", -1);
        if (!title.matches() || sizes.length != 2) {
            return timing;
        }
        return new Speed.Timing(
                title.group(1) + " (" + title.group(3) + ")",
                sizes[0] + " " + title.group(2) + ", " + timing.subject(),
                sizes[1],
                timing.time(),
                timing.error(),
                timing.unit(),
                timing.allocatedBytes());
    }

    private static Drawings.Plot bySize(List<Speed.Timing> timings) {
        String group = timings.get(0).group();
        List<String> sizes = timings.stream().map(Speed.Timing::size).distinct().toList();
        List<Series> series = new ArrayList<>();
        for (String subject :
                timings.stream().map(Speed.Timing::subject).distinct().toList()) {
            List<Speed.Timing> own = timings.stream()
                    .filter(timing -> timing.subject().equals(subject))
                    .sorted(Comparator.comparingInt(timing -> sizes.indexOf(timing.size())))
                    .toList();
            series.add(new Series(
                    subject,
                    Series.Style.LINE_AND_POINTS,
                    own.stream()
                            .map(timing -> (double) sizes.indexOf(timing.size()))
                            .toList(),
                    own.stream().map(Speed.Timing::time).toList()));
        }
        List<Drawings.Whisker> whiskers = timings.stream()
                .filter(timing -> timing.error() > 0)
                .map(t -> new Drawings.Whisker(
                        t.subject(), sizes.indexOf(t.size()), t.time() - t.error(), t.time() + t.error()))
                .toList();
        Axis time = Axis.log("time (" + timings.get(0).unit() + ")");
        Matcher title = TITLE_AND_SIZE.matcher(group);
        Figure figure = title.matches()
                ? new Figure(title.group(1), Axis.categories(title.group(2), sizes), time, series)
                : new Figure(group, Axis.categories("size", sizes), time, series);
        return new Drawings.Plot(figure, whiskers, false);
    }

    private static View.Grid bars(List<Speed.Timing> timings, Grids grids) {
        List<Speed.Timing> fastestFirst = timings.stream()
                .sorted(Comparator.comparingDouble(Speed.Timing::time))
                .toList();
        double slowest = fastestFirst.get(timings.size() - 1).time();
        Table table = new Table(
                "",
                List.of("subject", "time (" + timings.get(0).unit() + ")", "± error", "allocated (bytes)"),
                fastestFirst.stream()
                        .map(t -> List.of(
                                t.subject(),
                                ScoreText.significant(t.time()),
                                ScoreText.significant(t.error()),
                                ScoreText.number(t.allocatedBytes(), 0)))
                        .toList());
        List<Interval> shares = fastestFirst.stream()
                .map(t -> new Interval(0, t.time() / slowest))
                .toList();
        return grids.plain(table).withBars(1, "span wide", shares);
    }
}
