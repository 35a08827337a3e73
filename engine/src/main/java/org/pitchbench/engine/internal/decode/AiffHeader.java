package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;

/** AIFF and AIFC files. */
final class AiffHeader {
    private static final int COMMON_BYTES = 18;
    private static final int SOUND_HEADER_BYTES = 8;
    private static final int EXTENDED_EXPONENT_BIAS = 16_383;

    /** SoX writes a length from here up when it cannot know it. */
    private static final long LEAST_PLACEHOLDER = 0x7EFF_0000L;

    private AiffHeader() {}

    /** Empty if the samples are compressed. */
    static Optional<PcmLayout> read(String name, Bytes bytes, boolean isAifc) throws IOException {
        Chunks chunks = new Chunks(name, bytes, ByteOrder.BIG_ENDIAN);
        ByteBuffer common = null;
        long offset = -1;
        boolean piped = false;
        while (common == null || offset < 0) {
            chunks.next();
            if (chunks.id().equals("COMM")) {
                common = chunks.body(isAifc ? COMMON_BYTES + 4 : COMMON_BYTES);
            } else if (chunks.id().equals("SSND")) {
                long skipped = chunks.size() == 0 ? 0 : chunks.body(4).getInt() & 0xFFFF_FFFFL;
                offset = chunks.start() + SOUND_HEADER_BYTES + skipped;
                piped = chunks.size() == 0 || (chunks.size() >= LEAST_PLACEHOLDER && chunks.size() > bytes.size());
            }
        }
        int channels = Short.toUnsignedInt(common.getShort(0));
        long frames = Integer.toUnsignedLong(common.getInt(2));
        int sampleBytes = (Short.toUnsignedInt(common.getShort(6)) + 7) / 8;
        String coding = isAifc
                ? ISO_8859_1.decode(common.slice(COMMON_BYTES, 4)).toString().toLowerCase(Locale.ROOT)
                : "none";
        Optional<Encoding> encoding = encoding(coding, sampleBytes);
        if (encoding.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new PcmLayout(
                encoding.get(),
                coding.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
                channels,
                extendedFloat(common.getShort(8), common.getLong(10)),
                offset,
                piped ? PcmLayout.TO_THE_END : frames * channels * encoding.get().byteCount));
    }

    private static Optional<Encoding> encoding(String coding, int sampleBytes) {
        return switch (coding) {
            case "none", "twos", "sowt" -> Encoding.signed(sampleBytes);
            case "in24" -> Optional.of(Encoding.SIGNED_24);
            case "in32" -> Optional.of(Encoding.SIGNED_32);
            case "fl32" -> Optional.of(Encoding.FLOAT_32);
            case "fl64" -> Optional.of(Encoding.FLOAT_64);
            case "alaw" -> Optional.of(Encoding.A_LAW);
            case "ulaw" -> Optional.of(Encoding.MU_LAW);
            case "raw " -> Optional.of(Encoding.UNSIGNED_8);
            default -> Optional.empty();
        };
    }

    /** An 80-bit float that should be positive; a negative one comes out as 0. */
    private static double extendedFloat(short signAndExponent, long mantissa) {
        return Math.scalb((double) (mantissa >>> 11), signAndExponent - EXTENDED_EXPONENT_BIAS - 52);
    }
}
