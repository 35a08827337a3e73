package org.pitchbench.cli.internal;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.track.TrackFormat;
import org.pitchbench.reports.shared.picture.Pictures;
import org.pitchbench.reports.shared.picture.TrackPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Estimates the F0 of recordings, folders or live audio.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class TrackCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Recordings or folders; - is standard input.")
    List<Path> inputs;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "Such as yin, or warp:max-slope=0.")
    @Nullable
    String variant;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write (default: print one input).")
    @Nullable
    String output;

    @Option(
            names = "--format",
            paramLabel = "F",
            converter = WrittenFormats.class,
            completionCandidates = WrittenFormats.class,
            description = WrittenFormats.HELP)
    @Nullable
    TrackFormat format;

    @Option(names = "--skip-existing", description = "Leave outputs that are no older than their recordings.")
    boolean skipExisting;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Also draw the waveform and the contour, as PNG or SVG.")
    @Nullable
    Path plot;

    @Option(names = "--notes", description = "Label the plot with note names instead of Hz.")
    boolean notes;

    @Option(names = "--live", description = "Read raw 16-bit little-endian mono from -, and print each row when final.")
    boolean live;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate of live input.")
    @Nullable
    Integer rateHz;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Path target = output == null || output.equals(StandardStreams.DASH) ? null : Path.of(output);
        boolean piped = inputs.contains(Path.of(StandardStreams.DASH));
        boolean many = inputs.size() > 1 || (!piped && Files.isDirectory(inputs.get(0)));
        boolean toFolder = many || (target != null && (Files.isDirectory(target) || endsInSeparator()));
        refuseIf(
                piped && toFolder,
                "standard input goes alone, and not to a folder",
                "Give - as the one input, and -o a file");
        refuseIf(notes && plot == null, "--notes labels a plot", "Add --plot FILE");
        refuseIf(many && plot != null, "--plot draws one recording", "Give one input");
        TrackWriter tracker = new TrackWriter(
                variant == null ? Estimator.standard() : Estimator.of(variant),
                analysis.settings(),
                analysis.channel,
                format != null ? format : target == null || toFolder ? TrackFormat.CSV : TrackFormat.forOutput(target));
        if (live || rateHz != null) {
            refuseIf(
                    !piped || target != null || plot != null,
                    "live audio comes from - and its rows are printed",
                    "Call 'track - --live --rate HZ', and redirect the output");
            trackLive(tracker, err);
        } else if (many) {
            if (target == null) {
                throw new SettingsException("several recordings cannot be printed", "Give a folder for them with -o");
            }
            return new Batch(tracker, err).run(inputs, target, skipExisting);
        } else if (target != null && toFolder) {
            trackOne(
                    tracker,
                    new BatchPlan(inputs)
                            .jobs(target, tracker.format().extension())
                            .get(0)
                            .output(),
                    err);
        } else {
            trackOne(tracker, target, err);
        }
        return Exit.SUCCESS;
    }

    private boolean endsInSeparator() {
        return output != null && (output.endsWith("/") || output.endsWith(File.separator));
    }

    private void trackOne(TrackWriter tracker, @Nullable Path target, PrintWriter err) {
        Path input = inputs.get(0);
        if (target != null) {
            WholeFile.refuseOverwriting(input, target);
            tracker.refuseReplacingReference(input, target);
            if (skipExisting && plot == null && Batch.isDone(new BatchPlan.Job(input, target, false))) {
                return;
            }
        }
        if (plot != null) {
            Pictures.requireFormat(plot);
            WholeFile.refuseOverwriting(input, plot);
            refuseIf(
                    target != null
                            && plot.toAbsolutePath()
                                    .normalize()
                                    .equals(target.toAbsolutePath().normalize()),
                    "the plot and the track are one file",
                    "Name them apart");
        }
        Audio audio = tracker.open(input, plot != null);
        for (String warning : audio.warnings()) {
            err.println("pitchbench: warning: " + warning);
        }
        if (plot == null) {
            write(target, out -> tracker.write(audio, out));
        } else {
            Track track = tracker.estimator().track(audio, tracker.settings());
            write(target, out -> tracker.write(audio, track, out));
            String title = input.getFileName() + ", " + tracker.estimator();
            TrackPlot.write(plot, title, audio, track, notes ? TrackPlot.Scale.NOTES : TrackPlot.Scale.HZ);
        }
    }

    private void trackLive(TrackWriter tracker, PrintWriter err) {
        if (!live || rateHz == null) {
            throw new SettingsException("--live and --rate go together", "Call 'track - --live --rate HZ'");
        }
        refuseIf(
                !tracker.format().streams(),
                "that format cannot be written row by row",
                "Use csv or mirex with --live");
        refuseIf(analysis.channel != null && analysis.channel != 1, "live input is mono", "Leave out --channel");
        int rate = rateHz;
        write(null, out -> {
            boolean whole = tracker.live(
                    rate,
                    out,
                    delaySeconds -> err.println("pitchbench: each row follows its audio by at most "
                            + Decimals.fixed(1000 * delaySeconds, 0) + " ms."));
            if (!whole) {
                err.println("pitchbench: warning: standard input ended in the middle of a 16-bit sample.");
            }
        });
    }

    private void write(@Nullable Path target, WholeFile.Content<Writer> content) {
        StandardStreams.write(target, spec.commandLine().getOut(), content);
    }

    private static void refuseIf(boolean wrong, String cause, String remedy) {
        if (wrong) {
            throw new SettingsException(cause, remedy);
        }
    }
}
