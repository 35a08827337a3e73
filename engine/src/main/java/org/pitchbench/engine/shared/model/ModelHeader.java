package org.pitchbench.engine.shared.model;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What a model file says about itself, as lines of {@code key=value}. A key may come more than once. {@code features}
 * names the inputs. For each corpus trained on there is a {@code corpus}, its {@code speakers}, and {@code recordings},
 * a pattern for the names of those speakers' recordings.
 */
public final class ModelHeader {
    private final String text;
    private final List<Pattern> recordings;

    /** @throws java.util.regex.PatternSyntaxException if a {@code recordings} line is no pattern */
    public ModelHeader(String text) {
        this.text = text;
        this.recordings = values("recordings").stream().map(Pattern::compile).toList();
    }

    public String text() {
        return text;
    }

    public List<String> values(String key) {
        return text.lines()
                .filter(line -> line.startsWith(key + "="))
                .map(line -> line.substring(key.length() + 1))
                .toList();
    }

    /** Whether a recording's name, without its folders, is that of a speaker who was trained on. */
    public boolean namesSpeakerOf(String recording) {
        String name = recording.substring(recording.lastIndexOf('/') + 1);
        return recordings.stream().anyMatch(pattern -> pattern.matcher(name).matches());
    }
}
