package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.FolderListing;

/** What is asked of the files that a command is about to write. */
final class Destinations {
    private Destinations() {}

    /** Refuses, before any work, an output that is the input or cannot be written. Null is standard output. */
    static void requireUsable(Path input, @Nullable Path output) {
        if (output != null) {
            WholeFile.refuseOverwriting(input, output);
            WholeFile.requireWritable(output);
        }
    }

    /** A plot or a summary comes last, so what would stop it is looked for first. */
    static void requireFree(@Nullable Path file, Stream<@Nullable Path> taken) {
        if (file != null) {
            Path real = FolderListing.realPath(file);
            if (taken.anyMatch(
                    other -> other != null && FolderListing.realPath(other).equals(real))) {
                throw new SettingsException(file + " is also an input or another output", "Name them apart");
            }
            WholeFile.requireWritable(file);
            WholeFile.requireReplaceable(file);
        }
    }
}
