package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusOptions;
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
    long seed = ComparisonPlan.USUAL_SEED;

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

    List<TestSet> testSets(AnalysisOptions analysis) {
        return TestSet.each(corpora(analysis), conditions());
    }

    List<Condition> conditions() {
        List<Condition> parsed = conditions.stream()
                .flatMap(grid -> Grid.expand(grid).stream())
                .map(Condition::parse)
                .toList();
        return parsed.isEmpty() ? List.of(Condition.CLEAN) : parsed;
    }

    List<Corpus> corpora(AnalysisOptions analysis) {
        CorpusOptions options = new CorpusOptions(analysis.channel, speaker);
        List<Corpus> corpora = folders.isEmpty()
                ? BuiltInSuite.corpora()
                : folders.stream()
                        .flatMap(folder -> Corpora.openAll(folder, options).stream())
                        .toList();
        return corpora.stream()
                .map(corpus -> corpus.withSettings(analysis.over(corpus.settings())))
                .toList();
    }
}
