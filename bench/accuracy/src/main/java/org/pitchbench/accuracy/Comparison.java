package org.pitchbench.accuracy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.live.LiveSettings;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.scores.shared.Cents;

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
    private long seed = Plan.USUAL_SEED;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Path cacheFolder;
    private boolean timed;
    private @Nullable LiveSettings live;
    private double toleranceCents = Cents.HIT_LIMIT;
    private List<String> details = List.of();
    private List<String> command = List.of();
    private BiConsumer<Long, Long> progress = (done, all) -> {};
    private Consumer<String> log = line -> {};

    private Comparison(Trackers trackers) {
        this.trackers = trackers;
    }

    private Comparison changed(Consumer<Comparison> change) {
        Comparison copy = new Comparison(trackers);
        copy.corpora = corpora;
        copy.conditions = conditions;
        copy.seed = seed;
        copy.threads = threads;
        copy.cacheFolder = cacheFolder;
        copy.timed = timed;
        copy.live = live;
        copy.toleranceCents = toleranceCents;
        copy.details = details;
        copy.command = command;
        copy.progress = progress;
        copy.log = log;
        change.accept(copy);
        return copy;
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
        return changed(copy -> copy.corpora = List.copyOf(newCorpora));
    }

    /** Degrades every recording in each of these ways, such as {@code clean} or {@code pink:snr=0|10}. */
    public Comparison under(String... grids) {
        return under(TestSet.conditions(List.of(grids)));
    }

    /** Degrades every recording in each of these ways. */
    public Comparison under(List<Condition> newConditions) {
        return changed(copy -> copy.conditions = List.copyOf(newConditions));
    }

    /** Measures the trackers live too, with blocks of 5 ms and deadlines of 25, 50 and 100 ms. */
    public Comparison live() {
        return changed(copy -> copy.live = LiveSettings.USUAL);
    }

    /** The same with other blocks and deadlines. */
    public Comparison live(double blockMs, double deadlineMs, double... moreDeadlinesMs) {
        List<Double> deadlinesMs = DoubleStream.concat(DoubleStream.of(deadlineMs), DoubleStream.of(moreDeadlinesMs))
                .boxed()
                .toList();
        return changed(copy -> copy.live = new LiveSettings(blockMs, deadlinesMs));
    }

    /** Sets how near a right pitch is, up to 300 cents. It is 50 by default. */
    public Comparison withToleranceCents(double cents) {
        return changed(copy -> copy.toleranceCents = Cents.checkedTolerance(cents));
    }

    /** Sets the seed of the conditions. It is 1 by default. */
    public Comparison withSeed(long newSeed) {
        return changed(copy -> copy.seed = newSeed);
    }

    /** Sets how many recordings are tracked at once. The result does not depend on it. */
    public Comparison withThreads(int newThreads) {
        return changed(
                copy -> copy.threads = Settings.DEFAULT.withThreads(newThreads).threads());
    }

    /** Keeps tracks in a folder, so that a later run tracks only what has changed. */
    public Comparison withCache(Path folder) {
        return changed(copy -> copy.cacheFolder = folder);
    }

    /** Says whether to measure each tracker's processor time, which is off by default. */
    public Comparison withTiming(boolean on) {
        return changed(copy -> copy.timed = on);
    }

    /** Names recordings, as {@code CORPUS/RECORDING}, that the report shows frame by frame beside the worst. */
    public Comparison withDetails(List<String> recordings) {
        return changed(copy -> copy.details = List.copyOf(recordings));
    }

    /** Gives the words of the command that the report should name as its origin. */
    public Comparison withCommand(List<String> words) {
        return changed(copy -> copy.command = List.copyOf(words));
    }

    /** Tells a listener how many recordings are done, and how many there are. */
    public Comparison withProgress(BiConsumer<Long, Long> listener) {
        return changed(copy -> copy.progress = listener);
    }

    /** Gives a listener each line that the command would print on standard error. */
    public Comparison withLog(Consumer<String> listener) {
        return changed(copy -> copy.log = listener);
    }

    /**
     * Tracks and scores every recording. One that cannot be read is left out, and the result lists it.
     *
     * @throws SettingsException if a tracker is unknown, or refuses a corpus's range
     * @throws InputException if nothing could be scored
     */
    public ComparisonResult run() {
        try (TrackerRegistry registry = new TrackerRegistry(trackers)) {
            Plan plan = new Plan(registry.trackers(), TestSet.each(corpora, conditions), seed, toleranceCents, threads);
            if (live != null) {
                // Only settings that every corpus shares can stand for the caller's own.
                List<Settings> settings =
                        corpora.stream().map(Corpus::settings).distinct().toList();
                plan = live.addTo(plan, settings.size() == 1 ? settings.get(0) : Settings.DEFAULT);
            }
            return new ComparisonResult(new Evaluation(plan, command)
                    .showing(details, command)
                    .cachedIn(cacheFolder)
                    .timed(timed)
                    .run(progress)
                    .logged(log));
        }
    }
}
