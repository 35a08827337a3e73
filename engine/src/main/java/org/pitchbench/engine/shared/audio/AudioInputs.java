package org.pitchbench.engine.shared.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.pitchbench.engine.internal.decode.AudioFiles;
import org.pitchbench.engine.internal.decode.RawPcm;
import org.pitchbench.engine.spi.Recording;

/** Tells recordings from other files, and reads live samples. {@code Audio} opens everything else. */
public final class AudioInputs {
    private AudioInputs() {}

    /** Whether a file's name says that it is a recording. */
    public static boolean isNamedAsAudio(Path file) {
        return AudioFiles.isNamedAsAudio(file);
    }

    /** Whether a file is a recording, by its name or else by its first bytes. */
    public static boolean isAudio(Path file) {
        return AudioFiles.isAudio(file);
    }

    /** Whether a file is read by its name alone, as those in the FDA database's archive are. */
    public static boolean isHeaderless(Path file) {
        return AudioFiles.isRawFda(file.toString());
    }

    /**
     * Passes on raw 16-bit little-endian mono samples as they arrive.
     *
     * @return false if the stream ended in the middle of a sample
     */
    public static boolean streamRaw16(InputStream in, Recording.Blocks blocks) throws IOException {
        return RawPcm.stream(in, ByteOrder.LITTLE_ENDIAN, blocks);
    }
}
