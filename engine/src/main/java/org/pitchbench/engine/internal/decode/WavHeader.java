package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** RIFF, RIFX, RF64 and BW64 WAVE files, plain or extensible. */
final class WavHeader {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int FORMAT_BYTES = 16;
    private static final int SUBFORMAT_OFFSET = 24;
    private static final int MOST_PADDING_BYTES = 4096;
    private static final long FULL_32_BITS = 0xFFFF_FFFFL;

    /** SoX and arecord write a length near 2 GiB when they cannot know it. */
    private static final long LEAST_PLACEHOLDER = 0x7FFF_0000L;

    private static final long MOST_PLACEHOLDER = 0x8000_0000L;

    private WavHeader() {}

    /** Empty if the samples are compressed. */
    static Optional<PcmLayout> read(String name, Bytes bytes, ByteOrder order) throws IOException {
        Chunks chunks = new Chunks(name, bytes, order);
        ByteBuffer format = null;
        int tag = 0;
        long offset = -1;
        long byteCount = 0;
        long byteCount64 = 0;
        while (format == null || offset < 0) {
            chunks.next();
            switch (chunks.id()) {
                case "ds64" -> byteCount64 = chunks.body(2 * Long.BYTES).getLong(Long.BYTES);
                case "fmt " -> {
                    format = chunks.body(FORMAT_BYTES);
                    tag = Short.toUnsignedInt(format.getShort(0));
                    if (tag == EXTENSIBLE) {
                        tag = subformat(chunks.body(SUBFORMAT_OFFSET + Integer.BYTES));
                    }
                }
                case "data" -> {
                    offset = chunks.start();
                    byteCount = dataLength(chunks, byteCount64, bytes.size() - offset);
                }
                default -> {}
            }
        }
        int channels = Short.toUnsignedInt(format.getShort(2));
        long rateHz = Integer.toUnsignedLong(format.getInt(4));
        Refusals.requireWithinLimits(name, channels, (double) rateHz);
        if (tag != PCM && tag != FLOAT && tag != A_LAW && tag != MU_LAW) {
            return Optional.empty();
        }
        int frameBytes = Short.toUnsignedInt(format.getShort(12));
        int bits = Short.toUnsignedInt(format.getShort(14));
        Optional<Encoding> encoding = encoding(tag, (bits + 7) / 8);
        if (tag == PCM && bits == 24 && frameBytes == channels * Integer.BYTES) {
            encoding = PaddedSamples.encoding(bytes, offset, byteCount, order);
            if (encoding.isEmpty()) {
                return Optional.empty();
            }
        }
        if (encoding.isEmpty() || (frameBytes != 0 && frameBytes != channels * encoding.get().byteCount)) {
            throw Refusals.damaged(
                    name,
                    "the header claims " + bits + "-bit samples in " + channels + " channel(s), at " + frameBytes
                            + " bytes a frame");
        }
        long strayBytes = byteCount < 0 || byteCount > bytes.size() ? 0 : strayBytes(chunks, bytes, offset + byteCount);
        return Optional.of(
                new PcmLayout(encoding.get(), order, channels, (double) rateHz, offset, byteCount, strayBytes));
    }

    private static long strayBytes(Chunks chunks, Bytes bytes, long end) throws IOException {
        long rest = bytes.size() - end;
        boolean explained = rest <= MOST_PADDING_BYTES
                || chunks.startsChunk(end)
                || chunks.startsChunk(end + 1)
                || new String(bytes.at(end, 3), ISO_8859_1).equals("ID3");
        return explained ? 0 : rest;
    }

    /** The tag opens a GUID. RIFX writers swap either its first two bytes or its first four. */
    private static int subformat(ByteBuffer format) {
        int tag = Short.toUnsignedInt(format.getShort(SUBFORMAT_OFFSET));
        return tag != 0 ? tag : format.getInt(SUBFORMAT_OFFSET);
    }

    private static long dataLength(Chunks data, long byteCount64, long present) throws IOException {
        long size = data.size();
        if (size == FULL_32_BITS) {
            return byteCount64 > 0 ? byteCount64 : PcmLayout.TO_THE_END;
        }
        boolean overflowed = present > FULL_32_BITS;
        boolean placeholder = overflowed || size == 0 || (size >= LEAST_PLACEHOLDER && size <= MOST_PLACEHOLDER);
        boolean confirmed = size == present || (placeholder && data.startsChunk(data.start() + size));
        return placeholder && !confirmed ? PcmLayout.TO_THE_END : size;
    }

    private static Optional<Encoding> encoding(int tag, int sampleBytes) {
        if (tag == PCM) {
            return sampleBytes == 1 ? Optional.of(Encoding.UNSIGNED_8) : Encoding.signed(sampleBytes);
        }
        Encoding encoding = switch (tag) {
            case A_LAW -> Encoding.A_LAW;
            case MU_LAW -> Encoding.MU_LAW;
            default -> sampleBytes == Double.BYTES ? Encoding.FLOAT_64 : Encoding.FLOAT_32;
        };
        return encoding.byteCount == sampleBytes ? Optional.of(encoding) : Optional.empty();
    }
}
