package org.pitchbench.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.Interval;

/** JMH's timings against the size of the work. */
public final class SpeedFigures {
    private static final Pattern TITLE_AND_SIZE = Pattern.compile("(.+) \\((.+)\\)");
    private static final Pattern TITLE_AND_TWO_SIZES = Pattern.compile("(.+) \\((.+), (.+)\\)");

    private SpeedFigures() {}

    /** The timings of each group. */
    public static List<List<Speed.Timing>> groups(Speed speed) {
        return List.copyOf(speed.timings().stream()
                .collect(Collectors.groupingBy(Speed.Timing::group, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Nothing if the group has only one size. */
    public static Optional<Figure> of(List<Speed.Timing> group) {
        return group.stream().map(Speed.Timing::size).distinct().count() > 1
                ? Optional.of(bySize(group.stream().map(SpeedFigures::onOneAxis).toList()))
                : Optional.empty();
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

    private static Figure bySize(List<Speed.Timing> timings) {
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
                    own.stream().map(Speed.Timing::time).toList(),
                    own.stream()
                            .map(t -> new Interval(t.time() - t.error(), t.time() + t.error()))
                            .toList()));
        }
        Axis time = Axis.log("time (" + timings.get(0).unit() + ")");
        Matcher title = TITLE_AND_SIZE.matcher(group);
        return title.matches()
                ? new Figure(title.group(1), Axis.categories(title.group(2), sizes), time, series)
                : new Figure(group, Axis.categories("size", sizes), time, series);
    }
}
