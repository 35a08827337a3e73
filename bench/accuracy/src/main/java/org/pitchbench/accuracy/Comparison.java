package org.pitchbench.accuracy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan;
import org.pitchbench.accuracy.shared.compare.ComparisonPlan.TestSet;
import org.pitchbench.accuracy.shared.compare.Printout;
import org.pitchbench.accuracy.shared.compare.Runner;
import org.pitchbench.accuracy.shared.run.Cache;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.tracker.Grid;
import org.pitchbench.accuracy.shared.tracker.Lineup;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.text.ScoreText;

/**
 * Runs trackers on corpora under conditions, and says which is better. Each method gives a changed copy.
 *
 * <pre>{@code
 * ComparisonResult result = Comparison.of("yin", "mpm").on(Path.of("my-corpus")).under("pink:snr=5").run();
 * Verdict verdict = result.verdict("yin", "mpm");
 * }</pre>
 */
public final class Comparison {
    private final Trackers trackers;
    private List<Corpus> corpora = BuiltInSuite.corpora();
    private List<Condition> conditions = List.of(Condition.CLEAN);
    private long seed = ComparisonPlan.USUAL_SEED;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Path cacheFolder;
    private boolean timed;
    private double toleranceCents = Cents.HIT_LIMIT;
    private List<String> details = List.of();
    private List<String> command = List.of();
    private BiConsumer<Long, Long> progress = (done, all) -> {};
    private Consumer<String> log = line -> {};

    private Comparison(Trackers trackers) {
        this.trackers = trackers;
    }

    private Comparison(Comparison other) {
        this(other.trackers);
        corpora = other.corpora;
        conditions = other.conditions;
        seed = other.seed;
        threads = other.threads;
        cacheFolder = other.cacheFolder;
        timed = other.timed;
        toleranceCents = other.toleranceCents;
        details = other.details;
        command = other.command;
        progress = other.progress;
        log = other.log;
    }

    /** Compares variants or grids, on the clean built-in suite unless you choose other data. */
    public static Comparison of(String... variants) {
        return of(Trackers.of(variants));
    }

    /** The same for trackers of any kind. */
    public static Comparison of(Trackers trackers) {
        return new Comparison(trackers);
    }

    /** Uses the corpus in a folder, or each corpus under it. */
    public Comparison on(Path folder) {
        return on(Corpora.openAll(folder));
    }

    /** Uses these corpora, each with its own settings. */
    public Comparison on(List<Corpus> newCorpora) {
        Comparison copy = new Comparison(this);
        copy.corpora = List.copyOf(newCorpora);
        return copy;
    }

    /** Degrades every recording in each of these ways, such as {@code clean} or {@code pink:snr=0|10}. */
    public Comparison under(String... grids) {
        return under(Arrays.stream(grids)
                .flatMap(grid -> Grid.expand(grid).stream())
                .map(Condition::parse)
                .toList());
    }

    /** Degrades every recording in each of these ways. */
    public Comparison under(List<Condition> newConditions) {
        Comparison copy = new Comparison(this);
        copy.conditions = List.copyOf(newConditions);
        return copy;
    }

    /** Sets how near a right pitch is, up to 300 cents. It is 50 by default. */
    public Comparison withToleranceCents(double cents) {
        Comparison copy = new Comparison(this);
        copy.toleranceCents = Cents.checkedTolerance(cents);
        return copy;
    }

    /** Sets the seed of the conditions. It is 1 by default. */
    public Comparison withSeed(long newSeed) {
        Comparison copy = new Comparison(this);
        copy.seed = newSeed;
        return copy;
    }

    /** Sets how many recordings are tracked at once. The result does not depend on it. */
    public Comparison withThreads(int newThreads) {
        Comparison copy = new Comparison(this);
        copy.threads = Settings.DEFAULT.withThreads(newThreads).threads();
        return copy;
    }

    /** Keeps tracks in a folder, so that a later run tracks only what has changed. */
    public Comparison withCache(Path folder) {
        Comparison copy = new Comparison(this);
        copy.cacheFolder = folder;
        return copy;
    }

    /** Says whether to measure each tracker's processor time, which is off by default. */
    public Comparison withTiming(boolean on) {
        Comparison copy = new Comparison(this);
        copy.timed = on;
        return copy;
    }

    /** Names recordings, as {@code CORPUS/RECORDING}, that the report shows frame by frame beside the worst. */
    public Comparison withDetails(List<String> recordings) {
        Comparison copy = new Comparison(this);
        copy.details = List.copyOf(recordings);
        return copy;
    }

    /** Gives the words of the command that the report should name as its origin. */
    public Comparison withCommand(List<String> words) {
        Comparison copy = new Comparison(this);
        copy.command = List.copyOf(words);
        return copy;
    }

    /** Tells a listener how many recordings are done, and how many there are. */
    public Comparison withProgress(BiConsumer<Long, Long> listener) {
        Comparison copy = new Comparison(this);
        copy.progress = listener;
        return copy;
    }

    /** Gives a listener each line that the command would print on standard error. */
    public Comparison withLog(Consumer<String> listener) {
        Comparison copy = new Comparison(this);
        copy.log = listener;
        return copy;
    }

    /**
     * Tracks and scores every recording. One that cannot be read is left out, and the result lists it.
     *
     * @throws SettingsException if a tracker is unknown, or refuses a corpus's range
     * @throws InputException if nothing could be scored
     */
    public ComparisonResult run() {
        try (Lineup lineup = new Lineup(trackers)) {
            return run(lineup.trackers());
        }
    }

    private ComparisonResult run(List<Tracker> loaded) {
        ComparisonPlan plan = new ComparisonPlan(loaded, TestSet.each(corpora, conditions), seed, toleranceCents);
        plan.checkRecordings(details);
        Origin origin = plan.origin(command);
        Runner runner = new Runner(plan, threads, cacheFolder == null ? Cache.NONE : Cache.in(cacheFolder));
        Results results = runner.score(progress);
        Timings timings = timed ? runner.time(results, origin) : new Timings();
        Run run = runner.report(
                origin, results, timings, details, command.isEmpty() ? "" : origin.command() + " --detail");
        Printout.notices(run.notices()).lines().forEach(log);
        if (run.accuracy().ranking().isEmpty() && run.figureGroups().isEmpty()) {
            throw results.hasRecordings()
                    ? new SettingsException(
                            "the corpus has closure instants alone, and no variant finds them", "Add -e gci")
                    : new InputException("the corpus", "has no recording that can be scored", "Mend those listed");
        }
        if (results.cachedTracks() > 0) {
            log.accept("Took " + ScoreText.count(results.cachedTracks(), "track") + " from the cache.");
        }
        return new ComparisonResult(run, results.hasBadInput());
    }
}
