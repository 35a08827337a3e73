package org.pitchbench.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.engine.Audio;
import org.pitchbench.speed.shared.Benchmarks;
import picocli.CommandLine.Option;

/** The options that say how JMH runs a whole estimator. */
final class JmhOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "jmh: the audio's sample rate (default: 20000).")
    @Nullable
    Integer rateHz;

    @Option(names = "--block", paramLabel = "MS", description = "jmh: time streams, pushed in blocks of this length.")
    @Nullable
    Double blockMs;

    boolean isEmpty() {
        return rateHz == null && blockMs == null;
    }

    Benchmarks benchmarks(List<String> variants, boolean withKernels, List<String> filters, AnalysisOptions analysis) {
        if (rateHz != null) {
            // This refuses a rate that no audio can have.
            Audio.of(new float[0], rateHz);
        }
        if (blockMs != null) {
            Calls.requireWithin("--block", blockMs, 0.1, 1000);
        }
        return new Benchmarks(variants, withKernels, filters, rateHz, analysis.settings(), blockMs);
    }
}
