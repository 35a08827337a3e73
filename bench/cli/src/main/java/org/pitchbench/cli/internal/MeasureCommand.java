package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.TrackerOptions;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.voice.Measures;
import org.pitchbench.engine.voice.Stretch;
import org.pitchbench.reference.TextGrids;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Measures F0, jitter, shimmer, HNR and vibrato, for each recording or labelled interval.",
        sortOptions = false)
final class MeasureCommand extends Subcommand {
    private static final int MOST_POINTS = 1000;

    /** An aligner rounds a recording's end up to its own frame. */
    private static final double SLACK_SECONDS = 0.05;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Recordings or folders; - is standard input.")
    List<Path> inputs;

    @Option(names = "--tier", paramLabel = "NAME", description = "A tier of the TextGrid beside each recording.")
    @Nullable
    String tier;

    @Option(names = "--points", paramLabel = "N", description = "Add F0 at the middles of N equal parts.")
    int points;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write the CSV (default: print it).")
    @Nullable
    Path output;

    @Mixin
    AnalysisOptions analysis;

    @Mixin
    TrackerOptions own;

    @Override
    public Integer call() {
        Route route = Route.of(inputs, null);
        refuseIf(route.piped() && tier != null, "standard input has no TextGrid beside it", "Name the recording");
        Calls.requireWithin("--points", points, 0, MOST_POINTS);
        Batch batch = new Batch(inputs, null, "", err());
        Path target = StandardStreams.file(output);
        Destinations.requireFree(
                target, batch.jobs().stream().flatMap(job -> Stream.of(job.input(), TextGrids.beside(job.input()))));
        MeasureTable table = new MeasureTable(points);
        int status = Exit.SUCCESS;
        try (TrackerRegistry registry = own.registry()) {
            RecordingTracker tracker = RecordingTracker.plain(registry, analysis);
            Batch.Work work = (job, setup, threads, warn) -> {
                table.add(job.name(), measure(tracker, job.input(), setup, threads, warn));
                return true;
            };
            if (route.many()) {
                status = batch.run("measures", analysis.threads, null, work);
            } else {
                work.run(batch.jobs().get(0), RecordingSetup.alone(inputs.get(0), null), analysis.threads, this::warn);
            }
        }
        if (table.hasRecordings()) {
            StandardStreams.write(target, out(), table::write);
        }
        return status;
    }

    private List<Measures> measure(
            RecordingTracker tracker, Path input, RecordingSetup setup, int threads, Consumer<String> warn) {
        RecordingTracker.Take take = tracker.open(input, setup, threads, /* keepsTrack= */ true, warn);
        if (tier == null) {
            return List.of(Measures.of(take.audio(), take.track()));
        }
        Path grid = TextGrids.beside(input);
        List<Stretch> stretches = TextGrids.read(grid, tier);
        double seconds = take.audio().durationSeconds();
        if (stretches.isEmpty()) {
            warn.accept(grid + ": has no labelled interval in that tier, so it gives no row.");
        } else if (stretches.stream().anyMatch(stretch -> stretch.endSeconds() > seconds + SLACK_SECONDS)) {
            warn.accept(grid + ": goes on after its recording ends, at " + Decimals.fixed(seconds, 2)
                    + " s. Check that they belong together.");
        }
        return Measures.of(take.audio(), take.track(), stretches);
    }
}
