package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.folder.RunFolder;
import org.pitchbench.reports.shared.text.DiffText;
import org.pitchbench.reports.shared.text.Headline;
import org.pitchbench.reports.shared.text.Tables;
import org.pitchbench.reports.shared.text.Terminal;
import org.pitchbench.speed.shared.gate.JUnitXml;

/** What becomes of a run's checks. */
final class CheckOutput {
    private static final int MOST_PRINTED = 30;

    private CheckOutput() {}

    /** Writes the run's folder, with JUnit XML if anything was checked. */
    static void write(Path folder, Run run) {
        RunFolder.write(folder, run);
        if (!run.checks().isEmpty()) {
            JUnitXml.write(folder.resolve(RunFolder.GATE_XML), run.checks());
        }
    }

    /** Prints old against new, if there is any. */
    static void printChanges(PrintWriter out, OldAgainstNew diff) {
        Stream.of(DiffText.changes(diff), DiffText.recordings(diff), DiffText.speed(diff))
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> out.println(Terminal.table(Tables.first(MOST_PRINTED, table))));
        if (!diff.equals(OldAgainstNew.NONE)) {
            out.println(Inputs.printable(DiffText.headline(diff)));
        }
        out.flush();
    }

    /** Prints the checks that did not pass, and a closing line. */
    static void print(PrintWriter out, Run run) {
        List<Check> notPassed = run.checks().stream()
                .filter(check -> check.status() != Check.Status.PASSED)
                .toList();
        out.print(Terminal.table(Tables.first(MOST_PRINTED, Tables.checks(notPassed))));
        out.println(Headline.gate(run.checks()));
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
