package org.pitchbench.accuracy.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.cache.Cache;
import org.pitchbench.accuracy.internal.report.Caveats;
import org.pitchbench.accuracy.internal.report.ConditionFigures;
import org.pitchbench.accuracy.internal.report.Details;
import org.pitchbench.accuracy.internal.report.Diagnoses;
import org.pitchbench.accuracy.internal.report.ErrorFigures;
import org.pitchbench.accuracy.internal.report.FactorCosts;
import org.pitchbench.accuracy.internal.scorer.ClosureScorer;
import org.pitchbench.accuracy.internal.scorer.NoteScorer;
import org.pitchbench.accuracy.internal.stats.Ranking;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.run.Scorer;
import org.pitchbench.accuracy.shared.run.Timings;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Origins;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.shared.ScoreText;

/** Takes a plan to a run: it counts, times if asked, and works out all that the report shows. */
public final class Evaluation {
    private final Plan plan;
    private final Origin origin;
    private Cache cache = Cache.NONE;
    private boolean timed;
    private List<String> details = List.of();
    private String detailCommand = "";

    /** A run, and the results that it was drawn from. */
    public record Outcome(Run run, Results results) {
        /** Gives a listener each line for standard error, and then refuses a run that scored nothing. */
        public Outcome logged(Consumer<String> log) {
            Terminal.notices(run.notices()).lines().forEach(log);
            if (run.accuracy().ranking().isEmpty() && run.figureGroups().isEmpty()) {
                throw results.hasRecordings()
                        ? new SettingsException(
                                "the corpus has closure instants alone, and no variant finds them", "Add -e gci")
                        : new InputException("the corpus", "has no recording that can be scored", "Mend those listed");
            }
            if (results.cachedTracks() > 0) {
                log.accept("Took " + ScoreText.count(results.cachedTracks(), "track") + " from the cache.");
            }
            return this;
        }
    }

    /** The run starts now. The command includes the program's name. */
    public Evaluation(Plan plan, List<String> command) {
        this.plan = withUsualScorers(plan);
        Map<String, String> parameters = new LinkedHashMap<>();
        plan.trackers()
                .forEach(tracker -> parameters.put(
                        "variant " + tracker.name(), tracker.backend().description()));
        plan.corpora().forEach(corpus -> parameters.put("corpus " + corpus.name(), Cache.describe(corpus.settings())));
        parameters.put(
                "conditions",
                plan.testSets().stream()
                        .map(testSet -> testSet.condition().name())
                        .distinct()
                        .collect(Collectors.joining("; ")));
        parameters.put("tolerance (cents)", Decimals.shortest(plan.toleranceCents()));
        parameters.put("intervals", Ranking.INTERVALS);
        this.origin = Origins.ofThisMachine(KernelInUse.name(), command, Map.of("conditions", plan.seed()), parameters);
    }

    /** With those that measure whatever a corpus has labels for. */
    public static Plan withUsualScorers(Plan plan) {
        return plan.plus(new ClosureScorer()).plus(new NoteScorer());
    }

    /** Keeps tracks and timings in a folder, so that a later run tracks only what has changed. */
    public Evaluation cachedIn(@Nullable Path folder) {
        cache = folder == null ? Cache.NONE : Cache.in(folder);
        return this;
    }

    /** Says whether to measure each tracker's processor time. */
    public Evaluation timed(boolean on) {
        timed = on;
        return this;
    }

    /**
     * Names recordings, as {@code CORPUS/RECORDING}, to show before the worst.
     *
     * @param command one that shows any recording once {@code --detail} and its name are appended; may be empty
     */
    public Evaluation showing(List<String> recordings, List<String> command) {
        List<String> unknown = new ArrayList<>(recordings);
        plan.corpora()
                .forEach(corpus -> corpus.entries()
                        .forEach(entry -> unknown.removeIf((corpus.name() + "/" + entry.name())::equals)));
        if (!unknown.isEmpty()) {
            throw new SettingsException(
                    "there is no recording " + unknown.get(0), "Write CORPUS/RECORDING, as they are in files.csv");
        }
        details = recordings;
        detailCommand = command.isEmpty() ? "" : Origin.forShell(command) + " --detail";
        return this;
    }

    public Outcome run(BiConsumer<Long, Long> progress) {
        Results results = new Runner(plan, cache).run(progress);
        return new Outcome(report(results, origin.kernel()), results);
    }

    /** Everything that a run's folder holds, for trials that ran here or elsewhere, on the kernel of this name. */
    public Run report(Results results, String kernel) {
        Timings timings = new Timings();
        if (timed) {
            timings.measure(plan, results, cache, origin.processor());
        }
        Accuracy accuracy = Ranking.of(
                results.recordings(plan),
                plan.toleranceCents(),
                timings::cpuTime,
                timings.method()
                        + Caveats.trainingOverlap(plan)
                                .map(warning -> " " + warning.subject() + ": " + warning.message())
                                .orElse(""));
        List<VariantDiagnosis> diagnoses = Diagnoses.of(plan, results, accuracy.ranking());
        Run run = Run.of(origin.after(kernel, digests(results))).plusNotices(Caveats.all(plan, results, accuracy));
        for (Scorer<?> scorer : plan.scorers()) {
            run = scorer.report(run, plan, results);
        }
        if (accuracy.ranking().isEmpty()) {
            return run;
        }
        Details shown = Details.of(plan, results, diagnoses, details, new Runner(plan, cache));
        return run.withAccuracy(accuracy.withDetails(shown.recordings(), detailCommand))
                .withDiagnoses(diagnoses, shown.examples())
                .plusFigureGroups(
                        ConditionFigures.of(accuracy, results).stream().toList())
                .plusFigureGroups(FactorCosts.of(plan, results, accuracy.ranking()).stream()
                        .toList())
                .plusFigureGroups(new ErrorFigures(plan, results, accuracy.ranking()).all());
    }

    private Map<String, String> digests(Results results) {
        Map<String, String> digests = new LinkedHashMap<>();
        plan.trackers().stream()
                .flatMap(tracker -> tracker.backend().files().stream())
                .distinct()
                .forEach(file ->
                        digests.put(file.toString(), new Digest().content(file).shortHex()));
        plan.testSets().forEach(testSet -> digests.put("corpus " + testSet.label(), results.digest(testSet)));
        return digests;
    }
}
