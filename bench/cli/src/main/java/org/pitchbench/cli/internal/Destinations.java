package org.pitchbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.WholeFile;

/** What is asked of the files that {@code track} is about to write. */
final class Destinations {
    private Destinations() {}

    /** A plot or a summary comes last, so what would stop it is looked for first. */
    static void requireFree(@Nullable Path file, Stream<@Nullable Path> taken) {
        if (file != null) {
            Path real = realPath(file);
            if (taken.anyMatch(other -> other != null && realPath(other).equals(real))) {
                throw new SettingsException(file + " is also an input or another output", "Name them apart");
            }
            WholeFile.requireWritable(file);
            WholeFile.requireReplaceable(file);
        }
    }

    static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
