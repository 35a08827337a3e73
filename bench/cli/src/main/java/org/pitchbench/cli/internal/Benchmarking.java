package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.pitchbench.speed.shared.jmh.Case;
import org.pitchbench.speed.shared.jmh.JmhRun;
import org.pitchbench.speed.shared.jvm.Jvm;

/** Runs JMH, with a line as each benchmark starts: a bar would be silent for minutes in a build's log. */
final class Benchmarking {
    private Benchmarking() {}

    static JmhRun run(PrintWriter err, List<Case> cases, Jvm jvm, JmhRun.Effort effort) {
        int all = effort.schedule(cases).size();
        int[] started = {0};
        return JmhRun.of(cases, jvm, effort, label -> err.println("Timing " + ++started[0] + "/" + all + ": " + label));
    }
}
