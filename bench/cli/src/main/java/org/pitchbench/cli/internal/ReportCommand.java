package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.pitchbench.reports.shared.folder.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Draws the page of a stored run again, and prints its path.")
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A folder that compare or bench wrote.")
    Path folder;

    @Override
    public Integer call() {
        spec.commandLine().getOut().println(RunFolder.redraw(folder));
        return Exit.SUCCESS;
    }
}
