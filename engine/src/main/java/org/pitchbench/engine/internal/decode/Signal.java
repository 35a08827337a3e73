package org.pitchbench.engine.internal.decode;

import java.util.List;
import org.pitchbench.engine.spi.Recording;

/** What stands behind an {@code Audio}: finite mono samples, in memory or in a file. Thread-safe. */
public interface Signal extends Recording {
    int LOWEST_RATE_HZ = 1_000;
    int HIGHEST_RATE_HZ = 768_000;

    /** What a message calls it. */
    String name();

    int sampleRateHz();

    long sampleCount();

    default int channelCount() {
        return 1;
    }

    List<String> warnings();
}
