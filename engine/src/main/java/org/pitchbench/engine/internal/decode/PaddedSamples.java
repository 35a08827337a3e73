package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** 24-bit samples in four bytes each. No header says which byte is the padding, so the samples have to. */
final class PaddedSamples {
    private static final int BLOCK_BYTES = 1 << 14;

    /** Silence fits every layout, so only other samples count. */
    private static final int ENOUGH_SAMPLES = 4096;

    private PaddedSamples() {}

    /** Empty if neither end is padding, as in Cool Edit's floats, which ffmpeg reads. */
    static Optional<Encoding> encoding(Bytes bytes, long offset, long byteCount, ByteOrder order) throws IOException {
        long end = byteCount < 0 || byteCount > bytes.size() ? bytes.size() : offset + byteCount;
        boolean lowIsPadding = true;
        boolean highIsPadding = true;
        int seen = 0;
        for (long at = offset; at < end && seen < ENOUGH_SAMPLES; at += BLOCK_BYTES) {
            ByteBuffer block = ByteBuffer.wrap(bytes.at(at, (int) Math.min(BLOCK_BYTES, end - at)))
                    .order(order);
            while (block.remaining() >= Integer.BYTES) {
                int word = block.getInt();
                lowIsPadding &= (word & 0xFF) == 0;
                highIsPadding &= word >> 24 == 0 || word >> 23 == -1;
                seen += word == 0 ? 0 : 1;
            }
        }
        if (lowIsPadding) {
            return Optional.of(Encoding.SIGNED_32);
        }
        return highIsPadding ? Optional.of(Encoding.SIGNED_24_IN_32) : Optional.empty();
    }
}
