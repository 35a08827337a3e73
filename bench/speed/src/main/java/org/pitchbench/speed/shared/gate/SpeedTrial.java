package org.pitchbench.speed.shared.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.reports.shared.data.OldAgainstNew.SpeedChange;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.internal.support.TimeRatio;

/** Decides whether a candidate is slower than its base, from rounds of forks. */
final class SpeedTrial {
    static final String GATE = "speed";

    /** The control is the candidate's code again. */
    enum Arm {
        BASE,
        CANDIDATE,
        CONTROL
    }

    /** A new JVM for each arm, which give their times for each of the cases that the base can run. */
    @FunctionalInterface
    interface Round {
        Map<String, Map<Arm, Double>> time(List<String> cases);
    }

    private record Finding(TimeRatio againstBase, TimeRatio againstItself) {
        @Override
        public String toString() {
            return againstBase + " times the base's time, control " + againstItself;
        }
    }

    /** A first run that only raises a suspicion leaves two more: one to show it, and one to agree. */
    private static final int MOST_RUNS = 3;

    private final Round round;
    private final double limit;
    private final int rounds;

    SpeedTrial(Round round, double limit, int rounds) {
        this.round = round;
        this.limit = limit;
        this.rounds = rounds;
    }

    SpeedFindings judge(List<String> cases) {
        Map<String, List<Finding>> findings = new LinkedHashMap<>();
        cases.forEach(name -> findings.put(name, new ArrayList<>()));
        List<String> open = cases;
        for (int run = 0; run < MOST_RUNS && !open.isEmpty(); run++) {
            // A rerun has few cases, so it can afford more forks.
            Map<String, Finding> found = run(open, rounds + run * rounds / 2);
            found.forEach(
                    (name, finding) -> findings.getOrDefault(name, List.of()).add(finding));
            if (findings.values().stream().anyMatch(each -> status(each) == Status.FAILED)) {
                break;
            }
            open = found.keySet().stream()
                    .filter(name -> status(findings.getOrDefault(name, List.of())) == Status.INCONCLUSIVE)
                    .toList();
        }
        List<Check> checks = new ArrayList<>();
        List<SpeedChange> changes = new ArrayList<>();
        findings.forEach((name, found) -> {
            checks.add(new Check(
                    GATE,
                    name,
                    status(found),
                    found.isEmpty()
                            ? "it could not be timed in both commits"
                            : String.join(
                                    "; rerun: ",
                                    found.stream().map(Finding::toString).toList())));
            TimeRatio ratio = found.isEmpty()
                    ? new TimeRatio(Double.NaN, Interval.NONE)
                    : found.get(found.size() - 1).againstBase();
            changes.add(new SpeedChange(
                    name,
                    ratio.value(),
                    ratio.interval(),
                    switch (status(found)) {
                        case PASSED -> ratio.interval().high() < 1 ? "faster" : "within the limit";
                        case FAILED -> "slower";
                        case INCONCLUSIVE -> "could not tell";
                    }));
        });
        return new SpeedFindings(checks, changes);
    }

    private Status status(List<Finding> found) {
        if (found.isEmpty()) {
            return Status.INCONCLUSIVE;
        }
        Finding last = found.get(found.size() - 1);
        if (last.againstBase().interval().high() <= limit && isSteady(last)) {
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
        Map<String, List<Map<Arm, Double>>> times = new HashMap<>();
        for (int i = 0; i < roundCount; i++) {
            round.time(cases)
                    .forEach((name, ofArms) -> times.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(ofArms));
        }
        Map<String, Finding> found = new HashMap<>();
        times.forEach((name, ofRounds) ->
                found.put(name, new Finding(candidateOver(Arm.BASE, ofRounds), candidateOver(Arm.CONTROL, ofRounds))));
        return found;
    }

    private static TimeRatio candidateOver(Arm other, List<Map<Arm, Double>> ofRounds) {
        return TimeRatio.paired(column(Arm.CANDIDATE, ofRounds), column(other, ofRounds));
    }

    private static double[] column(Arm arm, List<Map<Arm, Double>> ofRounds) {
        return ofRounds.stream()
                .mapToDouble(times -> times.getOrDefault(arm, Double.NaN))
                .toArray();
    }
}
