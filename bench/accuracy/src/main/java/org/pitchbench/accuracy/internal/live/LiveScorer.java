package org.pitchbench.accuracy.internal.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.internal.live.LiveCounts.Judge;
import org.pitchbench.accuracy.internal.live.LiveCounts.Outcome;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Scorer;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Feed.Streamed;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Truth;

/** Pushes each recording into each tracker that can stream. */
public final class LiveScorer implements Scorer<LiveCounts> {
    /** Where the page's curve has a point, besides the deadlines that were asked for. */
    private static final List<Double> CURVE_MS = DoubleStream.of(0, 10, 20, 30, 40, 50, 60, 80, 100, 125, 150, 200)
            .boxed()
            .toList();

    private final LiveSettings live;
    private final Settings ofCall;
    private final double toleranceCents;
    private final List<Double> deadlinesMs;
    private final Stalls stalls = new Stalls();
    private @Nullable Probes probes;

    public LiveScorer(LiveSettings live, Settings ofCall, double toleranceCents) {
        this.live = live;
        this.ofCall = ofCall;
        this.toleranceCents = toleranceCents;
        this.deadlinesMs = Stream.concat(CURVE_MS.stream(), live.deadlinesMs().stream())
                .sorted()
                .distinct()
                .toList();
    }

    @Override
    public void start(Plan plan) {
        probes(plan);
    }

    private synchronized Probes probes(Plan plan) {
        if (probes == null) {
            probes = new Probes(plan, live, ofCall, deadlinesMs, stalls);
        }
        return probes;
    }

    @Override
    public Optional<Measure<LiveCounts>> prepare(Trial trial) {
        if (live.isProbeOnly()
                || (live.cleanOnly() && !trial.condition().isClean())
                || !trial.entry().hasReference()) {
            return Optional.empty();
        }
        Judge judge = new Judge(
                new Truth(trial.entry().reference(), toleranceCents),
                trial.entry().speaker().orElse(""),
                deadlinesMs);
        return Optional.of(new Measure<>() {
            @Override
            public Optional<LiveCounts> of(Tracker tracker, TrackerInput input, Optional<Track> estimate) {
                return stream(tracker, input)
                        .map(first -> stalls.confirm(
                                tracker.name(),
                                first,
                                last -> stream(tracker, input).orElse(last)))
                        .map(best -> judge.count(best.streamed(), best.stallSeconds()))
                        .or(() -> Optional.of(judge.without(Outcome.OFFLINE_ONLY)));
            }

            @Override
            public Optional<LiveCounts> ofFailure() {
                return Optional.of(judge.without(Outcome.FAILED));
            }
        });
    }

    private Optional<Streamed> stream(Tracker tracker, TrackerInput input) {
        try {
            return tracker.backend().stream(
                    input, live.blockSamples(input.audio().sampleRateHz()));
        } catch (TrackerFailure e) {
            throw new TrackerFailure("was run live, and " + e.getMessage(), e);
        }
    }

    @Override
    public Run report(Run run, Plan plan, Results results) {
        LiveResults found = new LiveResults(plan, live, probes(plan), cell -> results.found(this, cell));
        Run measured = run.withLive(found.rows()).plusNotices(found.warnings());
        return live.isProbeOnly() ? measured : new LiveReport(found, live, deadlinesMs).addTo(measured);
    }
}
