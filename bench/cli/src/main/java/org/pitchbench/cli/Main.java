package org.pitchbench.cli;

import org.pitchbench.cli.internal.Console;

/** The {@code pitchbench} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Console.run(arguments));
    }
}
