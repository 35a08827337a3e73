package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.pitchbench.SettingsException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, which gives its exit status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Is told when its call cannot be parsed. */
    void refused(String why) {}

    final void warn(String warning) {
        err().println("pitchbench: warning: " + warning);
    }

    static void refuseIf(boolean wrong, String cause, String remedy) {
        if (wrong) {
            throw new SettingsException(cause, remedy);
        }
    }
}
