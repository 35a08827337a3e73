package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.WholeFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Finds the command that was called, runs it, and turns its failure into a message and an exit status. */
@Command(
        name = "pitchbench",
        description = "Estimates pitch, and measures how accurate and how fast estimators are.",
        mixinStandardHelpOptions = true,
        versionProvider = Pitchbench.Version.class,
        scope = ScopeType.INHERIT)
public final class Pitchbench {
    /** Command {@code name} is the class {@code NameCommand}. A call loads its own alone, to start sooner. */
    static final List<String> COMMANDS = List.of(
            "track",
            "notes",
            "measure",
            "score",
            "compare",
            "reference",
            "degrade",
            "diff",
            "tune",
            "train",
            "gate",
            "speed",
            "bench",
            "marks",
            "spectrum",
            "inspect",
            "convert",
            "report",
            "estimators",
            "serve");

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Pitchbench.class.getPackage().getImplementationVersion();
            return new String[] {"pitchbench " + (version == null ? "(not packaged)" : version)};
        }
    }

    @Option(
            names = "--overwrite",
            scope = ScopeType.INHERIT,
            description = "Let an output replace a reference, or another command's report.")
    boolean overwrite;

    private Pitchbench() {}

    /** The parser of these commands. */
    static CommandLine commandLine(List<String> names) {
        CommandLine line = new CommandLine(new Pitchbench());
        for (String name : names) {
            String simpleName = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
            try {
                line.addSubcommand(name, Class.forName(Pitchbench.class.getPackageName() + "." + simpleName));
            } catch (ClassNotFoundException e) {
                throw new LinkageError("the command " + name + " has no class", e);
            }
        }
        return line;
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        CommandLine line = commandLine(named ? List.of(arguments[0]) : COMMANDS);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Pitchbench::execute)
                .setParameterExceptionHandler(Pitchbench::wrongCall)
                .setExecutionExceptionHandler(Pitchbench::failed);
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            // Uncaught, it would end the JVM with the status that means a failed gate.
            err.println("pitchbench: out of memory. Give Java more, as with JAVA_OPTS=-Xmx4g, or use fewer --threads.");
            return Exit.FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int execute(ParseResult parsed) {
        Pitchbench root = parsed.commandSpec().commandLine().getCommand();
        return WholeFile.guarded(
                root.overwrite || !parsed.hasSubcommand()
                        ? file -> {}
                        : new OverwriteGuard(parsed.subcommand().commandSpec().name()),
                () -> new CommandLine.RunLast().execute(parsed));
    }

    private static int wrongCall(ParameterException failure, String[] arguments) {
        CommandLine line = failure.getCommandLine();
        line.getErr().println("pitchbench: " + failure.getMessage());
        if (line.getCommand() instanceof Subcommand command) {
            command.refused(String.valueOf(failure.getMessage()));
        }
        line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.WRONG_CALL;
    }

    private static int failed(Exception failure, CommandLine line, ParseResult parsed) {
        if (failure instanceof InputException || failure instanceof SettingsException) {
            line.getErr().println("pitchbench: " + failure.getMessage());
            return failure instanceof InputException ? Exit.BAD_INPUT : Exit.WRONG_CALL;
        }
        failure.printStackTrace(line.getErr());
        return Exit.FAULT;
    }
}
