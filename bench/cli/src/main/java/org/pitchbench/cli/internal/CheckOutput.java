package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.speed.shared.JUnitXml;

/** What becomes of a run's checks. */
final class CheckOutput {

    private CheckOutput() {}

    /** Writes the run's folder, with JUnit XML if anything was checked. */
    static void write(Path folder, Run run) {
        RunFolder.write(folder, run);
        if (!run.checks().isEmpty()) {
            JUnitXml.write(folder.resolve(RunFolder.GATE_XML), run.checks());
        }
    }

    /** Prints the checks that did not pass, and a closing line. */
    static void print(PrintWriter out, Run run) {
        out.print(Terminal.checks(run));
        undecidedGates(run)
                .forEach(gate -> out.println("The " + gate + " gate could tell nothing, so it has not passed."));
        out.flush();
    }

    /** One inconclusive check among others does not fail a build, but a gate that could tell nothing does. */
    static int status(Run run) {
        boolean failed = run.checks().stream().anyMatch(check -> check.status() == Check.Status.FAILED);
        return failed || !undecidedGates(run).isEmpty() ? Exit.GATE_FAILED : Exit.SUCCESS;
    }

    private static List<String> undecidedGates(Run run) {
        return run.checks().stream()
                .map(Check::gate)
                .distinct()
                .filter(gate -> run.checks().stream()
                        .allMatch(check -> !check.gate().equals(gate) || check.status() == Check.Status.INCONCLUSIVE))
                .toList();
    }
}
