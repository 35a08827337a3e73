package org.pitchbench.accuracy.internal.tracker;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.shared.process.Programs;

/** A user's command line, such as {@code python3 'my tracker.py' --fast}, whose program exists. */
public final class CommandWords {
    private static final List<String> SHELL_WORDS = List.of("|", "||", "&&", ";", "<", ">", ">>", "2>", "2>&1");

    private final List<String> words;
    private final Path folder;
    private final Path program;

    /** The command starts in the folder, so its relative paths are from there. */
    CommandWords(String line, Path folder) {
        this.words = split(line);
        this.folder = folder;
        String name = words.isEmpty() ? "" : words.get(0);
        boolean isPath = name.contains("/") || name.contains(File.separator);
        this.program = Programs.locate(isPath ? inFolder(name) : name)
                .orElseThrow(() -> new SettingsException(
                        "there is no program '" + name + "' to run",
                        "Install it, or give the path of an executable file"));
        if (isPath) {
            words.set(0, program.toString());
        }
    }

    private String inFolder(String word) {
        try {
            return folder.resolve(word).toString();
        } catch (InvalidPathException e) {
            return word;
        }
    }

    /** Splits at spaces outside quotes. Nothing else is special, so a Windows path needs no escapes. */
    public static List<String> split(String template) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        char quote = 0;
        for (int i = 0; i <= template.length(); i++) {
            char c = i < template.length() ? template.charAt(i) : ' ';
            if (quote != 0 ? c == quote : c == '\'' || c == '"') {
                quote = quote == 0 ? c : 0;
                quoted = true;
            } else if (quote != 0 || !Character.isWhitespace(c)) {
                word.append(c);
            } else if (quoted || !word.isEmpty()) {
                if (!quoted && SHELL_WORDS.contains(word.toString())) {
                    throw new SettingsException(
                            "a command runs without a shell, so '" + word + "' cannot work",
                            "Put the steps in a script; without {output}, the track is read from standard output");
                }
                words.add(word.toString());
                word.setLength(0);
                quoted = false;
            }
        }
        if (quote != 0) {
            throw new SettingsException("the command has an unclosed " + quote, "Close the quote");
        }
        return words;
    }

    /** A line that splits into these words. */
    public static String join(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\"'\"'") + "'")
                .collect(Collectors.joining(" "));
    }

    List<String> words() {
        return words;
    }

    /** Covers the program and each file that a word names, but nothing that those go on to read. */
    String digest() {
        Digest digest = new Digest().word(program.toString());
        words.forEach(
                word -> digest.text(word).word(inFolder(word)).word(inFolder(word.substring(word.indexOf('=') + 1))));
        return digest.hex();
    }
}
