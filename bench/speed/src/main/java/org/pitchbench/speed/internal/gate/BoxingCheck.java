package org.pitchbench.speed.internal.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.internal.support.Jvm;

/**
 * Starts many JVMs, and looks in each for vectors that stay on the heap. Whether the JIT boxes one depends on the order
 * in which it met the code, so each start takes the estimators in another order, and every other one compiles in the
 * foreground.
 */
public final class BoxingCheck {
    private static final String GATE = "boxing";

    /** Over what any of our estimators allocates, and far under what one boxed vector in a loop does. */
    private static final int MOST_BYTES_PER_FRAME = 400;

    /**
     * A try tracks 24 s of audio. Each estimator first takes them all, since boxing can begin late, when the JIT inlines
     * several loops into their caller. It is then tried again until its figure is low, at most as often.
     */
    private static final int TRIES = 40;

    private static final String NEVER_ENOUGH = "-1";

    private BoxingCheck() {}

    /** Gives one check for each start. */
    public static List<Check> check(List<String> variants, Jvm jvm, int starts, Runnable step) {
        List<Check> checks = new ArrayList<>();
        for (int start = 1; start <= starts; start++) {
            List<String> order = new ArrayList<>(variants);
            Collections.shuffle(order, new Random(new Random(start).nextLong()));
            List<String> arguments = new ArrayList<>(List.of(String.valueOf(TRIES)));
            order.forEach(variant ->
                    arguments.addAll(List.of(variant, NEVER_ENOUGH, variant, String.valueOf(MOST_BYTES_PER_FRAME))));
            boolean foreground = start % 2 == 0;
            Call call = (foreground ? jvm.with("-Xbatch") : jvm).run(AllocationFork.class.getName(), arguments);
            checks.add(judge("start " + start + (foreground ? ", with -Xbatch" : ""), order, call));
            step.run();
        }
        return checks;
    }

    static Check judge(String name, List<String> order, Call call) {
        List<String> results = call.results(AllocationFork.RESULT);
        if (!call.succeeded() || results.size() != 2 * order.size()) {
            return new Check(GATE, name, Check.Status.FAILED, "could not be measured: " + call.complaint());
        }
        List<String> boxed = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            double bytes = Double.parseDouble(results.get(2 * i + 1));
            if (bytes > MOST_BYTES_PER_FRAME) {
                boxed.add(order.get(i) + " allocates " + Decimals.fixed(bytes, 0) + " bytes a frame");
            }
        }
        return boxed.isEmpty()
                ? new Check(GATE, name, Check.Status.PASSED, "none over " + MOST_BYTES_PER_FRAME + " bytes a frame")
                : new Check(
                        GATE,
                        name,
                        Check.Status.FAILED,
                        String.join("; ", boxed) + ", in the order " + String.join(" ", order));
    }
}
