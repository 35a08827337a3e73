package org.pitchbench.engine.internal.decode;

import java.nio.ByteOrder;

/**
 * What a container's header says of its uncompressed, interleaved samples. Nothing here is checked yet.
 *
 * @param byteCount the length that the header claims, or {@link #TO_THE_END}
 * @param strayBytes what follows the audio and is no metadata, as when a recorder dies before it updates the header
 */
record PcmLayout(
        Encoding encoding,
        ByteOrder order,
        long channels,
        double rateHz,
        long offset,
        long byteCount,
        long strayBytes) {
    /** The length of audio written to a pipe, whose writer could not go back to fill it in. */
    static final long TO_THE_END = -1;

    PcmLayout(Encoding encoding, ByteOrder order, long channels, double rateHz, long offset, long byteCount) {
        this(encoding, order, channels, rateHz, offset, byteCount, 0);
    }
}
