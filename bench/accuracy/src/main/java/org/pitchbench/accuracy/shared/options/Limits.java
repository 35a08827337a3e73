package org.pitchbench.accuracy.shared.options;

import picocli.CommandLine.Option;

/** How much worse than the old commit a tracker may get. Each limit is an option, so that a trade can be accepted. */
public final class Limits {
    /** A fall over fewer frames is a large share only of a small test set. */
    public static final int LEAST_FRAMES = 50;

    @Option(names = "--margin", paramLabel = "POINTS", description = "Fall allowed in mean F1 (default: 0.5).")
    public double marginPoints = 0.5;

    @Option(
            names = "--set-margin",
            paramLabel = "POINTS",
            description = "Fall allowed in the F1 of any one test set (default: 2).")
    public double setMarginPoints = 2;

    @Option(
            names = "--cents-margin",
            paramLabel = "CENTS",
            description = "Rise allowed in the mean error of frames that both commits get right (default: 2).")
    public double centsMargin = 2;

    @Option(
            names = "--new-failures",
            paramLabel = "N",
            description = "Recordings allowed to fail that the old commit tracked (default: 0).")
    public int newFailures;

    @Option(
            names = "--latency-margin",
            paramLabel = "MS",
            description = "Rise allowed in a stream's measured delay, and in each latency (default: 10).")
    public double latencyMarginMs = 10;

    @Option(
            names = "--stall-limit",
            paramLabel = "MS",
            description = "With --live, the longest new stall allowed (default: 50).")
    public double stallLimitMs = 50;

    @Option(
            names = "--allow-block-size",
            description = "Let a stream's rows start to depend on the size of its blocks.")
    public boolean allowBlockSize;

    @Option(
            names = "--strict",
            description = "Do not pass a new estimator, or a recording that the old commit fails on.")
    public boolean strict;
}
