package org.pitchbench.speed.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.tracker.Timer;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.internal.gate.RunningFork;
import org.pitchbench.speed.internal.gate.Slowdown;
import org.pitchbench.speed.internal.gate.Slowdown.Arm;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.jmh.Cases;
import org.pitchbench.speed.internal.jmh.Label;
import org.pitchbench.speed.internal.support.Jvm;

/**
 * Times new code against old, with the new code again as a control. No time is ever stored.
 *
 * @param limit the most that the new time may be, over the old
 * @param rounds the fewest starts of each side. What is still open gets up to five times as many
 * @param progress is told of rounds done and rounds planned
 */
public record SpeedGate(double limit, int rounds, BiConsumer<Long, Long> progress) {
    public static final double USUAL_LIMIT = 1.15;
    public static final int USUAL_ROUNDS = 3;

    private static final int MOST_TIMES_THE_ROUNDS = 5;
    private static final int FEWEST_TURNS = 3;
    private static final int MOST_TURNS = 25;
    private static final long ENOUGH_NANOS = 1_000_000_000;

    /** A check for each thing that was timed, and the same as ratios. */
    public record Findings(List<Check> checks, List<OldAgainstNew.SpeedChange> changes) {}

    /** One side's trackers, loaded anew, and what stops them. */
    public record Side(List<Tracker> trackers, Runnable stop) implements AutoCloseable {
        @Override
        public void close() {
            stop.run();
        }
    }

    /** One start of one side. */
    interface Start extends AutoCloseable {
        /** Warms up what has this name, and gives what measures it; empty if this side cannot run it. */
        Optional<DoubleSupplier> timer(String name);

        @Override
        default void close() {}
    }

    /** Times trackers on a sample of each corpus. Each call of a supplier loads its side anew. */
    public Findings trackers(List<String> names, List<Corpus> corpora, Supplier<Side> old, Supplier<Side> now) {
        try (TempFolder scratch = new TempFolder()) {
            Map<Path, Settings> samples = new LinkedHashMap<>();
            for (Corpus corpus : corpora) {
                Path wav = scratch.file(samples.size() + ".wav");
                Timings.sample(corpus)
                        .ifPresent(audio -> samples.put(WavWriter.writeUnclipped(wav, audio), corpus.settings()));
            }
            return judge(
                    names,
                    (arm, open) -> new Loaded(arm == Arm.OLD ? old.get() : now.get(), samples),
                    System::nanoTime);
        }
    }

    private record Loaded(Side side, Map<Path, Settings> samples) implements Start {
        @Override
        public Optional<DoubleSupplier> timer(String name) {
            return side.trackers().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .map(tracker -> {
                        List<DoubleSupplier> timers = new ArrayList<>();
                        samples.forEach(
                                (wav, settings) -> timers.add(tracker.backend().cpuTimer(wav, settings)));
                        return () -> timers.stream()
                                .mapToDouble(DoubleSupplier::getAsDouble)
                                .sum();
                    });
        }

        @Override
        public void close() {
            side.close();
        }
    }

    /** Times this build's kernels and these variants against another build's. Each runs its own benchmarks. */
    public Findings builds(List<String> variants, Trackers plugins, Path oldJar) {
        Map<String, Case> cases = new LinkedHashMap<>();
        Cases.gated(variants).forEach(each -> cases.put(Label.of(each).toString(), each));
        Jvm jvm = Jvm.likeThis(plugins);
        Set<String> oldLacks = new HashSet<>();
        Set<String> newLacks = new HashSet<>();
        Findings found = judge(
                List.copyOf(cases.keySet()),
                (arm, open) -> new Forked(
                        new RunningFork(
                                arm == Arm.OLD ? jvm.ofBuild(oldJar) : jvm,
                                open.stream().map(cases::get).toList()),
                        cases,
                        arm == Arm.OLD ? oldLacks : newLacks),
                System::nanoTime);
        oldLacks.removeAll(newLacks);
        return new Findings(
                found.checks().stream()
                        .map(check -> oldLacks.contains(check.name())
                                ? new Check(
                                        Check.NEW, check.name(), Check.Status.PASSED, "is new, so it has no old time")
                                : check)
                        .toList(),
                found.changes());
    }

    private record Forked(RunningFork fork, Map<String, Case> cases, Set<String> lacking) implements Start {
        @Override
        public Optional<DoubleSupplier> timer(String name) {
            Case timed = Objects.requireNonNull(cases.get(name));
            if (!fork.canRun(timed)) {
                lacking.add(name);
                return Optional.empty();
            }
            return Optional.of(() -> fork.nanosInASlice(timed));
        }

        @Override
        public void close() {
            fork.close();
        }
    }

    /** Once one thing has failed, the gate has, and the rest get no more rounds. */
    Findings judge(List<String> names, BiFunction<Arm, Set<String>, Start> starter, LongSupplier clockNanos) {
        Random random = new Random(1);
        Map<String, Slowdown> all = new LinkedHashMap<>();
        names.forEach(name -> all.put(name, new Slowdown(limit, rounds)));
        Map<String, Slowdown> open = new LinkedHashMap<>(all);
        for (long round = 0; round < (long) MOST_TIMES_THE_ROUNDS * rounds && !open.isEmpty(); round++) {
            progress.accept(round, Math.max(rounds, round + 1));
            try (Start old = starter.apply(Arm.OLD, open.keySet());
                    Start now = starter.apply(Arm.NEW, open.keySet());
                    Start control = starter.apply(Arm.CONTROL, open.keySet())) {
                Map<Arm, Start> arms = Map.of(Arm.OLD, old, Arm.NEW, now, Arm.CONTROL, control);
                open.forEach(
                        (name, slowdown) -> slowdown.add(takeTurns(name, new EnumMap<>(arms), clockNanos, random)));
            }
            boolean failed = open.values().stream().anyMatch(Slowdown::failed);
            open.values().removeIf(slowdown -> failed || !slowdown.isOpen());
        }
        return new Findings(
                all.entrySet().stream()
                        .map(each -> each.getValue().check(each.getKey()))
                        .toList(),
                all.entrySet().stream()
                        .map(each -> each.getValue().change(each.getKey()))
                        .toList());
    }

    private static Timer<Arm> takeTurns(String name, Map<Arm, Start> arms, LongSupplier clockNanos, Random random) {
        try {
            // Code that is warmed up first is compiled from other profiles, so no side may always be first.
            List<Map.Entry<Arm, Start>> order = new ArrayList<>(arms.entrySet());
            Collections.shuffle(order, random);
            Map<Arm, DoubleSupplier> subjects = new EnumMap<>(Arm.class);
            order.forEach(arm -> arm.getValue().timer(name).ifPresent(timer -> subjects.put(arm.getKey(), timer)));
            Timer<Arm> timer = new Timer<>(subjects, random);
            long end = clockNanos.getAsLong() + ENOUGH_NANOS;
            while (timer.turnCount() < (clockNanos.getAsLong() < end ? MOST_TURNS : FEWEST_TURNS)) {
                timer.turn(() -> {});
            }
            return timer;
        } catch (TrackerFailure e) {
            // With no time, its check could not tell. The accuracy gate says how it fails.
            return new Timer<>(Map.of(), random);
        }
    }
}
