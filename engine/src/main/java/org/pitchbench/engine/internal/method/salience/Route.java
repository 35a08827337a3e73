package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.spi.Recording.Blocks;

/** Takes the filtered signal to scored steps, in order. */
interface Route extends Blocks {
    /** Notes how many steps the signal has. Padding may follow, and is ignored once there is enough. */
    void stopAt(long steps);

    boolean needsMore();

    /** Hands on the steps that are left. */
    void finish();
}
