package org.pitchbench.accuracy.internal.cache;

import java.util.function.BooleanSupplier;

/**
 * Guards the cached tracks of one version of a tracker, which may depend on more than its version covers. The first few
 * that a run finds are tracked again, and any difference drops them all. Thread-safe.
 */
final class SpotCheck {
    private static final int TRACKS = 3;
    private static final String GENERATION = "generation";

    private final Cache.Bundle stored;
    private int checksLeft = TRACKS;

    SpotCheck(Cache.Bundle stored) {
        this.stored = stored;
    }

    /** A part of each track's key, which changes when the tracks are dropped. */
    synchronized int generation() {
        return stored.get(GENERATION).map(numbers -> (int) numbers[0]).orElse(0);
    }

    /** Whether a track of this generation may be used. Other threads wait here until the checks are over. */
    synchronized boolean trusts(int generation, BooleanSupplier comesOutTheSame) {
        if (checksLeft > 0) {
            boolean same = false;
            try {
                same = comesOutTheSame.getAsBoolean();
            } finally {
                checksLeft = same ? checksLeft - 1 : 0;
                if (!same) {
                    stored.put(GENERATION, generation + 1);
                    stored.save();
                }
            }
        }
        return generation == generation();
    }
}
