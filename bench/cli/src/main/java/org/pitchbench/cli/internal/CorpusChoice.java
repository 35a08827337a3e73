package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.internal.compare.Comparison;
import org.pitchbench.accuracy.internal.compare.Comparison.Arena;
import org.pitchbench.accuracy.internal.entrant.Grid;
import org.pitchbench.reference.internal.condition.Condition;
import org.pitchbench.reference.internal.corpus.Corpora;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reference.internal.corpus.CorpusOptions;
import org.pitchbench.reference.internal.synthetic.BuiltInSuite;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say what estimators are scored on. */
final class CorpusChoice {
    @Option(
            names = "--corpus",
            paramLabel = "DIR",
            description = "A corpus, or a folder of corpora (default: the built-in suite). Repeatable.")
    List<Path> folders = new ArrayList<>();

    @Option(
            names = "--condition",
            paramLabel = "C",
            description = "Such as clean, white:snr=10 or pink:snr=0|10|20 (default: clean). Repeatable.")
    List<String> conditions = new ArrayList<>();

    @Option(
            names = "--speaker",
            paramLabel = "REGEX",
            description = "Finds the speaker in a recording's name, such as '^[^_]+'.",
            converter = Regex.class)
    @Nullable
    Pattern speaker;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all that is random (default: 1).")
    long seed = Comparison.USUAL_SEED;

    /** Says what is wrong in one line, where the JDK takes three. */
    static final class Regex implements ITypeConverter<Pattern> {
        @Override
        public Pattern convert(String text) {
            try {
                return Pattern.compile(text);
            } catch (PatternSyntaxException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not a regular expression (" + e.getDescription() + ")");
            }
        }
    }

    boolean isEmpty() {
        return folders.isEmpty() && conditions.isEmpty();
    }

    List<Arena> arenas(AnalysisOptions analysis) {
        List<Condition> parsed = conditions.stream()
                .flatMap(grid -> Grid.expand(grid).stream())
                .map(Condition::parse)
                .toList();
        CorpusOptions options = new CorpusOptions(analysis.channel, speaker);
        List<Corpus> corpora = folders.isEmpty()
                ? BuiltInSuite.corpora()
                : folders.stream()
                        .flatMap(folder -> Corpora.openAll(folder, options).stream())
                        .toList();
        return Arena.each(
                corpora.stream()
                        .map(corpus -> new Corpus(
                                corpus.name(), analysis.over(corpus.settings()), corpus.entries(), corpus.problems()))
                        .toList(),
                parsed.isEmpty() ? List.of(Condition.CLEAN) : parsed);
    }
}
