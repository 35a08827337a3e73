package org.pitchbench.accuracy.shared.options;

import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Settings;
import picocli.CommandLine.Option;

/** The options that every command which analyses audio shares. */
public final class AnalysisOptions extends Options.Reading {
    @Option(names = "--min", paramLabel = "HZ", description = "Lowest F0 (default: 50, or the corpus's).")
    public @Nullable Double minHz;

    @Option(names = "--max", paramLabel = "HZ", description = "Highest F0 (default: 1100, or the corpus's).")
    public @Nullable Double maxHz;

    @Option(names = "--hop", paramLabel = "MS", description = "Step between frames (default: 10).")
    public double hopMs = Settings.DEFAULT.hopMs();

    public Settings settings() {
        return over(Settings.DEFAULT);
    }

    /** A corpus's settings, with whatever the call overrides. */
    public Settings over(Settings base) {
        // An end that was not given stays the corpus's, or the method's own.
        Settings ranged = base;
        if (minHz != null) {
            ranged = maxHz == null ? base.withMinHz(minHz) : base.withRange(minHz, maxHz);
        } else if (maxHz != null) {
            ranged = base.withMaxHz(maxHz);
        }
        return ranged.withHopMs(hopMs).withThreads(threads);
    }
}
