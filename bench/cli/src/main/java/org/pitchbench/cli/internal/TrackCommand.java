package org.pitchbench.cli.internal;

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
import org.pitchbench.engine.Estimator;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.reference.shared.track.TrackOutput;
import org.pitchbench.reports.shared.picture.TrackPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Estimates the F0 of recordings, folders or live audio.", sortOptions = false)
final class TrackCommand extends Subcommand {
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
        Route route = Route.of(inputs, output);
        Path target = route.target();
        refuseIf(notes && plot == null, "--notes labels a plot", "Add --plot FILE");
        refuseIf(route.many() && plot != null, "--plot draws one recording", "Give one input");
        refuseIf(grouping.speaker != null && summary == null, "--speaker groups the summary", "Add --summary FILE");
        grid.check(spec.commandLine().getParseResult().hasMatchedOption("--hop"));
        TrackOutput written = route.toFolder() ? writing.forFolder() : writing.forFile(target, err);
        try (TrackerRegistry registry = own.registry()) {
            RecordingTracker tracker = new RecordingTracker(
                    RecordingTracker.chosen(registry, analysis),
                    analysis,
                    grid,
                    written,
                    summary == null ? null : new SummaryTable());
            if (live || rateHz != null) {
                refuseIf(
                        !route.piped() || target != null || plot != null || summary != null,
                        "live audio comes from - and its rows are printed",
                        "Call 'track - --live --rate HZ', and redirect the output");
                trackLive(tracker, err);
                return Exit.SUCCESS;
            }
            if (route.many()) {
                return trackMany(tracker, target, err);
            }
            trackOne(tracker, route.fileFor(inputs, written.format().extension()), err);
            return Exit.SUCCESS;
        }
    }

    private int trackMany(RecordingTracker tracker, @Nullable Path folder, PrintWriter err) {
        refuseIf(
                folder == null && summary == null,
                "several recordings cannot be printed",
                "Give a folder for them with -o, or ask for a --summary");
        Batch batch = new Batch(inputs, folder, tracker.output().format().extension(), err);
        Destinations.requireFree(
                StandardStreams.file(summary),
                batch.jobs().stream().flatMap(job -> Stream.of(job.input(), folder == null ? null : job.output())));
        TrackLog log = folder == null ? null : new TrackLog(folder, tracker);
        int status = batch.run("tracks", analysis.threads, grouping.speaker, (job, setup, threads, warn) -> {
            boolean done = skipExisting && log != null && log.isDone(job.input(), setup, job.output());
            if (!done || summary != null) {
                RecordingTracker.Take take = tracker.open(job.input(), setup, threads, /* keepsTrack= */ false, warn);
                if (done) {
                    take.recall(job.output());
                } else if (log == null) {
                    take.run(row -> {});
                } else {
                    take.write(job.output(), err);
                    log.add(job.input(), setup, job.output());
                }
                take.summariseAs(job.name(), setup.speaker());
            }
            return !done;
        });
        if (batch.wasStopped()) {
            err.println("pitchbench: --skip-existing resumes.");
        } else {
            writeSummary(tracker);
        }
        return status;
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
