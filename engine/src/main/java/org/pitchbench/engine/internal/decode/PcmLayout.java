package org.pitchbench.engine.internal.decode;

import java.nio.ByteOrder;

/**
 * What a container's header says of its uncompressed, interleaved samples. Nothing here is checked yet.
 *
 * @param byteCount the length that the header claims, or {@link #TO_THE_END}
 */
record PcmLayout(Encoding encoding, ByteOrder order, long channels, double rateHz, long offset, long byteCount) {
    /** The length of audio written to a pipe, whose writer could not go back to fill it in. */
    static final long TO_THE_END = -1;
}
