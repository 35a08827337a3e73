package org.pitchbench.accuracy.internal.live;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.pitchbench.accuracy.shared.tracker.Feed.Streamed;

/** Tells a stream's own stalls from a cold start or a hiccup of the machine, which do not come again. Thread-safe. */
final class Stalls {
    /** A block that takes less than this, or than its own length, is no stall. */
    private static final double SHORTEST_SECONDS = 0.02;

    private static final int MORE_TRIES = 2;

    /** So that a tracker which always stalls is not run three times on every recording. */
    private final Map<String, Double> provenSeconds = new ConcurrentHashMap<>();

    /** The try with the shortest stall, and that stall, or 0. */
    record Best(Streamed streamed, double stallSeconds) {}

    Best confirm(String tracker, Streamed first, UnaryOperator<Streamed> again) {
        double harmless = Math.max(SHORTEST_SECONDS, first.blockSeconds());
        double proven = provenSeconds.getOrDefault(tracker, 0.0);
        if (longest(first) > harmless && longest(first) < 2 * proven) {
            return new Best(first, Math.min(longest(first), proven));
        }
        Streamed best = first;
        for (int tries = 0; tries < MORE_TRIES && longest(best) > harmless; tries++) {
            Streamed next = again.apply(best);
            best = longest(next) < longest(best) ? next : best;
        }
        double stall = longest(best) > harmless ? longest(best) : 0;
        provenSeconds.merge(tracker, stall, Math::max);
        return new Best(best, stall);
    }

    private static double longest(Streamed streamed) {
        return streamed.times().quantileSeconds(1);
    }
}
