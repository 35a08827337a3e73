package org.pitchbench.speed.shared;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Estimator;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.speed.internal.gate.BoxingCheck;
import org.pitchbench.speed.internal.longfile.LateStep;
import org.pitchbench.speed.internal.longfile.LongFiles;
import org.pitchbench.speed.internal.longfile.LongRecording;
import org.pitchbench.speed.internal.longfile.PeerTimes;
import org.pitchbench.speed.internal.longfile.ThreadGain;
import org.pitchbench.speed.internal.support.Jvm;

/**
 * What takes minutes of audio to measure. Each method adds its findings to a run.
 *
 * @param progress is told of steps done and steps planned
 */
public record LongRuns(List<String> variants, Trackers plugins, BiConsumer<Long, Long> progress) {
    private static final int STEP_FILE_SECONDS = 600;

    /** Processor time beside Praat's and RAPT's, on a corpus joined into one file, or else on generated speech. */
    public Run peers(Run run, Optional<Corpus> corpus, int seconds, int rounds) {
        try (TrackerRegistry registry = new TrackerRegistry(plugins)) {
            Runnable step = steps(rounds * (variants.size() + PeerTimes.PEERS.size()));
            return run.withSpeed(
                    PeerTimes.measure(registry, variants, LongRecording.of(corpus, seconds), rounds, step));
        }
    }

    /** One thread against two, on such a file. */
    public Run threads(Run run, Optional<Corpus> corpus, int seconds, int rounds) {
        try (TrackerRegistry registry = new TrackerRegistry(plugins)) {
            List<Estimator> estimators =
                    variants.stream().map(registry::estimator).toList();
            return ThreadGain.addTo(
                    run, estimators, LongRecording.of(corpus, seconds), rounds, steps(2 * rounds * variants.size()));
        }
    }

    /** An hour in a small heap, and a step after ten minutes. */
    public Run longFiles(Run run) {
        try (TrackerRegistry registry = new TrackerRegistry(plugins)) {
            return run.plusChecks(LongFiles.check(variants, Jvm.likeThis(plugins), steps(variants.size())))
                    .plusChecks(variants.stream()
                            .map(registry::estimator)
                            .map(new LateStep(STEP_FILE_SECONDS)::check)
                            .toList());
        }
    }

    /** Whether the JIT keeps vectors off the heap, in each of many JVMs. */
    public Run boxing(Run run, int starts) {
        return run.plusChecks(BoxingCheck.check(variants, Jvm.likeThis(plugins), starts, steps(starts)));
    }

    private Runnable steps(int planned) {
        AtomicLong done = new AtomicLong();
        return () -> progress.accept(done.incrementAndGet(), (long) planned);
    }
}
