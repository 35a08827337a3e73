package org.pitchbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Decimals;
import picocli.CommandLine.Model.CommandSpec;

/** The call that is being run. */
final class Calls {
    private Calls() {}

    /** As it was typed, with the program's name. */
    static List<String> words(CommandSpec spec) {
        List<String> words = new ArrayList<>(List.of(spec.root().name()));
        words.addAll(spec.root().commandLine().getParseResult().originalArgs());
        return words;
    }

    static void requireWithin(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new SettingsException(
                    option + " cannot be " + Decimals.shortest(value),
                    "Give " + Decimals.shortest(least) + " to " + Decimals.shortest(most));
        }
    }
}
