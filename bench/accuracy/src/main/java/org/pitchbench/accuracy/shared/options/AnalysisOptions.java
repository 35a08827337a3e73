package org.pitchbench.accuracy.shared.options;

import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import picocli.CommandLine.Option;

/** The options that every command which analyses audio shares. */
public final class AnalysisOptions extends Options.Reading {
    @Option(
            names = "--min",
            paramLabel = "HZ",
            description = "Lowest F0 (default: the corpus's, or else 27 for salience and 50 for others).")
    public @Nullable Double minHz;

    @Option(
            names = "--max",
            paramLabel = "HZ",
            description = "Highest F0 (default: the corpus's, or else 4200 for salience and 1100 for others).")
    public @Nullable Double maxHz;

    @Option(names = "--hop", paramLabel = "MS", description = "Step between frames (default: 10).")
    public double hopMs = Settings.DEFAULT.hopMs();

    public Settings settings() {
        return over(Settings.DEFAULT);
    }

    /** A corpus's settings, with whatever the call overrides. */
    public Settings over(Settings base) {
        return CorpusProperties.ranged(base, minHz, maxHz).withHopMs(hopMs).withThreads(threads);
    }
}
