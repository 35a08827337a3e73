package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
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
        out.flush();
    }

    /** A check that could not tell has not passed. */
    static int status(Run run) {
        return run.checks().stream().allMatch(Check::passed) ? Exit.SUCCESS : Exit.GATE_FAILED;
    }
}
