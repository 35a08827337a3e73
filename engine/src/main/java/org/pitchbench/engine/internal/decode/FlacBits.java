package org.pitchbench.engine.internal.decode;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The bits of a FLAC stream, most significant first, with the two checksums of what has been read of a frame. */
final class FlacBits {
    private static final int BUFFER_BYTES = 1 << 15;

    /** Eight bytes hold this many bits from any position. */
    private static final int WINDOW_BITS = 57;

    private static final int MOST_HEADER_BYTES = 16;
    private static final int[] CRC_8 = crcTable(0x07, 8);
    private static final int[] CRC_16 = crcTable(0x8005, 16);

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES + 2 * Long.BYTES];
    private final ByteBuffer words = ByteBuffer.wrap(buffer);
    private int byteCount;
    private int bitPosition;
    private boolean drained;
    private int uncheckedFrom;
    private int crc16;

    FlacBits(InputStream in) {
        this.in = in;
    }

    private static int[] crcTable(int polynomial, int width) {
        int[] table = new int[256];
        for (int value = 0; value < table.length; value++) {
            int crc = value << (width - 8);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1) ^ (((crc >> (width - 1)) & 1) * polynomial);
            }
            table[value] = crc & ((1 << width) - 1);
        }
        return table;
    }

    /** Starts both checksums, and says whether any bytes are left. */
    boolean startFrame() throws IOException {
        if (bitPosition / 8 + MOST_HEADER_BYTES + Long.BYTES > byteCount) {
            refill();
        }
        uncheckedFrom = bitPosition / 8;
        crc16 = 0;
        return uncheckedFrom < byteCount;
    }

    /** Reads the checksum that ends a frame's header, all of which {@link #startFrame} brought into the buffer. */
    boolean headerChecks() throws IOException {
        int crc = 0;
        for (int i = uncheckedFrom; i < bitPosition / 8; i++) {
            crc = CRC_8[crc ^ (buffer[i] & 0xFF)];
        }
        return readChecksum(8) == crc;
    }

    /** Reads the padding and the checksum that end a frame. */
    boolean frameChecks() throws IOException {
        unsigned(-bitPosition & 7);
        requireWithinStream();
        updateCrc16();
        int crc = crc16;
        return readChecksum(16) == crc;
    }

    private int readChecksum(int bits) throws IOException {
        int checksum = unsigned(bits);
        requireWithinStream();
        return checksum;
    }

    /** The next bits, without taking them. */
    int peek(int bits) throws IOException {
        return (int) (window() >>> (Long.SIZE - bits));
    }

    /** 0 to 31 bits. */
    int unsigned(int bits) throws IOException {
        int value = (int) (window() >>> 1 >>> (Long.SIZE - 1 - bits));
        bitPosition += bits;
        return value;
    }

    /** 0 to 33 bits. */
    long signed(int bits) throws IOException {
        long value = bits == 0 ? 0 : window() >> (Long.SIZE - bits);
        bitPosition += bits;
        return value;
    }

    /** The number of zeros before the next one. */
    long unary() throws IOException {
        for (long zeros = 0; ; zeros += WINDOW_BITS) {
            int leading = Long.numberOfLeadingZeros(window());
            if (leading < WINDOW_BITS) {
                bitPosition += leading + 1;
                return zeros + leading;
            }
            bitPosition += WINDOW_BITS;
        }
    }

    /** Rice codes with this parameter, into {@code out[from..to)}. */
    void rice(int parameter, long[] out, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            long window = window();
            int zeros = Long.numberOfLeadingZeros(window);
            long folded;
            if (zeros + parameter < WINDOW_BITS) {
                // The stop bit comes along as one more than the quotient's lowest place.
                folded = ((long) (zeros - 1) << parameter) + (window << zeros >>> (Long.SIZE - 1 - parameter));
                bitPosition += zeros + 1 + parameter;
            } else {
                folded = (unary() << parameter) | unsigned(parameter);
            }
            out[i] = (folded >>> 1) ^ -(folded & 1);
        }
    }

    private long window() throws IOException {
        if ((bitPosition >>> 3) + Long.BYTES > byteCount) {
            refill();
        }
        return words.getLong(bitPosition >>> 3) << (bitPosition & 7);
    }

    private void refill() throws IOException {
        requireWithinStream();
        if (drained) {
            return;
        }
        updateCrc16();
        int kept = byteCount - uncheckedFrom;
        System.arraycopy(buffer, uncheckedFrom, buffer, 0, kept);
        byteCount = kept + in.readNBytes(buffer, kept, BUFFER_BYTES - kept);
        drained = byteCount < BUFFER_BYTES;
        Arrays.fill(buffer, byteCount, buffer.length, (byte) 0);
        bitPosition &= 7;
        uncheckedFrom = 0;
    }

    void requireWithinStream() throws EOFException {
        if (bitPosition > 8 * byteCount) {
            throw new EOFException();
        }
    }

    private void updateCrc16() {
        int crc = crc16;
        int end = bitPosition / 8;
        for (int i = uncheckedFrom; i < end; i++) {
            crc = ((crc << 8) & 0xFFFF) ^ CRC_16[((crc >> 8) ^ buffer[i]) & 0xFF];
        }
        crc16 = crc;
        uncheckedFrom = end;
    }
}
