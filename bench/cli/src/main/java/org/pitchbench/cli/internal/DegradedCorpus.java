package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.made.CorpusWriter;
import org.pitchbench.reference.shared.made.Labelled;
import org.pitchbench.reference.shared.made.Provenance;

/** Writes the very samples that a comparison's trackers hear under a condition, as a corpus. Thread-safe. */
public final class DegradedCorpus {
    private final Corpus corpus;
    private final Condition condition;
    private final long seed;
    private final CorpusWriter writer;

    public DegradedCorpus(Corpus corpus, Condition condition, long seed, Path folder) {
        this.corpus = corpus;
        this.condition = condition;
        this.seed = seed;
        Map<String, String> provenance = new TreeMap<>(corpus.entries().get(0).provenance());
        provenance.merge(Provenance.DEGRADED, condition.name(), (earlier, now) -> earlier + "; " + now);
        provenance.merge(Provenance.DEGRADED + ".seed", Long.toString(seed), (earlier, now) -> earlier + "; " + now);
        provenance.put(Provenance.DEGRADED + ".corpus", corpus.name());
        writer = new CorpusWriter(folder, corpus.settings(), speakerPattern(corpus.entries()), provenance);
    }

    public void write(CorpusEntry entry, Consumer<String> warnings) {
        Audio clean = entry.audio();
        Optional<Track> reference = entry.hasReference() ? Optional.of(entry.reference()) : Optional.empty();
        reference
                .map(track -> entry.warnings(clean, track))
                .orElseGet(clean::warnings)
                .forEach(warnings);
        Audio degraded = new Trial(corpus.name(), entry, corpus.settings(), condition, seed)
                .input(clean)
                .audio();
        entry.notes(warnings).ifPresent(notes -> writer.writeNotes(entry.name(), notes));
        writer.write(entry.name(), new Labelled(degraded, reference, entry.closures()));
    }

    /**
     * A pattern that finds the same speakers in the copy, so that its intervals are the same. Theirs may have come
     * from a public corpus's file endings, which the copy lacks.
     */
    private static @Nullable Pattern speakerPattern(List<CorpusEntry> entries) {
        String known = entries.stream()
                .flatMap(entry -> entry.speaker().stream())
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(speaker -> speaker.replaceAll("[^\\p{L}\\p{N}_]", "\\\\$0"))
                .collect(Collectors.joining("|", "(", ")"));
        List<Pattern> patterns = Stream.of("^([^_]+)", "^([^/]+)", "^" + known, known + "[^/]*$", known)
                .map(Pattern::compile)
                .toList();
        return entries.stream().allMatch(entry -> entry.speaker().isEmpty())
                ? null
                : patterns.stream()
                        .filter(pattern -> entries.stream().allMatch(entry -> finds(pattern, entry)))
                        .findFirst()
                        .orElse(patterns.get(patterns.size() - 1));
    }

    private static boolean finds(Pattern pattern, CorpusEntry entry) {
        Matcher match = pattern.matcher(entry.name());
        return entry.speaker().equals(match.find() ? Optional.of(match.group(1)) : Optional.empty());
    }
}
