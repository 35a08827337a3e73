package org.pitchbench.reference.shared.track;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.internal.track.EstFiles;
import org.pitchbench.reference.internal.track.Formats;
import org.pitchbench.reference.internal.track.Marks;
import org.pitchbench.reference.internal.track.PraatFiles;
import org.pitchbench.reference.shared.TextFile;

/** The one way in and out for glottal closure instants, in seconds: a column of times, a PointProcess, or EST. */
public final class MarkFiles {
    private MarkFiles() {}

    public static double[] read(Path file) {
        return read(TextFile.read(file));
    }

    public static double[] read(TextFile file) {
        return Marks.read(file);
    }

    /** Whether a file says that it holds marks. An untitled column does not: it may as well be F0. */
    public static boolean holdsMarks(TextFile file) {
        return Marks.holdsMarks(file);
    }

    /** As a PointProcess or EST if the name ends in {@code .PointProcess}, {@code .pm} or {@code .est}; else as CSV. */
    public static void write(Path file, double[] timesSeconds, double durationSeconds) {
        if (TrackFormat.hasExtension(file, List.of(".PointProcess"))) {
            double endSeconds = DoubleStream.of(timesSeconds).reduce(durationSeconds, Math::max);
            WholeFile.writeText(file, out -> PraatFiles.writePointProcess(out, timesSeconds, endSeconds));
        } else if (TrackFormat.hasExtension(file, List.of(".pm", ".est"))) {
            WholeFile.writeText(file, out -> EstFiles.writeMarks(out, timesSeconds));
        } else if (TrackFormat.hasExtension(file, List.of(".PitchTier", ".Pitch", ".TextGrid", ".jams", ".f0"))
                || AudioInputs.isNamedAsAudio(file)) {
            throw new SettingsException(
                    "closure instants cannot be written as " + file, "End the name in .csv, .PointProcess or .pm");
        } else {
            WholeFile.writeText(file, out -> writeCsv(out, timesSeconds));
        }
    }

    /** A warning if {@link #write} would put CSV under an extension that promises something else. */
    public static Optional<String> misnamed(Path file) {
        return TrackFormat.hasExtension(file, List.of(".PointProcess", ".pm", ".est", ".csv", ".txt"))
                        || String.valueOf(file.getFileName()).lastIndexOf('.') <= 0
                ? Optional.empty()
                : Optional.of(
                        file
                                + ": is written as CSV, whatever its extension says. The formats are .csv, .PointProcess, .pm.");
    }

    public static void writeCsv(Writer out, double[] timesSeconds) throws IOException {
        out.write("time\n");
        for (double time : timesSeconds) {
            out.append(Formats.time(time)).append('\n');
        }
    }
}
