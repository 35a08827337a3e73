package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.gate.StoredDiff;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Says what changed between two stored runs, with paired verdicts.")
final class DiffCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "OLD", description = "A folder that compare, gate or bench wrote.")
    Path before;

    @Parameters(index = "1", paramLabel = "NEW", description = "Another, of the same corpora and conditions.")
    Path after;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "A folder for summary.md, verdicts.csv and the page.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Run run =
                StoredDiff.of(RunFolder.read(before), RunFolder.read(after), Origins.ofThisMachine(Calls.words(spec)));
        if (output != null) {
            WholeFile.refuseOverwriting(before, output);
            WholeFile.refuseOverwriting(after, output);
            RunFolder.write(output, run);
        }
        PrintWriter err = err();
        err.print(Terminal.notices(run.notices()));
        err.flush();
        out().print(Terminal.changes(run));
        if (output != null) {
            err.println("Wrote " + output.resolve("summary.md"));
        }
        return Exit.SUCCESS;
    }
}
