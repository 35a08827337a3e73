package org.pitchbench.engine.dsp;

import org.pitchbench.engine.spi.Setup;

/** How long a path search lets a frame wait for its paths to agree. */
public final class DecisionDelay {
    private static final double LIVE_SECONDS = 0.3;
    private static final double FILE_SECONDS = 10;

    /** Bounds memory at very short hops. With the two spare columns it fills a ring of 1,024. */
    private static final int MOST_FRAMES = 1022;

    private DecisionDelay() {}

    /** A search that commits soon on a stream, and on a file hardly ever has to force a choice. */
    public static PathSearch search(Setup setup, int capacity, Transitions transitions, PathSearch.Chosen output) {
        return search(setup, setup.hopSeconds(), capacity, transitions, output);
    }

    /** The same, for a search whose frames are not the hop apart. */
    public static PathSearch search(
            Setup setup, double stepSeconds, int capacity, Transitions transitions, PathSearch.Chosen output) {
        double frames = (setup.isLive() ? LIVE_SECONDS : FILE_SECONDS) / stepSeconds;
        return new PathSearch(capacity, (int) Math.min(MOST_FRAMES, frames), setup.isLive(), transitions, output);
    }
}
