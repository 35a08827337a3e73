package org.pitchbench.speed.internal.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pitchbench.reports.internal.data.Check;
import org.pitchbench.reports.internal.data.Check.Status;
import org.pitchbench.speed.internal.support.TimeRatio;

/** Decides whether a candidate is slower than its base, from forks that alternate in random order. */
final class SpeedTrial {
    static final String GATE = "speed";

    /** The control is the candidate's code again. */
    enum Arm {
        BASE,
        CANDIDATE,
        CONTROL
    }

    /** One new JVM, which gives a time for each of the cases that its code can run. */
    @FunctionalInterface
    interface Fork {
        Map<String, Double> time(Arm arm, List<String> cases);
    }

    private record Finding(TimeRatio againstBase, TimeRatio againstItself) {
        @Override
        public String toString() {
            return againstBase + " times the base's time, control " + againstItself;
        }
    }

    /** A first run that only raises a suspicion leaves two more: one to show it, and one to agree. */
    private static final int MOST_RUNS = 3;

    private final Fork fork;
    private final double limit;
    private final int rounds;
    private final Random random;

    SpeedTrial(Fork fork, double limit, int rounds, Random random) {
        this.fork = fork;
        this.limit = limit;
        this.rounds = rounds;
        this.random = random;
    }

    List<Check> judge(List<String> cases) {
        Map<String, List<Finding>> findings = new LinkedHashMap<>();
        cases.forEach(name -> findings.put(name, new ArrayList<>()));
        List<String> open = cases;
        for (int run = 0; run < MOST_RUNS && !open.isEmpty(); run++) {
            // A rerun has few cases, so it can afford more forks.
            Map<String, Finding> found = run(open, run == 0 ? rounds : 2 * rounds);
            found.forEach(
                    (name, finding) -> findings.getOrDefault(name, List.of()).add(finding));
            open = found.keySet().stream()
                    .filter(name -> status(findings.getOrDefault(name, List.of())) == Status.INCONCLUSIVE)
                    .toList();
        }
        List<Check> checks = new ArrayList<>();
        findings.forEach((name, found) -> checks.add(new Check(
                GATE,
                name,
                status(found),
                found.isEmpty()
                        ? "the base has no such code"
                        : String.join(
                                "; rerun: ",
                                found.stream().map(Finding::toString).toList()))));
        return checks;
    }

    private Status status(List<Finding> found) {
        if (found.isEmpty()) {
            return Status.INCONCLUSIVE;
        }
        Finding last = found.get(found.size() - 1);
        if (last.againstBase().value() <= limit && isSteady(last)) {
            return Status.PASSED;
        }
        return isSlower(last) && found.stream().filter(this::isSlower).count() > 1
                ? Status.FAILED
                : Status.INCONCLUSIVE;
    }

    private boolean isSlower(Finding finding) {
        return finding.againstBase().interval().low() > limit && isSteady(finding);
    }

    private boolean isSteady(Finding finding) {
        return Math.abs(Math.log(finding.againstItself().value())) <= Math.log(limit);
    }

    private Map<String, Finding> run(List<String> cases, int roundCount) {
        Map<Arm, List<Map<String, Double>>> times = new EnumMap<>(Arm.class);
        List<Arm> order = new ArrayList<>(List.of(Arm.values()));
        for (int round = 0; round < roundCount; round++) {
            Collections.shuffle(order, random);
            for (Arm arm : order) {
                times.computeIfAbsent(arm, key -> new ArrayList<>()).add(fork.time(arm, cases));
            }
        }
        Map<String, Finding> found = new LinkedHashMap<>();
        for (String name : cases) {
            double[] base = column(times, Arm.BASE, name);
            double[] candidate = column(times, Arm.CANDIDATE, name);
            if (base.length == roundCount) {
                found.put(
                        name,
                        new Finding(
                                TimeRatio.paired(candidate, base),
                                TimeRatio.paired(candidate, column(times, Arm.CONTROL, name))));
            }
        }
        return found;
    }

    private static double[] column(Map<Arm, List<Map<String, Double>>> times, Arm arm, String name) {
        return times.getOrDefault(arm, List.of()).stream()
                .filter(ofFork -> ofFork.containsKey(name))
                .mapToDouble(ofFork -> ofFork.getOrDefault(name, Double.NaN))
                .toArray();
    }
}
