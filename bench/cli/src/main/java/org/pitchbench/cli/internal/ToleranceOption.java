package org.pitchbench.cli.internal;

import org.pitchbench.accuracy.shared.score.Cents;
import picocli.CommandLine.Option;

/** The option that says how near a right pitch is. */
final class ToleranceOption {
    @Option(
            names = "--cents",
            paramLabel = "N",
            description = "A pitch is right within this many cents, up to 300 (default: 50).")
    double cents = Cents.HIT_LIMIT;
}
