package org.pitchbench.accuracy.internal.entrant;

import java.util.Arrays;
import java.util.List;
import org.pitchbench.SettingsException;

/** Spells out a variant or a condition with alternatives, such as {@code warp:slope-step=0.5|1|2,frame=40|60}. */
public final class Grid {
    private static final int MOST_POINTS = 1000;

    private Grid() {}

    /** Every combination, with the last parameter changing fastest. */
    public static List<String> expand(String grid) {
        int colon = grid.indexOf(':');
        if (colon < 0) {
            return List.of(grid);
        }
        List<String> points = List.of(grid.substring(0, colon));
        String separator = ":";
        for (String pair : grid.substring(colon + 1).split(",", -1)) {
            int valuesAt = pair.indexOf('=') + 1;
            String lead = separator + pair.substring(0, valuesAt);
            String[] values = pair.substring(valuesAt).split("\\|", -1);
            if ((long) points.size() * values.length > MOST_POINTS) {
                throw new SettingsException(
                        "the grid " + grid + " has over " + MOST_POINTS + " points",
                        "Give fewer values, or search with 'pitchbench tune'");
            }
            points = points.stream()
                    .flatMap(point -> Arrays.stream(values).map(value -> point + lead + value))
                    .toList();
            separator = ",";
        }
        return points;
    }
}
