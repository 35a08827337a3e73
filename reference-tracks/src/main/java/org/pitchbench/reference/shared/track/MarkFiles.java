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
import org.pitchbench.reference.shared.track.Title.Role;

/** The one way in and out for glottal closure instants, in seconds: a column of times, a PointProcess, or EST. */
public final class MarkFiles {
    private MarkFiles() {}

    public static double[] read(Path file) {
        return read(TextFile.read(file));
    }

    public static double[] read(TextFile file) {
        if (PraatFiles.recognises(file)) {
            return PraatFiles.readMarks(file);
        }
        return EstFiles.recognises(file) ? EstFiles.readMarks(file) : readColumn(file);
    }

    /** Whether a file says that it holds marks. An untitled column does not: it may as well be F0. */
    public static boolean holdsMarks(TextFile file) {
        if (PraatFiles.recognises(file)) {
            return PraatFiles.holdsMarks(file);
        }
        if (EstFiles.recognises(file)) {
            return EstFiles.holdsMarks(file);
        }
        List<Title> titles = JamsFiles.recognises(file) ? List.of() : new TextTable(file, true).titles();
        return titles.size() == 1 && titles.get(0).names(Role.TIME);
    }

    private static double[] readColumn(TextFile file) {
        TextTable table = new TextTable(file, true);
        List<Title> titles = table.titles();
        if (Title.find(file, titles, Role.F0).isPresent()) {
            throw file.refusal("is an F0 track, not closure instants", "Give a file with a 'time' column alone");
        }
        if (titles.isEmpty() && table.sample().isEmpty()) {
            throw file.refusal("has no rows of numbers", "Give a file with a 'time' column");
        }
        int column = Title.find(file, titles, Role.TIME).orElse(0);
        double unitsPerSecond =
                titles.isEmpty() ? Double.NaN : titles.get(column).unitsPerSecond(file);
        Numbers numbers = new Numbers(file);
        DoubleStream.Builder times = DoubleStream.builder();
        double[] last = {Double.NEGATIVE_INFINITY};
        table.forEach(line -> {
            if (line.width() > Math.max(1, titles.size())) {
                throw file.refusal(line.number(), "has an untitled further column", "Give a 'time' column alone");
            }
            double time = numbers.required(line.number(), line.cell(column), "time");
            time = unitsPerSecond > 1 ? time / unitsPerSecond : time;
            CheckedRows.requireInOrder(file, "line " + line.number(), last[0], time);
            last[0] = time;
            times.add(time);
        });
        return times.build().toArray();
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
            out.append(RowWriter.time(time)).append('\n');
        }
    }
}
