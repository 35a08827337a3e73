package org.pitchbench.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call's inputs and its {@code -o} say about where results go.
 *
 * @param target null to print
 * @param many whether there may be several recordings
 */
record Route(@Nullable Path target, boolean piped, boolean many, boolean toFolder) {
    static Route of(List<Path> inputs, @Nullable String output) {
        Path target = output == null || output.equals(StandardStreams.DASH) ? null : Path.of(output);
        boolean piped = inputs.contains(Path.of(StandardStreams.DASH));
        boolean many = inputs.size() > 1 || (!piped && Files.isDirectory(inputs.get(0)));
        boolean toFolder = many
                || (output != null && (output.endsWith("/") || output.endsWith(File.separator)))
                || (target != null && Files.isDirectory(target));
        Subcommand.refuseIf(
                piped && toFolder,
                "standard input goes alone, and not to a folder",
                "Give - as the one input, and -o a file");
        return new Route(target, piped, many, toFolder);
    }

    /** The output of a lone recording. */
    @Nullable
    Path fileFor(List<Path> inputs, String extension) {
        return target != null && toFolder
                ? new BatchPlan(inputs).jobs(target, extension).get(0).output()
                : target;
    }
}
