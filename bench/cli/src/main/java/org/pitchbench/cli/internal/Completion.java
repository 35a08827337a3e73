package org.pitchbench.cli.internal;

import java.nio.file.Path;
import org.pitchbench.engine.shared.io.WholeFile;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. The build runs it for the archive. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        WholeFile.writeString(
                Path.of(arguments[0]), AutoComplete.bash("pitchbench", Pitchbench.commandLine(Pitchbench.COMMANDS)));
    }
}
