package org.pitchbench.engine.internal.decode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns a block of stored samples into floats with full scale at 1, by one tight loop for each encoding. */
final class SampleConverter {
    private static final float FULL_SCALE_16 = 0x1p-15f;
    private static final float FULL_SCALE_32 = 0x1p-31f;

    private final Encoding encoding;
    private final ByteBuffer stored;
    private final short[] shorts;
    private final float[] valueOfByte;

    SampleConverter(Encoding encoding, ByteOrder order, int mostSamples) {
        this.encoding = encoding;
        this.stored = ByteBuffer.allocate(mostSamples * encoding.byteCount).order(order);
        this.shorts = new short[encoding == Encoding.SIGNED_16 ? mostSamples : 0];
        this.valueOfByte = new float[encoding.byteCount == 1 ? 256 : 0];
        for (int code = 0; code < valueOfByte.length; code++) {
            valueOfByte[code] = expand(encoding, code) * FULL_SCALE_16;
        }
    }

    /** Where the stored samples go before {@link #convert}. */
    byte[] input() {
        return stored.array();
    }

    void convert(float[] out, int count) {
        switch (encoding) {
            case SIGNED_16 -> signed16(out, count);
            case SIGNED_24 -> signed24(out, count);
            case SIGNED_24_IN_32 -> signed32(out, count, Byte.SIZE);
            case SIGNED_32 -> signed32(out, count, 0);
            case FLOAT_32 -> stored.asFloatBuffer().get(out, 0, count);
            case FLOAT_64 -> float64(out, count);
            case UNSIGNED_8, SIGNED_8, A_LAW, MU_LAW -> byTable(out, count);
        }
    }

    private void signed16(float[] out, int count) {
        stored.asShortBuffer().get(shorts, 0, count);
        for (int i = 0; i < count; i++) {
            out[i] = shorts[i] * FULL_SCALE_16;
        }
    }

    private void signed24(float[] out, int count) {
        byte[] bytes = stored.array();
        int high = stored.order() == ByteOrder.BIG_ENDIAN ? 0 : 2;
        for (int i = 0, at = 0; i < count; i++, at += 3) {
            int value =
                    (bytes[at + high] << 24) | ((bytes[at + 1] & 0xFF) << 16) | ((bytes[at + 2 - high] & 0xFF) << 8);
            out[i] = value * FULL_SCALE_32;
        }
    }

    private void signed32(float[] out, int count, int unusedBits) {
        for (int i = 0; i < count; i++) {
            out[i] = (stored.getInt(i * Integer.BYTES) << unusedBits) * FULL_SCALE_32;
        }
    }

    private void float64(float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (float) stored.getDouble(i * Double.BYTES);
        }
    }

    private void byTable(float[] out, int count) {
        byte[] bytes = stored.array();
        for (int i = 0; i < count; i++) {
            out[i] = valueOfByte[bytes[i] & 0xFF];
        }
    }

    /** A one-byte code as a 16-bit value. The two laws are those of ITU-T G.711. */
    private static int expand(Encoding encoding, int code) {
        return switch (encoding) {
            case A_LAW -> {
                int bits = code ^ 0x55;
                int segment = (bits >> 4) & 7;
                int step = ((bits & 15) << 4) + 8;
                int magnitude = segment == 0 ? step : (step + 256) << (segment - 1);
                yield bits >= 128 ? magnitude : -magnitude;
            }
            case MU_LAW -> {
                int bits = code ^ 0xFF;
                int magnitude = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132;
                yield bits >= 128 ? -magnitude : magnitude;
            }
            case UNSIGNED_8 -> (code - 128) << 8;
            default -> (byte) code << 8;
        };
    }
}
