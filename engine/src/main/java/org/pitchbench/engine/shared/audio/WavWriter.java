package org.pitchbench.engine.shared.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.spi.Recording;

/** Writes mono WAV files, with full scale at 1. */
public final class WavWriter {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int BUFFER_BYTES = 1 << 16;

    private static final float LOUDEST = 32_767f / 32_768;

    private WavWriter() {}

    /** Writes audio in the form that every program reads: mono, 16 bits, turned down if it would clip. */
    public static Path writeUnclipped(Path wav, Audio audio) {
        float[] samples = audio.samples();
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        for (int i = 0; peak > 1 && i < samples.length; i++) {
            samples[i] *= LOUDEST / peak;
        }
        write16(wav, samples, audio.sampleRateHz());
        return wav;
    }

    /** 16-bit samples, which every program reads. Samples beyond full scale are clipped. */
    public static void write16(Path file, float[] samples, int sampleRateHz) {
        write(file, blocks -> blocks.push(samples, 0, samples.length), samples.length, sampleRateHz, PCM);
    }

    /** The same in fixed memory. */
    public static void write16(Path file, Audio audio) {
        write(file, audio::replay, audio.sampleCount(), audio.sampleRateHz(), PCM);
    }

    /** 32-bit float samples, which read back exactly. */
    public static void writeFloat(Path file, float[] samples, int sampleRateHz) {
        write(file, blocks -> blocks.push(samples, 0, samples.length), samples.length, sampleRateHz, FLOAT);
    }

    /** The same in fixed memory. */
    public static void writeFloat(Path file, Audio audio) {
        write(file, audio::replay, audio.sampleCount(), audio.sampleRateHz(), FLOAT);
    }

    private static void write(
            Path file, Consumer<Recording.Blocks> replay, long sampleCount, int sampleRateHz, int tag) {
        WholeFile.writeBytes(file, out -> write(out, replay, sampleCount, sampleRateHz, tag));
    }

    private static void write(
            OutputStream out, Consumer<Recording.Blocks> replay, long sampleCount, int sampleRateHz, int tag)
            throws IOException {
        int sampleBytes = tag == FLOAT ? Float.BYTES : Short.BYTES;
        long dataBytes = sampleCount * sampleBytes;
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.put("RIFF".getBytes(US_ASCII)).putInt(length32(36 + dataBytes));
        buffer.put("WAVEfmt ".getBytes(US_ASCII))
                .putInt(16)
                .putShort((short) tag)
                .putShort((short) 1);
        buffer.putInt(sampleRateHz).putInt(sampleRateHz * sampleBytes);
        buffer.putShort((short) sampleBytes).putShort((short) (8 * sampleBytes));
        buffer.put("data".getBytes(US_ASCII)).putInt(length32(dataBytes));
        replay.accept((samples, offset, count) -> {
            for (int i = offset; i < offset + count; i++) {
                if (!buffer.hasRemaining()) {
                    drain(buffer, out);
                }
                if (tag == FLOAT) {
                    buffer.putFloat(samples[i]);
                } else {
                    buffer.putShort((short)
                            Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(samples[i] * 0x1p15f))));
                }
            }
        });
        out.write(buffer.array(), 0, buffer.position());
    }

    private static void drain(ByteBuffer full, OutputStream out) {
        try {
            out.write(full.array(), full.arrayOffset(), full.position());
            full.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** A length past 32 bits is written as unknown. */
    private static int length32(long bytes) {
        return (int) Math.min(bytes, 0xFFFF_FFFFL);
    }
}
