package org.pitchbench.spark.internal;

import java.io.IOException;
import java.io.PrintWriter;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs the job that was called. A listed bad recording is no failure: a cluster would answer by running it again. */
@Command(
        name = "pitchbench-spark",
        subcommands = {TrackJob.class, CompareJob.class})
public final class Jobs {
    private static final int BAD_INPUT = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Jobs() {}

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Jobs())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, line, parsed) -> failed(failure, err))
                .execute(arguments);
        out.flush();
        return status;
    }

    /** Spark wraps what an executor throws. */
    private static int failed(Exception failure, PrintWriter err) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SettingsException || cause instanceof InputException || cause instanceof IOException) {
                err.println("pitchbench: " + cause.getMessage());
                return cause instanceof SettingsException ? CommandLine.ExitCode.USAGE : BAD_INPUT;
            }
        }
        throw failure;
    }
}
