package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.shared.track.ReadOptions;
import org.pitchbench.reference.shared.track.TrackFiles;

/** A user's program, called by a template such as {@code python3 'my tracker.py' {input} {output}}. */
final class Command extends Program {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(input|output|min|max|hop)}");
    private static final List<String> SHELL_WORDS = List.of("|", "||", "&&", ";", "<", ">", ">>", "2>", "2>&1");
    private static final String OUTPUT_FILE = "track.csv";

    private final String template;
    private final List<String> words;
    private final Path program;

    Command(String template, TimeLimit limit) {
        super(limit);
        this.template = template;
        this.words = split(template);
        if (!template.contains("{input}")) {
            throw new SettingsException(
                    "the command '" + template + "' has no {input}", "Write {input} where the WAV file's path goes");
        }
        this.program = locate(words.get(0))
                .orElseThrow(() -> new SettingsException(
                        "there is no program '" + words.get(0) + "' to run",
                        "Install it, or give the path of an executable file"));
    }

    /** Splits at spaces outside quotes. Nothing else is special, so a Windows path needs no escapes. */
    static List<String> split(String template) {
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

    @Override
    List<String> prepare(TrackerInput input, TempFolder scratch) {
        String name = input.recording().substring(input.recording().lastIndexOf('/') + 1);
        Map<String, String> values = Map.of(
                "input",
                        WavWriter.writeUnclipped(scratch.file(name + ".wav"), input.audio())
                                .toString(),
                "output", scratch.file(OUTPUT_FILE).toString(),
                "min", Decimals.shortest(input.settings().minHz()),
                "max", Decimals.shortest(input.settings().maxHz()),
                "hop", Decimals.shortest(input.settings().hopMs()));
        return words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))))
                .toList();
    }

    @Override
    Track collect(TrackerInput input, TempFolder scratch) {
        Path output = scratch.file(template.contains("{output}") ? OUTPUT_FILE : STANDARD_OUTPUT);
        if (!Files.exists(output)) {
            throw new TrackerFailure("exited without writing {output}");
        }
        return TrackFiles.read(output, ReadOptions.DEFAULT.withDurationSeconds(input.audio()::durationSeconds));
    }

    @Override
    public String description() {
        return template;
    }

    @Override
    public boolean seesNames() {
        return true;
    }

    @Override
    public Optional<String> version() {
        Digest digest = new Digest().word(program.toString());
        words.forEach(word -> digest.word(word).word(word.substring(word.indexOf('=') + 1)));
        return Optional.of(digest.hex());
    }
}
