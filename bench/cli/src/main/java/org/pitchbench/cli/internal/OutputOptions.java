package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.reference.shared.track.OutputColumn;
import org.pitchbench.reference.shared.track.TrackFormat;
import org.pitchbench.reference.shared.track.TrackOutput;
import picocli.CommandLine.Option;

/** The options that say how {@code track} and {@code convert} write a track. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "F",
            converter = WrittenFormats.class,
            completionCandidates = WrittenFormats.class,
            description = "${COMPLETION-CANDIDATES} (default: by the output's extension, or csv).")
    @Nullable
    TrackFormat format;

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = {
                "The columns of a .npy array (default: f0), or more columns for CSV: time, f0, confidence, voiced,"
                        + " f0_interpolated, log_f0, log_f0_interpolated, midi, note, cents."
            })
    List<OutputColumn> columns = new ArrayList<>();

    /** For the tracks in a folder. */
    TrackOutput forFolder() {
        return new TrackOutput(format == null ? TrackFormat.CSV : format, columns);
    }

    /** For one file, or with null for standard output. Warns of a name that promises another format. */
    TrackOutput forFile(@Nullable Path file, PrintWriter err) {
        if (file == null) {
            if (format != null && format.isBinary()) {
                throw new SettingsException("an array cannot be printed", "Name a file with -o");
            }
            return forFolder();
        }
        TrackFormat chosen = format == null ? TrackFormat.forOutput(file) : format;
        TrackOutput output = new TrackOutput(chosen, columns);
        chosen.misnamed(file).ifPresent(warning -> err.println("pitchbench: warning: " + warning));
        return output;
    }
}
