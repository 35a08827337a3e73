package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.io.InputStream;

/** Decodes the frames of a FLAC stream (RFC 9639) in order, checking both checksums of each. */
final class FlacFrames {
    private static final int SYNC = 0x7FFC;
    private static final int ID3_V1_TAG = 0x544147;
    private static final int LEFT_SIDE = 8;
    private static final int SIDE_RIGHT = 9;
    private static final int MID_SIDE = 10;

    /** By a header's code. 0 stands for the stream's own value, and -1 for a reserved code. */
    private static final int[] DEPTHS_BITS = {0, 8, 12, -1, 16, 20, 24, 32};

    private static final int[] RATES_HZ = {
        0, 88_200, 176_400, 192_000, 8_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000
    };

    private final FlacBits bits;
    private final FlacSubframes subframes;
    private final FlacInfo info;
    private long[][] channels;
    private int count;
    private int assignment;
    private long number = -1;

    FlacFrames(InputStream in, FlacInfo info) {
        this.bits = new FlacBits(in);
        this.subframes = new FlacSubframes(bits);
        this.info = info;
        this.channels = new long[info.channelCount()][0];
    }

    /** The samples of the last frame, which the next overwrites. */
    long[][] channels() {
        return channels;
    }

    /** Decodes a frame and gives its length in samples, or 0 at the end. */
    int next() throws IOException {
        if (!bits.startFrame() || bits.peek(24) == ID3_V1_TAG) {
            return 0;
        }
        try {
            readFrame();
        } catch (FlacDamage e) {
            // The zeros that stand in for bytes past the end break the format too.
            bits.requireWithinStream();
            throw e;
        }
        return count;
    }

    private void readFrame() throws IOException {
        readHeader();
        if (channels[0].length < count) {
            channels = new long[channels.length][count];
        }
        int sideChannel = assignment < LEFT_SIDE ? -1 : assignment == SIDE_RIGHT ? 0 : 1;
        for (int channel = 0; channel < channels.length; channel++) {
            subframes.read(channels[channel], count, info.depthBits() + (channel == sideChannel ? 1 : 0));
        }
        FlacDamage.unless(bits.frameChecks(), "fails its checksum");
        if (sideChannel >= 0) {
            restoreStereo(channels[0], channels[1]);
        }
    }

    private void readHeader() throws IOException {
        FlacDamage.unless(bits.unsigned(15) == SYNC, "does not start as a frame must");
        bits.unsigned(1);
        int sizeCode = bits.unsigned(4);
        int rateCode = bits.unsigned(4);
        assignment = bits.unsigned(4);
        int depthBits = DEPTHS_BITS[bits.unsigned(3)];
        bits.unsigned(1);
        long newNumber = readNumber();
        int newCount = readBlockSize(sizeCode);
        int rateHz = readRate(rateCode);
        FlacDamage.unless(bits.headerChecks(), "fails its header's checksum");
        FlacDamage.unless(newCount > 0 && assignment <= MID_SIDE, "has an invalid header");
        FlacDamage.unless(
                (rateHz == 0 || rateHz == info.sampleRateHz())
                        && (depthBits == 0 || depthBits == info.depthBits())
                        && (assignment < LEFT_SIDE ? assignment + 1 : 2) == info.channelCount(),
                "changes the sample rate, the depth or the channels");
        // A stream numbers either its frames or its samples.
        FlacDamage.unless(number < 0 || newNumber == number + 1 || newNumber == number + count, "is out of sequence");
        number = newNumber;
        count = newCount;
    }

    /** Coded as UTF-8 codes a character, in up to seven bytes. */
    private long readNumber() throws IOException {
        int first = bits.unsigned(8);
        int length = Integer.numberOfLeadingZeros(~(first << 24));
        FlacDamage.unless(length != 1 && length < 8, "has an invalid header");
        long value = first & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            value = (value << 6) | (bits.unsigned(8) & 0x3F);
        }
        return value;
    }

    private int readBlockSize(int code) throws IOException {
        return switch (code) {
            case 0 -> 0;
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << code;
            case 6 -> bits.unsigned(8) + 1;
            case 7 -> bits.unsigned(16) + 1;
            default -> 1 << code;
        };
    }

    private int readRate(int code) throws IOException {
        return switch (code) {
            case 12 -> bits.unsigned(8) * 1000;
            case 13 -> bits.unsigned(16);
            case 14 -> bits.unsigned(16) * 10;
            case 15 -> -1;
            default -> RATES_HZ[code];
        };
    }

    private void restoreStereo(long[] left, long[] right) {
        for (int i = 0; i < count; i++) {
            if (assignment == LEFT_SIDE) {
                right[i] = left[i] - right[i];
            } else if (assignment == SIDE_RIGHT) {
                left[i] += right[i];
            } else {
                long side = right[i];
                right[i] = left[i] - (side >> 1);
                left[i] = right[i] + side;
            }
        }
    }
}
