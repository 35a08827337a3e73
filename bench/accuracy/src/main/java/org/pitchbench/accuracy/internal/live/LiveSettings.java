package org.pitchbench.accuracy.internal.live;

import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * How recordings are pushed and judged in a live run. With no deadlines, only the probe is pushed.
 *
 * @param cleanOnly whether test sets under any other condition are left out
 */
public record LiveSettings(double blockMs, List<Double> deadlinesMs, boolean cleanOnly) {
    public static final LiveSettings USUAL = new LiveSettings(5, List.of(25.0, 50.0, 100.0));
    /** Delay and block size alone, which a gate checks without being asked. */
    public static final LiveSettings PROBE_ONLY = new LiveSettings(USUAL.blockMs(), List.of());

    /** The main job's, which must be quick. */
    public static final LiveSettings ON_CLEAN = new LiveSettings(USUAL.blockMs(), USUAL.deadlinesMs(), true);

    private static final double SHORTEST_BLOCK_MS = 0.1;
    private static final double LONGEST_MS = 10_000;
    private static final int MOST_DEADLINES = 20;

    public LiveSettings {
        require("a block", blockMs, SHORTEST_BLOCK_MS);
        deadlinesMs.forEach(deadline -> require("a deadline", deadline, 0));
        deadlinesMs = deadlinesMs.stream().map(Math::abs).sorted().distinct().toList();
        if (deadlinesMs.size() > MOST_DEADLINES) {
            throw new SettingsException(
                    "there are " + deadlinesMs.size() + " deadlines", "Give at most " + MOST_DEADLINES);
        }
    }

    public LiveSettings(double blockMs, List<Double> deadlinesMs) {
        this(blockMs, deadlinesMs, false);
    }

    private static void require(String what, double ms, double least) {
        if (!(ms >= least && ms <= LONGEST_MS)) {
            throw new SettingsException(
                    what + " cannot be " + Decimals.shortest(ms) + " ms",
                    "Give " + Decimals.shortest(least) + " to " + Decimals.shortest(LONGEST_MS) + " ms");
        }
    }

    public boolean isProbeOnly() {
        return deadlinesMs.isEmpty();
    }

    public int blockSamples(int rateHz) {
        return (int) Math.max(1, Math.round(blockMs * rateHz / 1000));
    }

    /** The plan, measured live too. The steps belong to no corpus, so they take the range and hop of the call. */
    public Plan addTo(Plan plan, Settings ofCall) {
        return plan.plus(new LiveScorer(this, ofCall.withThreads(1), plan.toleranceCents()));
    }
}
