package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * What a FLAC file's metadata says of its audio.
 *
 * @param frameCount samples in each channel, or 0 if the encoder could not know
 * @param md5 of the samples in hexadecimal, or empty if the encoder left it out
 * @param offset where the first frame starts
 */
record FlacInfo(int sampleRateHz, int channelCount, int depthBits, long frameCount, String md5, long offset) {
    private static final int MARKER_BYTES = 4;
    private static final int BLOCK_HEADER_BYTES = 4;
    private static final int STREAM_INFO_BYTES = 34;
    private static final int MD5_OFFSET = 18;

    /** {@code start} is where the file's {@code fLaC} marker stands. */
    static FlacInfo read(String name, Bytes bytes, long start) throws IOException {
        ByteBuffer first = ByteBuffer.wrap(bytes.at(start + MARKER_BYTES, BLOCK_HEADER_BYTES + STREAM_INFO_BYTES));
        if (first.limit() < BLOCK_HEADER_BYTES + STREAM_INFO_BYTES) {
            throw Refusals.cutHeader(name);
        }
        if ((first.getInt(0) & Integer.MAX_VALUE) != STREAM_INFO_BYTES) {
            throw Refusals.damaged(name, "its FLAC header does not start with the stream's description");
        }
        long packed = first.getLong(BLOCK_HEADER_BYTES + 10);
        int rateHz = (int) (packed >>> 44);
        int channels = (int) ((packed >>> 41) & 7) + 1;
        Refusals.requireWithinLimits(name, channels, rateHz);
        String md5 = HexFormat.of().formatHex(first.array(), BLOCK_HEADER_BYTES + MD5_OFFSET, first.limit());
        return new FlacInfo(
                rateHz,
                channels,
                (int) ((packed >>> 36) & 31) + 1,
                packed & ((1L << 36) - 1),
                md5.equals("0".repeat(md5.length())) ? "" : md5,
                endOfMetadata(name, bytes, start + MARKER_BYTES));
    }

    private static long endOfMetadata(String name, Bytes bytes, long start) throws IOException {
        long offset = start;
        for (int blocks = 0; blocks < Chunks.MOST; blocks++) {
            byte[] header = bytes.at(offset, BLOCK_HEADER_BYTES);
            if (header.length < BLOCK_HEADER_BYTES) {
                throw Refusals.cutHeader(name);
            }
            offset += BLOCK_HEADER_BYTES + (ByteBuffer.wrap(header).getInt() & 0xFF_FFFF);
            boolean isLast = header[0] < 0;
            if (isLast) {
                return offset;
            }
        }
        throw Refusals.damaged(name, "has over " + Chunks.MOST + " blocks before its audio");
    }
}
