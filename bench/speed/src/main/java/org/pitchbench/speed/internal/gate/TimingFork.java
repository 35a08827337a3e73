package org.pitchbench.speed.internal.gate;

import java.util.Arrays;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;
import org.pitchbench.speed.internal.jmh.Case;
import org.pitchbench.speed.internal.jmh.Jmh;

/**
 * One fork of the speed gate. It prints a line for each case in its arguments: the best of many short iterations, or
 * why the case could not run. The best is steadier than the mean, since warm-up and other processes only add time.
 */
public final class TimingFork {
    static final String RESULT = "time ";

    private static final TimeValue ITERATION = TimeValue.milliseconds(10);
    private static final int KERNEL_ITERATIONS = 16;
    private static final int ESTIMATOR_ITERATIONS = 80;

    private TimingFork() {}

    public static void main(String[] arguments) {
        for (String encoded : arguments) {
            Case each = Case.decode(encoded);
            try {
                double[] scores = Jmh.scores(Jmh.run(each.options()
                        .forks(0)
                        .warmupIterations(0)
                        .measurementTime(ITERATION)
                        .measurementIterations(each.variant().isPresent() ? ESTIMATOR_ITERATIONS : KERNEL_ITERATIONS)));
                System.out.println(RESULT + Arrays.stream(scores).min().orElseThrow());
            } catch (RunnerException | LinkageError e) {
                System.out.println(RESULT + Jmh.cause(e).toString().replaceAll("\\s", " "));
            }
        }
    }
}
