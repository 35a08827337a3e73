package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Draws the page of a stored run again, and prints its path. With an option, it gives the run in another form instead.",
        sortOptions = false)
final class ReportCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "A folder that compare or bench wrote.")
    Path folder;

    @Option(
            names = "--text",
            description = "Print the ranking, where each variant loses F1, and its held-out voicing threshold.")
    boolean text;

    @Option(
            names = "--paper",
            paramLabel = "OUT",
            description = "Write the tables as LaTeX and the figures as SVG into this folder, and print their paths.")
    @Nullable
    Path paper;

    @Override
    public Integer call() {
        PrintWriter out = out();
        if (!text && paper == null) {
            out.println(RunFolder.redraw(folder));
            return Exit.SUCCESS;
        }
        Run run = RunFolder.read(folder);
        if (text) {
            out.print(Terminal.whole(run));
        }
        if (paper != null) {
            RunFolder.writeForPaper(run, paper).forEach(out::println);
        }
        out.flush();
        return Exit.SUCCESS;
    }
}
