package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.pitchbench.engine.spi.Recording;

/** 16-bit mono samples with no header. */
public final class RawPcm {
    private static final int MOST_BLOCK_SAMPLES = 4096;

    private RawPcm() {}

    /**
     * Passes samples on as they arrive, never waiting to fill a block.
     *
     * @return false if the stream ended in the middle of a sample
     */
    public static boolean stream(InputStream in, ByteOrder order, Recording.Blocks blocks) throws IOException {
        SampleConverter converter = new SampleConverter(Encoding.SIGNED_16, order, MOST_BLOCK_SAMPLES);
        byte[] bytes = converter.input();
        float[] samples = new float[MOST_BLOCK_SAMPLES];
        int held = 0;
        for (int read; (read = in.read(bytes, held, bytes.length - held)) >= 0; ) {
            int count = (held + read) / Short.BYTES;
            held = (held + read) % Short.BYTES;
            converter.convert(samples, count);
            blocks.push(samples, 0, count);
            if (held > 0) {
                bytes[0] = bytes[count * Short.BYTES];
            }
        }
        return held == 0;
    }
}
