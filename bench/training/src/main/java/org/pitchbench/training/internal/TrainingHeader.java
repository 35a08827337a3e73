package org.pitchbench.training.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;

/** The lines of a model's header that say what it was trained on. */
final class TrainingHeader {
    private static final Pattern SPECIAL = Pattern.compile("[^\\p{L}\\p{N}_-]");

    private TrainingHeader() {}

    static String of(List<Corpus> corpora, Predicate<String> heard) {
        StringBuilder lines = new StringBuilder();
        for (Corpus corpus : corpora) {
            List<CorpusEntry> entries = corpus.entries().stream()
                    .filter(entry -> heard.test(TrainingSet.speakerOf(entry)))
                    .toList();
            if (!entries.isEmpty()) {
                lines.append(line("corpus", Stream.of(corpus.name()), ""))
                        .append(line("speakers", entries.stream().map(TrainingSet::speakerOf), " "))
                        .append(line("recordings", entries.stream().map(TrainingHeader::pattern), "|"));
            }
        }
        return lines.toString();
    }

    private static String line(String key, Stream<String> values, String between) {
        return key + "="
                + values.distinct()
                        .sorted()
                        .collect(Collectors.joining(between))
                        .replaceAll("\\R", " ") + "\n";
    }

    /** A name that starts with its speaker stands for the speaker alone, and for the same name with other numbers. */
    private static String pattern(CorpusEntry entry) {
        String name = entry.name().substring(entry.name().lastIndexOf('/') + 1);
        String speaker = entry.speaker().filter(name::startsWith).orElse(name);
        return escaped(speaker) + "("
                + escaped(name.substring(speaker.length())).replaceAll("\\d+", "\\\\d+") + ")?";
    }

    private static String escaped(String text) {
        return SPECIAL.matcher(text).replaceAll("\\\\$0");
    }
}
