package org.pitchbench.reports.shared.data;

import java.util.List;

/**
 * An axis, whose label carries its unit, as in {@code F0 (Hz)}. Values are plotted as given, so a percentage is 0..100.
 *
 * @param categories if there are any, the names of the positions 0, 1, 2 and so on
 */
public record Axis(String label, boolean logarithmic, List<String> categories) {

    public static Axis linear(String label) {
        return new Axis(label, false, List.of());
    }

    /** Values of 0 or less are left out. */
    public static Axis log(String label) {
        return new Axis(label, true, List.of());
    }

    /** On the page, for the horizontal axis only. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, false, names);
    }
}
