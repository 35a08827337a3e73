package org.pitchbench.reports.shared.data;

/** A score that differs from the accepted baseline. NaN stands for a side that lacks it. */
public record BaselineChange(
        String variant,
        String corpus,
        String condition,
        String score,
        double baseline,
        double now,
        boolean regressed) {}
