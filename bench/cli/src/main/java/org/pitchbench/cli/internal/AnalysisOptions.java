package org.pitchbench.cli.internal;

import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Settings;
import picocli.CommandLine.Option;

/** The options that every command which analyses audio shares. */
final class AnalysisOptions {
    @Option(names = "--min", paramLabel = "HZ", description = "Lowest F0 (default: 50, or the corpus's).")
    @Nullable
    Double minHz;

    @Option(names = "--max", paramLabel = "HZ", description = "Highest F0 (default: 1100, or the corpus's).")
    @Nullable
    Double maxHz;

    @Option(names = "--hop", paramLabel = "MS", description = "Step between frames (default: 10).")
    double hopMs = Settings.DEFAULT.hopMs();

    @Option(names = "--channel", paramLabel = "N", description = "Channel to analyse, from 1 (default: a mix).")
    @Nullable
    Integer channel;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    Settings settings() {
        return over(Settings.DEFAULT);
    }

    /** A corpus's settings, with whatever the call overrides. */
    Settings over(Settings base) {
        return base.withRange(minHz == null ? base.minHz() : minHz, maxHz == null ? base.maxHz() : maxHz)
                .withHopMs(hopMs)
                .withThreads(threads);
    }
}
