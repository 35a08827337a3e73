package org.pitchbench.accuracy.internal.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.accuracy.internal.live.LiveCounts.Judge;
import org.pitchbench.accuracy.internal.live.LiveCounts.Outcome;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.tracker.BlockTimes;
import org.pitchbench.accuracy.shared.tracker.Feed.Streamed;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.shared.synthetic.Steps;
import org.pitchbench.reference.shared.synthetic.Steps.Register;
import org.pitchbench.scores.shared.LiveTrack;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.Truth;

/** Pushes our own signals into each tracker: a phrase in blocks of several sizes, and the steps. That also warms it up. */
final class Probes {
    static final String STEPS = "steps";
    /** How far under a note the range must reach. */
    private static final double ROOM = 0.95;

    /** One signal, with the truth about it. */
    record Signal(TrackerInput input, Judge judge) {}

    /** What one tracker did. */
    static final class Found {
        LiveCounts phrase;
        double differsAtBlock = Double.NaN;
        final Map<Register, LiveCounts> steps = new LinkedHashMap<>();
        final Map<Register, LiveTrack> tracks = new LinkedHashMap<>();
        final List<Notice> warnings = new ArrayList<>();

        Found(LiveCounts phrase) {
            this.phrase = phrase;
        }
    }

    private final LiveSettings live;
    private final Stalls stalls;
    private final Signal phrase;
    private final Map<Register, Signal> steps = new LinkedHashMap<>();
    private final Map<String, Found> byVariant = new LinkedHashMap<>();

    Probes(Plan plan, LiveSettings live, Settings ofCall, List<Double> deadlinesMs, Stalls stalls) {
        this.live = live;
        this.stalls = stalls;
        Settings ofData = plan.corpora().stream()
                .findFirst()
                .map(corpus -> corpus.settings().withThreads(1))
                .orElse(ofCall);
        this.phrase = signal("the phrase that probes its blocks", BlockSizes.phrase(), ofData, plan, List.of());
        for (Register register : live.isProbeOnly() ? List.<Register>of() : Steps.REGISTERS) {
            // A range that was not given is no reason to leave out the bass.
            double lowHz = ROOM * register.f0Hz();
            Settings settings = ofCall.hasMinHz() || lowHz >= ofCall.minHz() ? ofCall : ofCall.withMinHz(lowHz);
            if (register.liesWithin(settings.minHz(), settings.maxHz())) {
                steps.put(
                        register,
                        signal("the steps on " + register.name(), new Steps(register), settings, plan, deadlinesMs));
            }
        }
        try (WorkerPool workers = new WorkerPool(plan.threads())) {
            List<Found> found = workers.map(plan.trackers(), this::probe);
            plan.variants().forEach(variant -> byVariant.put(variant, found.get(byVariant.size())));
        }
    }

    private static Signal signal(String name, Steps made, Settings settings, Plan plan, List<Double> deadlinesMs) {
        return new Signal(
                new TrackerInput(STEPS, name, made.audio(), settings),
                new Judge(new Truth(made.reference(), plan.toleranceCents()), "", deadlinesMs));
    }

    Map<Register, Signal> steps() {
        return steps;
    }

    Map<String, Found> byVariant() {
        return byVariant;
    }

    /** These signals are not the user's, so a failure on one is a warning. It may be a hang, so the rest are left out. */
    private Found probe(Tracker tracker) {
        Found found = new Found(phrase.judge().without(Outcome.FAILED));
        steps.forEach(
                (register, signal) -> found.steps.put(register, signal.judge().without(Outcome.FAILED)));
        Signal current = phrase;
        try {
            Optional<Streamed> first = stream(tracker, phrase);
            found.phrase = count(first, phrase);
            first.ifPresent(usual -> found.differsAtBlock = BlockSizes.firstThatDiffers(
                    tracker, phrase.input(), blockSamples(phrase), usual.track().rows()));
            int left = steps.size();
            for (Map.Entry<Register, Signal> step : steps.entrySet()) {
                current = step.getValue();
                Optional<Streamed> streamed = stream(tracker, current);
                boolean warm = --left == 0 && streamed.isPresent();
                found.steps.put(
                        step.getKey(), warm ? timed(tracker, streamed.get(), current) : count(streamed, current));
                streamed.ifPresent(each -> found.tracks.put(step.getKey(), each.track()));
            }
        } catch (TrackerFailure e) {
            found.warnings.add(Notice.warning(
                    tracker.name(),
                    "Live, on " + current.input().recording() + " ("
                            + current.input().audio().sampleRateHz() + " Hz), it " + e.getMessage()
                            + ". Our remaining signals were left out."));
        }
        return found;
    }

    private Optional<Streamed> stream(Tracker tracker, Signal signal) {
        return tracker.backend().stream(signal.input(), blockSamples(signal));
    }

    private int blockSamples(Signal signal) {
        return live.blockSamples(signal.input().audio().sampleRateHz());
    }

    /** The steps last longer than many recordings do, so they may show a stall that those miss. */
    private LiveCounts timed(Tracker tracker, Streamed first, Signal signal) {
        Stalls.Best best = stalls.confirm(
                tracker.name(), first, last -> stream(tracker, signal).orElse(last));
        return signal.judge().count(best.streamed(), best.stallSeconds());
    }

    /** The tracker is still cold, so its times are dropped. */
    private static LiveCounts count(Optional<Streamed> streamed, Signal signal) {
        return streamed.map(each ->
                        new Streamed(each.track(), each.blockSeconds(), each.declaredDelaySeconds(), new BlockTimes()))
                .map(each -> signal.judge().count(each, Double.NaN))
                .orElseGet(() -> signal.judge().without(Outcome.OFFLINE_ONLY));
    }
}
