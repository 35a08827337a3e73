package org.pitchbench.engine.shared.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.WavWriter;

/** A temporary folder, which goes with all that it holds when closed. */
public final class TempFolder implements AutoCloseable {
    private static final float FULL_SCALE = 32_767f / 32_768;

    private final Path folder;

    public TempFolder() {
        try {
            folder = Files.createTempDirectory("pitchbench-").toAbsolutePath();
        } catch (IOException e) {
            throw new InputException(
                    System.getProperty("java.io.tmpdir"),
                    "cannot take a temporary folder",
                    "Check its permissions and free space",
                    e);
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    /** Writes audio in the form that every program reads: mono, 16 bits, turned down if it would clip. */
    public Path wav(String name, Audio audio) {
        float[] samples = audio.samples();
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        for (int i = 0; peak > 1 && i < samples.length; i++) {
            samples[i] *= FULL_SCALE / peak;
        }
        Path wav = file(name + ".wav");
        WavWriter.write16(wav, samples, audio.sampleRateHz());
        return wav;
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // What a program leaves locked in the system's temporary folder is no reason to lose its result.
        }
    }
}
