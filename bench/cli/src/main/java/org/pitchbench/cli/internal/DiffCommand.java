package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.compare.StoredDiff;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.folder.Origins;
import org.pitchbench.reports.shared.folder.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Says what changed between two stored runs, with paired verdicts.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DiffCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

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
        Run run = StoredDiff.of(
                RunFolder.read(before),
                RunFolder.read(after),
                Origins.ofThisMachine(KernelInUse.name(), Calls.words(spec), Map.of(), Map.of()));
        if (output != null) {
            WholeFile.refuseOverwriting(before, output);
            WholeFile.refuseOverwriting(after, output);
            RunFolder.write(output, run);
        }
        PrintWriter err = spec.commandLine().getErr();
        err.print(Printout.notices(run.notices()));
        err.flush();
        CheckOutput.printChanges(spec.commandLine().getOut(), run.oldAgainstNew());
        if (output != null) {
            err.println("Wrote " + output.resolve("summary.md"));
        }
        return Exit.SUCCESS;
    }
}
