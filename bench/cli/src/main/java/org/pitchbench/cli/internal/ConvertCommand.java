package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;
import org.pitchbench.reference.shared.track.MarkFiles;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.reference.shared.track.TrackFormat;
import org.pitchbench.reference.shared.track.TrackOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Turns a track, or closure instants, from one format into another.", sortOptions = false)
final class ConvertCommand extends Subcommand {

    @Parameters(paramLabel = "INPUT", description = "A track in any format; - is standard input.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write (default: print).")
    @Nullable
    Path output;

    @Mixin
    OutputOptions writing;

    @Option(
            names = "--threshold",
            paramLabel = "P",
            description = "Least confidence of a voiced row, for files with no voicing (default: 0.5).")
    double threshold = ReadOptions.DEFAULT.threshold();

    @Option(names = "--hop", paramLabel = "MS", description = "Step of a bare column of F0, whose first row is at 0.")
    double hopMs = Double.NaN;

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            description = "The recording's length, if the track stops short of it.")
    double durationSeconds = Double.NaN;

    @Override
    public Integer call() {
        if (durationSeconds < 0 || durationSeconds > ReadOptions.LATEST_SECONDS) {
            throw new SettingsException(
                    "the duration cannot be " + Decimals.shortest(durationSeconds), "Give the recording's seconds");
        }
        ReadOptions options = new ReadOptions(threshold, hopMs, () -> durationSeconds);
        Path target = StandardStreams.file(output);
        if (target != null) {
            WholeFile.refuseOverwriting(input, target);
        }
        TextFile file = input.toString().equals(StandardStreams.DASH)
                ? TextFile.read(System.in, StandardStreams.INPUT_NAME)
                : TextFile.read(input);
        double endSeconds = Double.isNaN(durationSeconds) ? 0 : durationSeconds;
        PrintWriter printed = out();
        if (MarkFiles.holdsMarks(file)) {
            convertMarks(MarkFiles.read(file), target, endSeconds);
            return Exit.SUCCESS;
        }
        TrackOutput chosen = writing.forFile(target, err());
        Track track = TrackFiles.read(file, options);
        StandardStreams.write(target, printed, chosen, track, endSeconds);
        return Exit.SUCCESS;
    }

    private void convertMarks(double[] timesSeconds, @Nullable Path target, double endSeconds) {
        TrackFormat format = writing.format;
        if ((format != null && format != TrackFormat.CSV) || !writing.columns.isEmpty()) {
            throw new SettingsException(
                    input + " holds closure instants, not an F0 track",
                    "Leave out --format and --columns, and end the output in .csv, .PointProcess or .pm");
        }
        if (target == null || format != null) {
            StandardStreams.write(target, out(), out -> MarkFiles.writeCsv(out, timesSeconds));
        } else {
            MarkFiles.write(target, timesSeconds, endSeconds);
            MarkFiles.misnamed(target).ifPresent(this::warn);
        }
    }
}
