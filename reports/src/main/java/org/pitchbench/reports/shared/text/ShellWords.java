package org.pitchbench.reports.shared.text;

import java.util.List;
import java.util.stream.Collectors;

/** Commands to show to a person, quoted so that a POSIX shell reads each word as it is. */
public final class ShellWords {
    private ShellWords() {}

    public static String join(List<String> words) {
        return words.stream().map(ShellWords::quoted).collect(Collectors.joining(" "));
    }

    public static String quoted(String word) {
        return word.matches("[A-Za-z0-9_.,:/=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
