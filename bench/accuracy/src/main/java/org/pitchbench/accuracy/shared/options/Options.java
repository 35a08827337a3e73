package org.pitchbench.accuracy.shared.options;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusOptions;
import org.pitchbench.reference.shared.corpus.EggChannel;
import org.pitchbench.scores.shared.Cents;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Options that some command takes without the rest of their group. */
public final class Options {
    private Options() {}

    /** Which of a file's channels is read, and on how many threads. */
    public static class Reading implements Serializable {
        @Option(names = "--channel", paramLabel = "N", description = "Channel to analyse, from 1 (default: a mix).")
        public @Nullable Integer channel;

        @Option(
                names = "--threads",
                paramLabel = "N",
                description = "Threads to use at most (default: one for each core).")
        public int threads = Runtime.getRuntime().availableProcessors();

        public Audio open(Path file) {
            return EggChannel.open(file, channel);
        }
    }

    /** Who speaks in each recording. */
    public static class Speaker implements Serializable {
        @Option(
                names = "--speaker",
                paramLabel = "REGEX",
                description = "Finds the speaker in a recording's name, such as '^[^_]+'.",
                converter = Regex.class)
        public @Nullable Pattern speaker;
    }

    /** Which recordings are used. */
    public static class CorpusChoice extends Speaker {
        @Option(
                names = "--corpus",
                paramLabel = "DIR",
                description = "A corpus, or a folder of corpora (default: generated signals). Repeatable.")
        public List<String> folders = new ArrayList<>();

        @Option(names = "--seed", paramLabel = "N", description = "Seed of all that is random (default: 1).")
        public long seed = Plan.USUAL_SEED;

        public List<Path> paths() {
            return folders.stream().map(Path::of).toList();
        }

        /** Those that are named, or else the built-in suite. */
        public List<Corpus> open(@Nullable Integer channel) {
            return folders.isEmpty()
                    ? BuiltInSuite.corpora()
                    : paths().stream()
                            .flatMap(folder -> open(folder, channel).stream())
                            .toList();
        }

        public List<Corpus> open(Path folder, @Nullable Integer channel) {
            return Corpora.openAll(folder, new CorpusOptions(channel, speaker));
        }
    }

    /** The same under conditions. */
    public static final class TestSets extends CorpusChoice {
        @Option(
                names = "--condition",
                paramLabel = "C",
                description = "Such as clean, white:snr=10 or pink:snr=0|10|20 (default: clean). Repeatable.")
        public List<String> conditions = new ArrayList<>();

        public boolean isEmpty() {
            return folders.isEmpty() && conditions.isEmpty();
        }

        public List<Corpus> corpora(AnalysisOptions analysis) {
            boolean narrowed = folders.isEmpty() && (analysis.minHz != null || analysis.maxHz != null);
            return open(analysis.channel).stream()
                    .map(corpus -> corpus.withSettings(analysis.over(corpus.settings())))
                    .map(corpus -> narrowed ? withinRange(corpus) : corpus)
                    .filter(corpus -> !narrowed || !corpus.entries().isEmpty())
                    .toList();
        }

        /** The suite's notes are our choice, so a tracker is not blamed for those that lie outside the user's range. */
        private static Corpus withinRange(Corpus corpus) {
            Settings range = corpus.settings();
            return new Corpus(
                    corpus.name(),
                    range,
                    corpus.entries().stream()
                            .filter(entry -> Arrays.stream(entry.reference().f0sHz())
                                    .anyMatch(hz -> hz >= range.minHz() && hz <= range.maxHz()))
                            .toList());
        }

        public List<TestSet> testSets(AnalysisOptions analysis) {
            List<Condition> parsed = TestSet.conditions(conditions);
            return TestSet.each(corpora(analysis), parsed);
        }
    }

    /** How near a right pitch is. */
    public static final class Tolerance implements Serializable {
        @Option(
                names = "--cents",
                paramLabel = "N",
                description = "A pitch is right within this many cents, up to 300 (default: 50).")
        public double cents = Cents.HIT_LIMIT;
    }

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
}
