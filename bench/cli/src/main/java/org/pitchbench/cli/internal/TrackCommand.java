package org.pitchbench.cli.internal;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.track.TrackOutput;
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
    /** A wrong call is refused once, and not for each recording. Only a corpus can tell whether one end of a range is. */
    private static final Settings WIDEST_RANGE = Settings.DEFAULT.withRange(10, 20_000);

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Recordings or folders; - is standard input.")
    List<Path> inputs;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "Such as yin, warp:max-slope=0, or a peer such as praat.")
    @Nullable
    String variant;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "Where to write (default: print one input).")
    @Nullable
    String output;

    @Mixin
    OutputOptions writing;

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "Write pitch statistics for each recording and speaker as CSV; - prints them.")
    @Nullable
    Path summary;

    @Option(
            names = "--speaker",
            paramLabel = "REGEX",
            description = "Finds the speaker in a recording's name, for the summary.")
    @Nullable
    Pattern speaker;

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

    @Mixin
    SampleGrid grid;

    @Mixin
    OwnEstimatorOptions own;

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
        refuseIf(speaker != null && summary == null, "--speaker groups the summary", "Add --summary FILE");
        grid.check(spec.commandLine().getParseResult().hasMatchedOption("--hop"));
        analysis.over(WIDEST_RANGE);
        TrackOutput written = toFolder ? writing.forFolder() : writing.forFile(target, err);
        try (ChosenTracker chosen =
                ChosenTracker.of(variant, own, written.format().isBinary() || grid.hopSamples != null)) {
            RecordingTracker tracker =
                    new RecordingTracker(chosen, analysis, grid, written, summary == null ? null : new SummaryTable());
            if (live || rateHz != null) {
                refuseIf(
                        !piped || target != null || plot != null || summary != null,
                        "live audio comes from - and its rows are printed",
                        "Call 'track - --live --rate HZ', and redirect the output");
                trackLive(tracker, err);
                return Exit.SUCCESS;
            }
            if (many) {
                return trackMany(tracker, target, err);
            }
            trackOne(
                    tracker,
                    target != null && toFolder
                            ? new BatchPlan(inputs)
                                    .jobs(target, tracker.output().format().extension())
                                    .get(0)
                                    .output()
                            : target,
                    err);
            return Exit.SUCCESS;
        }
    }

    private int trackMany(RecordingTracker tracker, @Nullable Path folder, PrintWriter err) {
        refuseIf(
                folder == null && summary == null,
                "several recordings cannot be printed",
                "Give a folder for them with -o, or ask for a --summary");
        Batch batch = new Batch(tracker, folder, speaker, err);
        BatchPlan plan = new BatchPlan(inputs);
        List<BatchPlan.Job> jobs = plan.jobs(
                folder == null ? Path.of("") : folder, tracker.output().format().extension());
        Destinations.requireFree(
                StandardStreams.file(summary),
                jobs.stream().flatMap(job -> Stream.of(job.input(), folder == null ? null : job.output())));
        int status = batch.run(plan, jobs, skipExisting);
        if (!batch.wasStopped()) {
            writeSummary(tracker);
        }
        return status;
    }

    private boolean endsInSeparator() {
        return output != null && (output.endsWith("/") || output.endsWith(File.separator));
    }

    private void trackOne(RecordingTracker tracker, @Nullable Path target, PrintWriter err) {
        SingleRecording one = new SingleRecording(
                tracker, inputs.get(0), target, plot, notes ? TrackPlot.Scale.NOTES : TrackPlot.Scale.HZ);
        one.checkOutputs(StandardStreams.file(summary));
        if (skipExisting
                && target != null
                && plot == null
                && summary == null
                && Destinations.isDone(one.input(), target)) {
            return;
        }
        boolean printsSummaryInstead = target == null && summary != null && StandardStreams.file(summary) == null;
        one.run(
                speaker,
                printsSummaryInstead
                        ? new PrintWriter(Writer.nullWriter())
                        : spec.commandLine().getOut(),
                err);
        writeSummary(tracker);
    }

    private void writeSummary(RecordingTracker tracker) {
        SummaryTable table = tracker.summary();
        if (table != null) {
            StandardStreams.write(
                    StandardStreams.file(summary), spec.commandLine().getOut(), table::write);
        }
    }

    private void trackLive(RecordingTracker tracker, PrintWriter err) {
        if (!live || rateHz == null) {
            throw new SettingsException("--live and --rate go together", "Call 'track - --live --rate HZ'");
        }
        refuseIf(
                !tracker.output().streams(),
                "that cannot be written row by row",
                "Use csv or mirex with --live, and no interpolated column");
        refuseIf(analysis.channel != null && analysis.channel != 1, "live input is mono", "Leave out --channel");
        if (!(tracker.estimator() instanceof ChosenTracker.InProcess chosen)) {
            throw new SettingsException(
                    tracker.estimator().name() + " takes whole recordings",
                    "Use a built-in estimator or a plugin with --live");
        }
        int rate = rateHz;
        StandardStreams.write(
                null,
                spec.commandLine().getOut(),
                out -> LiveTracker.track(chosen.estimator(), tracker, rate, out, err));
    }

    private static void refuseIf(boolean wrong, String cause, String remedy) {
        if (wrong) {
            throw new SettingsException(cause, remedy);
        }
    }
}
