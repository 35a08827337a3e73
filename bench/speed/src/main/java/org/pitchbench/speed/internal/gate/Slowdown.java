package org.pitchbench.speed.internal.gate;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.accuracy.shared.tracker.Timer;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;

/**
 * Whether new code takes longer than old, from rounds that each start both anew. One start's times share its luck: what
 * the JIT made of the code, and where its memory lies. So a round gives one ratio, and the interval is over rounds.
 */
public final class Slowdown {
    /** The control is the new code again. */
    public enum Arm {
        OLD,
        NEW,
        CONTROL
    }

    private final double limit;
    private final int rounds;
    private final List<Timer<Arm>> timed = new ArrayList<>();

    /** It takes {@code rounds} to pass, and twice as many to fail, so that one unlucky start cannot fail a build. */
    public Slowdown(double limit, int rounds) {
        this.limit = limit;
        this.rounds = rounds;
    }

    public void add(Timer<Arm> round) {
        timed.add(round);
    }

    private Timing newOver(Arm other) {
        return Timing.ofRatios(timed.stream()
                .mapToDouble(round -> round.medianRatio(Arm.NEW, other))
                .toArray());
    }

    private Status status() {
        Interval ratio = newOver(Arm.OLD).interval();
        boolean controlAgrees = Math.abs(Math.log(newOver(Arm.CONTROL).value())) <= Math.log(limit);
        if (controlAgrees && timed.size() >= rounds && ratio.high() <= limit) {
            return Status.PASSED;
        }
        return controlAgrees && timed.size() >= 2 * rounds && ratio.low() > limit ? Status.FAILED : Status.INCONCLUSIVE;
    }

    /** Whether another round could change the verdict. None can once a side has given no time. */
    public boolean isOpen() {
        return timed.isEmpty() || (status() == Status.INCONCLUSIVE && isMeasured());
    }

    public boolean failed() {
        return status() == Status.FAILED;
    }

    private boolean isMeasured() {
        return !Double.isNaN(newOver(Arm.OLD).value());
    }

    public Check check(String name) {
        String figures = "takes " + newOver(Arm.OLD) + " times as long as before, where --limit allows "
                + Decimals.shortest(limit) + "; control " + newOver(Arm.CONTROL) + ", " + timed.size() + " rounds";
        return isMeasured()
                ? new Check("speed", name, status(), figures, (newOver(Arm.OLD).value() - 1) / (limit - 1))
                : new Check("speed", name, status(), "could not be timed in both commits");
    }

    public OldAgainstNew.SpeedChange change(String name) {
        Timing ratio = newOver(Arm.OLD);
        String verdict = switch (status()) {
            case PASSED -> ratio.interval().high() < 1 ? "faster" : "within the limit";
            case FAILED -> "slower";
            case INCONCLUSIVE -> "could not tell";
        };
        return new OldAgainstNew.SpeedChange(name, ratio.value(), ratio.interval(), verdict);
    }
}
