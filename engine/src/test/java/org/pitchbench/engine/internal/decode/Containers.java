package org.pitchbench.engine.internal.decode;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pitchbench.engine.Audio;

/** Audio files put together byte by byte from the formats' descriptions. */
final class Containers {
    static final int RATE_HZ = 8000;

    /** Multiples of 1/128, which every linear encoding stores exactly. */
    static final float[] SAMPLES = {0, 0.5f, -0.5f, -1, 127 / 128f, 1 / 128f, -1 / 128f, 0.25f};

    private Containers() {}

    /** Every one holds {@link #SAMPLES}. */
    static Map<String, byte[]> all() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        byte[] le16 = pcm(2, LITTLE_ENDIAN, SAMPLES);
        byte[] be16 = pcm(2, BIG_ENDIAN, SAMPLES);
        byte[] mono16 = format(1, 1, 16);
        byte[] unsigned = pcm(1, LITTLE_ENDIAN, SAMPLES);
        for (int i = 0; i < unsigned.length; i++) {
            unsigned[i] ^= (byte) 0x80;
        }
        files.put("WAV 8", wav(format(1, 1, 8), chunk("data", unsigned)));
        for (int bytes = 2; bytes <= 4; bytes++) {
            files.put(
                    "WAV " + 8 * bytes,
                    wav(format(1, 1, 8 * bytes), chunk("data", pcm(bytes, LITTLE_ENDIAN, SAMPLES))));
            files.put("AIFF " + 8 * bytes, aiff("", 8 * bytes, pcm(bytes, BIG_ENDIAN, SAMPLES)));
            files.put("AU " + 8 * bytes, au(bytes + 1, 8 * bytes, pcm(bytes, BIG_ENDIAN, SAMPLES)));
        }
        files.put(
                "WAV 12 in 16",
                wav(
                        chunk("fmt ", le((short) 1, (short) 1, RATE_HZ, 16_000, (short) 2, (short) 12)),
                        chunk("data", le16)));
        files.put("WAV 24 high in 32", wav(padded24(), chunk("data", pcm(4, LITTLE_ENDIAN, SAMPLES))));
        files.put("WAV float", wav(format(3, 1, 32), chunk("data", floats(LITTLE_ENDIAN, SAMPLES))));
        files.put("WAV double", wav(format(3, 1, 64), chunk("data", doubles(LITTLE_ENDIAN))));
        byte[] extensible = le(
                (short) 0xFFFE,
                (short) 1,
                RATE_HZ,
                32_000,
                (short) 4,
                (short) 32,
                (short) 22,
                (short) 32,
                4,
                3,
                new byte[12]);
        files.put("WAV extensible", wav(chunk("fmt ", extensible), chunk("data", floats(LITTLE_ENDIAN, SAMPLES))));
        files.put(
                "WAV odd chunk",
                wav(le("bext", 3, "abc\0"), mono16, chunk("data", le16), chunk("LIST", new byte[9000])));
        files.put("WAV unpadded chunk", wav(le("note", 3, "abc"), mono16, chunk("data", le16)));
        files.put("WAV format last", wav(chunk("data", le16), mono16));
        files.put("WAV piped 0", wav(mono16, le("data", 0, le16)));
        files.put("WAV piped -1", wav(mono16, le("data", -1, le16)));
        files.put("WAV piped by SoX", wav(mono16, le("data", 0x7FFF_F000, le16)));
        files.put(
                "RF64",
                le("RF64", -1, "WAVE", chunk("ds64", le(0L, 16L, 8L, 0)), mono16, "data", -1, le16, "LIST", 2, "ab"));
        files.put(
                "RIFX",
                be(
                        "RIFX",
                        52,
                        "WAVEfmt ",
                        16,
                        (short) 1,
                        (short) 1,
                        RATE_HZ,
                        16_000,
                        (short) 2,
                        (short) 16,
                        "data",
                        16,
                        be16));
        files.put("AIFF 8", aiff("", 8, pcm(1, BIG_ENDIAN, SAMPLES)));
        files.put("AIFC sowt", aiff("sowt", 16, le16));
        files.put("AIFC fl32", aiff("fl32", 32, floats(BIG_ENDIAN, SAMPLES)));
        files.put("AIFC FL64", aiff("FL64", 64, doubles(BIG_ENDIAN)));
        files.put("AU piped float", au(6, -1, floats(BIG_ENDIAN, SAMPLES)));
        files.put("SPHERE 01", sphere("01", le16));
        files.put("SPHERE 10", sphere("10", be16));
        return files;
    }

    static byte[] padded24() {
        return chunk("fmt ", le((short) 1, (short) 1, RATE_HZ, 32_000, (short) 4, (short) 24));
    }

    static Audio read(byte[] file) {
        return Audio.read(new ByteArrayInputStream(file), "take");
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Containers.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    static byte[] wav(byte[]... chunks) {
        byte[] body = le((Object[]) chunks);
        return le("RIFF", body.length + 4, "WAVE", body);
    }

    static byte[] floatWav(float[]... channels) {
        float[] interleaved = new float[channels.length * channels[0].length];
        for (int i = 0; i < interleaved.length; i++) {
            interleaved[i] = channels[i % channels.length][i / channels.length];
        }
        return wav(format(3, channels.length, 32), chunk("data", floats(LITTLE_ENDIAN, interleaved)));
    }

    static byte[] format(int tag, int channels, int bits) {
        int frameBytes = channels * bits / 8;
        return chunk(
                "fmt ",
                le((short) tag, (short) channels, RATE_HZ, RATE_HZ * frameBytes, (short) frameBytes, (short) bits));
    }

    static byte[] chunk(String id, byte[] body) {
        return le(id, body.length, body);
    }

    private static byte[] aiff(String coding, int bits, byte[] data) {
        byte[] common = be((short) 1, SAMPLES.length, (short) bits, (short) 0x400B, 0xFA00L << 48, coding);
        byte[] sound = be("SSND", data.length + 10, 2, 0, "xx", data);
        return be("FORM", 0, coding.isEmpty() ? "AIFF" : "AIFC", "COMM", common.length, common, sound);
    }

    private static byte[] au(int encoding, int length, byte[] data) {
        return be(".snd", 28, length, encoding, RATE_HZ, 1, "note", data);
    }

    private static byte[] sphere(String order, byte[] data) {
        String header = "NIST_1A\n   1024\nsample_count -i 8\nsample_n_bytes -i 2\nchannel_count -i 1\n"
                + "sample_byte_format -s2 " + order + "\nsample_rate -i 8000\nend_head\n";
        return be(header + " ".repeat(1024 - header.length()), data);
    }

    static byte[] pcm(int bytes, ByteOrder order, float[] samples) {
        byte[] data = new byte[bytes * samples.length];
        for (int i = 0; i < data.length; i++) {
            int fromTop = order == BIG_ENDIAN ? i % bytes : bytes - 1 - i % bytes;
            data[i] = (byte) ((int) (samples[i / bytes] * 0x1p31) >> (24 - 8 * fromTop));
        }
        return data;
    }

    private static byte[] floats(ByteOrder order, float[] samples) {
        ByteBuffer data = ByteBuffer.allocate(4 * samples.length).order(order);
        data.asFloatBuffer().put(samples);
        return data.array();
    }

    private static byte[] doubles(ByteOrder order) {
        ByteBuffer data = ByteBuffer.allocate(8 * SAMPLES.length).order(order);
        for (float sample : SAMPLES) {
            data.putDouble(sample);
        }
        return data.array();
    }

    static byte[] le(Object... parts) {
        return join(LITTLE_ENDIAN, parts);
    }

    private static byte[] be(Object... parts) {
        return join(BIG_ENDIAN, parts);
    }

    private static byte[] join(ByteOrder order, Object[] parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            ByteBuffer number = ByteBuffer.allocate(8).order(order);
            if (part instanceof Short value) {
                number.putShort(value);
            } else if (part instanceof Integer value) {
                number.putInt(value);
            } else if (part instanceof Long value) {
                number.putLong(value);
            } else {
                out.writeBytes(part instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) part);
            }
            out.writeBytes(Arrays.copyOf(number.array(), number.position()));
        }
        return out.toByteArray();
    }
}
