package org.pitchbench.speed.shared.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.pitchbench.InputException;
import org.pitchbench.speed.internal.gate.TimingFork;
import org.pitchbench.speed.shared.gate.SpeedTrial.Arm;
import org.pitchbench.speed.shared.jmh.Case;
import org.pitchbench.speed.shared.jmh.Cases;
import org.pitchbench.speed.shared.jmh.Label;
import org.pitchbench.speed.shared.jvm.Jvm;

/** Times this build against another. Each runs its own benchmarks, so code may move between them. */
public final class SpeedGate {
    public static final double USUAL_LIMIT = 1.15;
    public static final int USUAL_ROUNDS = 4;
    private static final int TURNS = 24;

    private final Map<String, Case> cases = new LinkedHashMap<>();
    private final Jvm candidate;
    private final Jvm base;

    public SpeedGate(List<String> variants, Jvm jvm, Path baseJar) {
        Cases.gated(variants).forEach(each -> cases.put(Label.of(each).toString(), each));
        this.candidate = jvm;
        this.base = jvm.ofBuild(baseJar);
    }

    /** Progress is told of rounds done and rounds planned, which a rerun adds to. */
    public SpeedFindings check(double limit, int rounds, BiConsumer<Long, Long> progress) {
        long[] done = {0};
        SpeedTrial.Round round = names -> {
            progress.accept(done[0], Math.max(rounds, ++done[0]));
            return round(names);
        };
        return new SpeedTrial(round, limit, rounds).judge(List.copyOf(cases.keySet()));
    }

    private Map<String, Map<Arm, Double>> round(List<String> names) {
        Map<String, Case> timed = new LinkedHashMap<>(cases);
        timed.keySet().retainAll(names);
        List<Case> asked = List.copyOf(timed.values());
        try (RunningFork ofBase = new RunningFork(base, asked);
                RunningFork ofCandidate = new RunningFork(candidate, asked);
                RunningFork control = new RunningFork(candidate, asked)) {
            for (String name : List.copyOf(timed.keySet())) {
                requireReady(name, ofCandidate.answer());
                requireReady(name, control.answer());
                if (!ofBase.answer().equals(TimingFork.READY)) {
                    timed.remove(name);
                }
            }
            return takeTurns(Map.of(Arm.BASE, ofBase, Arm.CANDIDATE, ofCandidate, Arm.CONTROL, control), timed);
        }
    }

    private static void requireReady(String name, String answer) {
        if (!answer.equals(TimingFork.READY)) {
            throw new InputException(name, "cannot be timed (" + answer + ")", "Mend it, then gate again");
        }
    }

    /**
     * A shared processor has slow spells, of up to twice the time, that outlast many slices. Taking short turns gives
     * every fork the same spells, and each one's best slice is from between them.
     */
    private static Map<String, Map<Arm, Double>> takeTurns(Map<Arm, RunningFork> forks, Map<String, Case> timed) {
        Map<String, Map<Arm, Double>> best = new HashMap<>();
        List<Map.Entry<Arm, RunningFork>> order = new ArrayList<>(forks.entrySet());
        for (int turn = 0; turn < TURNS; turn++) {
            timed.forEach((name, each) -> {
                Map<Arm, Double> times = best.computeIfAbsent(name, key -> new EnumMap<>(Arm.class));
                Collections.shuffle(order);
                order.forEach(fork -> times.merge(fork.getKey(), fork.getValue().nanosInASlice(each), Math::min));
            });
        }
        return best;
    }
}
