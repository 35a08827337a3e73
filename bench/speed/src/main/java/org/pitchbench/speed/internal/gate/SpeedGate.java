package org.pitchbench.speed.internal.gate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import org.pitchbench.InputException;
import org.pitchbench.reports.internal.data.Check;
import org.pitchbench.speed.internal.gate.SpeedTrial.Arm;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.jmh.Cases;
import org.pitchbench.speed.internal.jmh.Label;
import org.pitchbench.speed.internal.support.Call;
import org.pitchbench.speed.internal.support.Jvm;

/** Times this engine against another build of it. Both run this build's benchmarks, so the work is the same. */
public final class SpeedGate {
    public static final double USUAL_LIMIT = 1.15;
    public static final int USUAL_ROUNDS = 4;

    private final Map<String, Case> cases = new LinkedHashMap<>();
    private final Jvm candidate;
    private final Jvm base;

    public SpeedGate(List<String> variants, Jvm jvm, List<Path> baseEngine) {
        Cases.gated(variants).forEach(each -> cases.put(Label.of(each).toString(), each));
        this.candidate = jvm.withEngine(List.of(Jvm.ownEngine()));
        this.base = jvm.withEngine(baseEngine);
    }

    /** The verdict when there is nothing to time against. */
    public static Check withoutBase(String revision) {
        return new Check(SpeedTrial.GATE, "all", Check.Status.INCONCLUSIVE, revision + " has no engine");
    }

    /** Progress is told of forks begun and forks planned, which a rerun adds to. */
    public List<Check> check(double limit, int rounds, BiConsumer<Long, Long> progress) {
        long[] begun = {0};
        long planned = (long) rounds * Arm.values().length;
        SpeedTrial.Fork fork = (arm, names) -> {
            progress.accept(begun[0], Math.max(planned, ++begun[0]));
            return time(arm, names);
        };
        return new SpeedTrial(fork, limit, rounds, new Random()).judge(List.copyOf(cases.keySet()));
    }

    private Map<String, Double> time(Arm arm, List<String> names) {
        Call call = (arm == Arm.BASE ? base : candidate)
                .run(
                        TimingFork.class.getName(),
                        names.stream()
                                .map(name ->
                                        Objects.requireNonNull(cases.get(name)).encoded())
                                .toList());
        List<String> lines = call.results(TimingFork.RESULT);
        Map<String, Double> times = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String line = i < lines.size() ? lines.get(i) : call.complaint();
            if (line.matches("[0-9.E-]+")) {
                times.put(names.get(i), Double.valueOf(line));
            } else if (arm != Arm.BASE) {
                throw new InputException(names.get(i), "cannot be timed (" + line + ")", "Mend it, then gate again");
            }
        }
        return times;
    }
}
