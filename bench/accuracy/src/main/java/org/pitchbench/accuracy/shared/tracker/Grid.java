package org.pitchbench.accuracy.shared.tracker;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchbench.SettingsException;

/** Spells out a variant or a condition with alternatives, such as {@code warp:slope-step=0.5|1|2,frame=40|60}. */
public final class Grid {
    private static final int MOST_POINTS = 1000;

    /** A parameter's values end at a comma, or at a plus that starts a condition's next step. */
    private static final Pattern VALUES = Pattern.compile("(?<==).*?(?=,|\\+[a-z]+(:|\\+|$)|$)");

    private Grid() {}

    /** Every combination, with the last parameter changing fastest. */
    public static List<String> expand(String grid) {
        List<String> points = List.of("");
        int done = 0;
        for (Matcher found = VALUES.matcher(grid); found.find(); done = found.end()) {
            String lead = grid.substring(done, found.start());
            String[] values = found.group().split("\\|", -1);
            if ((long) points.size() * values.length > MOST_POINTS) {
                throw new SettingsException(
                        "the grid " + grid + " has over " + MOST_POINTS + " points",
                        "Give fewer values, or search with 'pitchbench tune'");
            }
            points = points.stream()
                    .flatMap(point -> Arrays.stream(values).map(value -> point + lead + value))
                    .toList();
        }
        String rest = grid.substring(done);
        return points.stream().map(point -> point + rest).toList();
    }
}
