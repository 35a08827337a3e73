package org.pitchbench.cli.internal;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.reference.shared.track.TrackOutput;
import org.pitchbench.reports.shared.picture.TrackPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Estimates the F0 of recordings, folders or live audio.", sortOptions = false)
final class TrackCommand extends Subcommand {
    /** A wrong call is refused once, and not for each recording. Only a corpus can tell whether one end of a range is. */
    private static final Settings WIDEST_RANGE = Settings.DEFAULT.withRange(10, 20_000);

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Recordings or folders; - is standard input.")
    List<Path> inputs;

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

    @Option(names = "--skip-existing", description = "Leave tracks that this call has already made.")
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
    Options.Speaker grouping;

    @Mixin
    AnalysisOptions analysis;

    @Mixin
    SampleGrid grid;

    @Mixin
    TrackerOptions own;

    @Override
    public Integer call() {
        PrintWriter err = err();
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
        refuseIf(grouping.speaker != null && summary == null, "--speaker groups the summary", "Add --summary FILE");
        grid.check(spec.commandLine().getParseResult().hasMatchedOption("--hop"));
        analysis.over(WIDEST_RANGE);
        TrackOutput written = toFolder ? writing.forFolder() : writing.forFile(target, err);
        try (TrackerRegistry registry = own.registry()) {
            Tracker chosen =
                    registry.tracker(registry.onlyVariant(Estimator.standard().variant()));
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
        Batch batch = new Batch(tracker, folder, grouping.speaker, err);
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
        RecordingSetup setup = RecordingSetup.alone(one.input(), grouping.speaker);
        TrackLog log = skipExisting && target != null && Files.isRegularFile(one.input())
                ? new TrackLog(target.resolveSibling(""), tracker)
                : null;
        if (log != null
                && target != null
                && plot == null
                && summary == null
                && log.isDone(one.input(), setup, target)) {
            return;
        }
        boolean printsSummaryInstead = target == null && summary != null && StandardStreams.file(summary) == null;
        one.run(setup, printsSummaryInstead ? new PrintWriter(Writer.nullWriter()) : out(), err);
        if (log != null && target != null) {
            log.add(one.input(), setup, target);
        }
        writeSummary(tracker);
    }

    private void writeSummary(RecordingTracker tracker) {
        SummaryTable table = tracker.summary();
        if (table != null) {
            StandardStreams.write(StandardStreams.file(summary), out(), table::write);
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
        Estimator estimator = tracker.estimator()
                .backend()
                .estimator()
                .orElseThrow(() -> new SettingsException(
                        tracker.estimator().name() + " takes whole recordings",
                        "Use a built-in estimator or a plugin with --live"));
        int rate = rateHz;
        StandardStreams.write(null, out(), out -> LiveTracker.track(estimator, tracker, rate, out, err));
    }
}
