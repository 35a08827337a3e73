package org.pitchbench.speed.shared.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.gate.OldTrackers;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Corpus;
import org.pitchbench.speed.shared.gate.SpeedTrial.Arm;

/**
 * Times a user's trackers against those of an old commit, on a sample of each corpus. Each round loads them anew, so
 * that the interval covers the luck of a start: what the JIT made of a plugin, or where a worker's memory lies.
 */
public record TrackerSpeedGate(Trackers news, OldTrackers olds, List<Corpus> corpora) {
    private static final int FEWEST_TURNS = 5;
    private static final int MOST_TURNS = 25;
    private static final long ENOUGH_NANOS = 1_500_000_000L;

    private record Sample(Path wav, Settings settings) {}

    public SpeedFindings check(List<String> names, double limit, int rounds, BiConsumer<Long, Long> progress) {
        try (TempFolder scratch = new TempFolder()) {
            List<Sample> samples = new ArrayList<>();
            for (Corpus corpus : corpora) {
                Timings.sample(corpus)
                        .ifPresent(audio -> samples.add(new Sample(
                                WavWriter.writeUnclipped(scratch.file(samples.size() + ".wav"), audio),
                                corpus.settings())));
            }
            long[] done = {0};
            SpeedTrial.Round round = open -> {
                progress.accept(done[0], Math.max(rounds, ++done[0]));
                return round(open, samples);
            };
            return new SpeedTrial(round, limit, rounds).judge(names);
        }
    }

    private Map<String, Map<Arm, Double>> round(List<String> names, List<Sample> samples) {
        try (TrackerRegistry base = new TrackerRegistry(olds.trackers());
                TrackerRegistry candidate = new TrackerRegistry(news);
                TrackerRegistry control = new TrackerRegistry(news)) {
            Map<Arm, List<Tracker>> arms = Map.of(
                    Arm.BASE, olds.load(base), Arm.CANDIDATE, candidate.trackers(), Arm.CONTROL, control.trackers());
            Map<String, Map<Arm, Double>> times = new HashMap<>();
            for (String name : names) {
                try {
                    Map<Arm, Double> found = takeTurns(timers(name, arms, samples));
                    if (found.size() == arms.size() && found.values().stream().allMatch(time -> time > 0)) {
                        times.put(name, found);
                    }
                } catch (TrackerFailure e) {
                    // With no time, its check is inconclusive. The accuracy gate says how it fails.
                }
            }
            return times;
        }
    }

    private static Map<Arm, List<DoubleSupplier>> timers(
            String name, Map<Arm, List<Tracker>> arms, List<Sample> samples) {
        Map<Arm, List<DoubleSupplier>> timers = new EnumMap<>(Arm.class);
        arms.forEach((arm, trackers) -> trackers.stream()
                .filter(tracker -> tracker.name().equals(name))
                .findFirst()
                .ifPresent(tracker -> timers.put(
                        arm,
                        samples.stream()
                                .map(sample -> tracker.backend().cpuTimer(sample.wav(), sample.settings()))
                                .toList())));
        return timers;
    }

    /** Short turns in random order give every arm the same slow spells, and the median leaves those out. */
    private static Map<Arm, Double> takeTurns(Map<Arm, List<DoubleSupplier>> timers) {
        Map<Arm, List<Double>> turns = new EnumMap<>(Arm.class);
        List<Map.Entry<Arm, List<DoubleSupplier>>> order = new ArrayList<>(timers.entrySet());
        long start = System.nanoTime();
        for (int turn = 0;
                turn < FEWEST_TURNS || (turn < MOST_TURNS && System.nanoTime() - start < ENOUGH_NANOS);
                turn++) {
            Collections.shuffle(order);
            order.forEach(arm -> turns.computeIfAbsent(arm.getKey(), key -> new ArrayList<>())
                    .add(arm.getValue().stream()
                            .mapToDouble(DoubleSupplier::getAsDouble)
                            .sum()));
        }
        Map<Arm, Double> medians = new EnumMap<>(Arm.class);
        turns.forEach((arm, times) -> medians.put(
                arm,
                StatUtils.percentile(times.stream().mapToDouble(time -> time).toArray(), 50)));
        return medians;
    }
}
