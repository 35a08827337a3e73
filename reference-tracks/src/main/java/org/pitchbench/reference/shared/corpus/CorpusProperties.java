package org.pitchbench.reference.shared.corpus;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.TextFile;

/** What a corpus says of itself, in its optional {@code corpus.properties}. */
public final class CorpusProperties {
    public static final String FILE_NAME = "corpus.properties";

    private static final List<String> KEYS = List.of("min", "max", "channel", "speaker");

    private final Path file;
    private final Map<String, String> values = new TreeMap<>();

    public CorpusProperties(FolderListing listing) {
        file = listing.files().stream()
                .filter(each -> listing.nameOf(each).equalsIgnoreCase(FILE_NAME))
                .findFirst()
                .orElse(listing.folder().resolve(FILE_NAME));
        Properties stated = new Properties();
        try {
            if (exists() && Files.size(file) > 0) {
                // People write a pattern's backslashes once, where Properties wants them twice. Both work.
                String text = TextFile.read(file).text().replace("\\\\", "\\").replace("\\", "\\\\");
                stated.load(new StringReader(text));
            }
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
        for (String key : stated.stringPropertyNames()) {
            String folded = key.toLowerCase(Locale.ROOT);
            if (!KEYS.contains(folded) && !isProvenance(folded)) {
                throw new InputException(
                        file,
                        "has the unknown key " + Inputs.quote(key),
                        "The nearest is '" + nearestKey(folded) + "', of " + String.join(", ", KEYS));
            }
            values.put(folded, stated.getProperty(key).strip());
        }
    }

    public boolean exists() {
        return Files.exists(file);
    }

    /** The key with the greatest share of its letters in the unknown one. */
    private static String nearestKey(String unknown) {
        return Collections.max(
                KEYS,
                Comparator.comparingDouble(key -> key.chars()
                                .filter(letter -> unknown.indexOf(letter) >= 0)
                                .count()
                        / (double) key.length()));
    }

    /** What {@code reference} and {@code degrade} record of how they made the corpus. */
    public Map<String, String> provenance() {
        Map<String, String> made = new TreeMap<>(values);
        made.keySet().removeIf(key -> !isProvenance(key));
        return Collections.unmodifiableMap(made);
    }

    private static boolean isProvenance(String key) {
        return key.matches("(reference|degraded)(\\..+)?");
    }

    public Settings settings() {
        return settings(Settings.DEFAULT);
    }

    /** The stated range, with that of {@code usual} for an end that is not stated. */
    public Settings settings(Settings usual) {
        try {
            return ranged(usual, hz("min"), hz("max"));
        } catch (SettingsException e) {
            throw new InputException(
                    file,
                    "its F0 range cannot work",
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    e);
        }
    }

    /** An end that is null stays that of {@code usual}, which may leave it to each method. */
    public static Settings ranged(Settings usual, @Nullable Double minHz, @Nullable Double maxHz) {
        if (minHz == null) {
            return maxHz == null ? usual : usual.withMaxHz(maxHz);
        }
        return maxHz == null ? usual.withMinHz(minHz) : usual.withRange(minHz, maxHz);
    }

    private @Nullable Double hz(String key) {
        String text = matching(key, "\\d{1,9}(\\.\\d{1,9})?", "a number of Hz, such as 60");
        return text == null ? null : Double.valueOf(text);
    }

    public @Nullable Integer channelFrom1() {
        String text = matching("channel", "[1-9]\\d?", "a channel's number, from 1");
        return text == null ? null : Integer.valueOf(text);
    }

    public @Nullable Pattern speaker() {
        String text = values.get("speaker");
        try {
            return text == null ? null : Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    file,
                    "speaker is no regular expression (" + Inputs.printable(e.getDescription()) + ")",
                    "Correct it",
                    e);
        }
    }

    private @Nullable String matching(String key, String pattern, String wanted) {
        String text = values.get(key);
        if (text != null && !text.matches(pattern)) {
            throw new InputException(file, key + " cannot be " + Inputs.quote(text), "Give " + wanted);
        }
        return text;
    }
}
