package org.pitchbench.reference.shared.track;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.internal.track.EstFiles;
import org.pitchbench.reference.internal.track.JamsFiles;
import org.pitchbench.reference.internal.track.NpyFiles;
import org.pitchbench.reference.internal.track.PraatFiles;

/**
 * How tracks are to be written.
 *
 * @param columns an array's columns, or those that a CSV file has after its usual ones
 */
public record TrackOutput(TrackFormat format, List<OutputColumn> columns) {
    private static final List<OutputColumn> IN_EVERY_CSV =
            List.of(OutputColumn.TIME, OutputColumn.F0, OutputColumn.CONFIDENCE);

    public TrackOutput {
        if (!columns.isEmpty() && format != TrackFormat.CSV && !format.isBinary()) {
            throw new SettingsException("the format " + format + " has no room for more columns", "Write CSV or .npy");
        }
        columns = format.isBinary()
                ? List.copyOf(columns)
                : columns.stream()
                        .filter(column -> !IN_EVERY_CSV.contains(column))
                        .distinct()
                        .toList();
    }

    public TrackOutput(TrackFormat format) {
        this(format, List.of());
    }

    public boolean interpolates() {
        return columns.stream().anyMatch(OutputColumn::isInterpolated);
    }

    /** Whether {@link #rows} can write a row before the rest are known. */
    public boolean streams() {
        return format.streams() && !interpolates();
    }

    /** Writes the header, and gives what writes the rows. */
    public RowWriter rows(Writer out, List<String> ownColumns) throws IOException {
        return new RowWriter(out, format, ownColumns, columns);
    }

    /** Whole or not at all. */
    public void write(Path file, Track track, double durationSeconds) {
        if (format.isBinary()) {
            List<OutputColumn> chosen = columns.isEmpty() ? List.of(OutputColumn.F0) : columns;
            double[] interpolatedHz = OutputColumn.interpolatedHz(track);
            WholeFile.writeBytes(
                    file,
                    out -> NpyFiles.write(
                            out,
                            track.size(),
                            chosen.size(),
                            (row, column) -> chosen.get(column).value(track.row(row), interpolatedHz[row])));
        } else {
            WholeFile.writeText(file, out -> write(out, track, durationSeconds));
        }
    }

    /** Some formats state the recording's length: {@code durationSeconds}, or the last row's time if that is later. */
    public void write(Writer out, Track track, double durationSeconds) throws IOException {
        double endSeconds = Math.max(durationSeconds, track.size() == 0 ? 0 : track.timeSeconds(track.size() - 1));
        switch (format) {
            case PITCHTIER -> PraatFiles.writePitchTier(out, track, endSeconds);
            case JAMS -> JamsFiles.write(out, track, endSeconds);
            case EST -> EstFiles.writeTrack(out, track);
            default -> {
                RowWriter rows = rows(out, track.columns());
                double[] interpolatedHz = interpolates() ? OutputColumn.interpolatedHz(track) : track.f0sHz();
                for (int row = 0; row < track.size(); row++) {
                    rows.write(track.row(row), interpolatedHz[row]);
                }
            }
        }
    }
}
