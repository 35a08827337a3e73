package org.pitchbench.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.reference.internal.synthetic.Recipes;

/**
 * The corpora that need no files, generated from the manifest {@code suite.txt}. Each reference has the columns
 * {@code weight} and {@code slope}.
 */
public final class BuiltInSuite {
    public static final String TONES = "tones";
    public static final String SWEEP = "sweep";
    public static final String VOWELS = "vowels";
    public static final String GLIDES = "glides";

    /** Held, decaying, stiff and low notes, and hum in pauses. */
    public static final String NOTES = "notes";

    /** What whole recordings hold and clips lack: long pauses with hum, turns at different levels, and bangs. */
    public static final String WHOLE = "whole";

    /** Notes under and over the usual range. It is the one corpus that states a range. */
    public static final String EXTREMES = "extremes";

    private static final Settings WIDE_RANGE = Settings.DEFAULT.withRange(27, 4000);

    private static final List<List<String>> MANIFEST = readManifest();

    private BuiltInSuite() {}

    public static List<Corpus> corpora() {
        return Stream.of(TONES, SWEEP, VOWELS, GLIDES, NOTES, WHOLE, EXTREMES)
                .map(BuiltInSuite::corpus)
                .toList();
    }

    /** One corpus, by one of the names above. */
    public static Corpus corpus(String name) {
        List<CorpusEntry> entries = MANIFEST.stream()
                .filter(fields -> fields.get(0).equals(name))
                .map(fields -> entry(fields.get(1), fields.get(2)))
                .toList();
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("the built-in suite has no corpus " + name);
        }
        return new Corpus(name, name.equals(EXTREMES) ? WIDE_RANGE : Settings.DEFAULT, entries);
    }

    private static CorpusEntry entry(String name, String recipe) {
        CorpusEntry entry = CorpusEntry.of(
                name,
                () -> Recipes.make(recipe).audio(),
                () -> Recipes.make(recipe).reference());
        return Arguments.nameOf(recipe).equals("sung")
                ? entry.withClosures(() -> Recipes.make(recipe).closureSeconds())
                : entry;
    }

    private static List<List<String>> readManifest() {
        try (InputStream in = Objects.requireNonNull(BuiltInSuite.class.getResourceAsStream("suite.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +", 3)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
