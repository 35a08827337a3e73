package org.pitchbench.accuracy.shared.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.cache.Cache;
import org.pitchbench.accuracy.internal.cache.CachedInput;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.tracker.FinishedTracks;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.Truth;

/** Runs a plan's trackers on its trials and counts what they got right, here or on a cluster. Thread-safe. */
public final class Runner {
    private final Plan plan;
    private final Cache cache;

    private final Map<String, String> versions = new HashMap<>();

    public Runner(Plan plan) {
        this(plan, Cache.NONE);
    }

    public Runner(Plan plan, Cache cache) {
        this.plan = plan;
        this.cache = cache;

        if (cache.keepsAnything()) {
            plan.trackers()
                    .forEach(tracker ->
                            tracker.backend().version().ifPresent(version -> versions.put(tracker.name(), version)));
        }
    }

    /** Runs every trial, telling {@code progress} how many are done and how many there are. */
    public Results run(BiConsumer<Long, Long> progress) {
        plan.scorers().forEach(scorer -> scorer.start(plan));
        List<Trial> trials = plan.trials();
        Results all = new Results();
        long[] done = {0};
        try (WorkerPool workers = new WorkerPool(plan.threads())) {
            workers.forEach(trials, trial -> {
                Results found = run(trial);
                synchronized (all) {
                    progress.accept(++done[0], (long) trials.size());
                    all.merge(found);
                }
            });
        }
        return all;
    }

    /**
     * A recording that cannot be read, or is too short, is listed and left out for all. A tracker's failure is listed, and counts against it.
     *
     * @throws SettingsException if an estimator refuses the range, or the condition the recording
     */
    public Results run(Trial trial) {
        CorpusEntry entry = trial.entry();
        Results results = new Results();
        Optional<Truth> truth;
        CachedInput input;
        List<Step> steps = new ArrayList<>();
        try {
            Audio clean = entry.audio();
            truth = entry.hasReference()
                    ? Optional.of(new Truth(entry.reference(), plan.toleranceCents()))
                    : Optional.empty();
            Optional<String> tooShort = truth.flatMap(
                    known -> entry.tooShort(known.track(), trial.settings().minHz()));
            if (tooShort.isPresent()) {
                results.note(Notice.warning(trial.corpus(), tooShort.get()));
                return results;
            }
            plan.scorers().forEach(scorer -> step(scorer, trial, results).ifPresent(steps::add));
            input = new CachedInput(trial.input(clean), cache);
            truth.map(known -> entry.warnings(clean, known.track(), trial.settings()))
                    .orElseGet(clean::warnings)
                    .forEach(warning -> results.note(Notice.warning(trial.corpus(), warning)));
        } catch (InputException e) {
            results.leaveOut(trial, e);
            return results;
        }
        String reference = truth.map(
                        known -> new Digest().reference(known.track()).shortHex())
                .orElse("");
        Map<String, RecordingCounts> counts = new HashMap<>();
        Map<String, double[]> pairedCents = new HashMap<>();
        for (Tracker tracker : plan.trackers()) {
            String name = tracker.name();
            Optional<Track> given = truth.isPresent() || entry.hasNotes()
                    ? attempt(trial, tracker, results, () -> input.track(tracker, versions.get(name)))
                    : Optional.empty();
            truth.ifPresent(known -> {
                Track estimate = given.orElse(Tracker.SILENT);
                counts.put(
                        name,
                        new RecordingCounts(
                                name,
                                trial.corpus(),
                                trial.condition().name(),
                                entry.name(),
                                entry.speaker().orElse(""),
                                reference,
                                given.isEmpty(),
                                known.count(estimate)));
                results.add(trial.cell(name), Diagnosis.of(known, estimate, entry.name(), entry.speaker()));
                if (plan.oldVersions().containsKey(name) || plan.oldVersions().containsValue(name)) {
                    pairedCents.put(name, known.sample(Interpolator.of(estimate), 0));
                }
            });
            steps.forEach(step -> step.take(tracker, input.input(), given));
        }
        truth.ifPresent(known -> plan.oldVersions().forEach((now, old) -> {
            addCommonHits(known, now, old, pairedCents, counts);
            addCommonHits(known, old, now, pairedCents, counts);
        }));
        counts.values().forEach(results::add);
        results.addInput(
                trial, new Digest().text(reference).text(input.audioDigest()).shortHex(), input.cachedTracks());
        if (!input.save()) {
            results.note(Notice.warning(
                    "the cache",
                    "Some tracks could not be kept, which changes no score. Check the free space and permissions."));
        }
        return results;
    }

    private static void addCommonHits(
            Truth truth, String own, String other, Map<String, double[]> cents, Map<String, RecordingCounts> counts) {
        Counts common =
                truth.countCommonHits(Objects.requireNonNull(cents.get(own)), Objects.requireNonNull(cents.get(other)));
        counts.computeIfPresent(own, (name, row) -> row.withCounts(row.counts().plus(common)));
    }

    private interface Step {
        void take(Tracker tracker, TrackerInput input, Optional<Track> estimate);
    }

    private static <T extends Serializable> Optional<Step> step(Scorer<T> scorer, Trial trial, Results results) {
        return scorer.prepare(trial)
                .map(measure -> (tracker, input, estimate) -> attempt(
                                trial, tracker, results, () -> measure.of(tracker, input, estimate))
                        .orElseGet(measure::ofFailure)
                        .ifPresent(found -> results.add(
                                scorer,
                                trial.cell(tracker.name()),
                                trial.entry().name(),
                                found)));
    }

    /** One tracker's track again, from the cache if it is there. */
    public Track track(Tracker tracker, TrackerInput input) {
        return cache.keepsAnything()
                ? new CachedInput(input, cache).track(tracker, versions.get(tracker.name()))
                : tracker.track(input);
    }

    private static <T> Optional<T> attempt(Trial trial, Tracker tracker, Results results, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (TrackerFailure e) {
            results.note(Notice.failure(tracker.name(), "On " + trial.label() + " it " + e.getMessage() + "."));
        } catch (InputException e) {
            if (!(tracker.backend() instanceof FinishedTracks)) {
                // Such as a full temporary disk. Our own failure must end the run, and never become a score.
                throw e;
            }
            results.noteBadInput(Notice.failure(tracker.name(), String.valueOf(e.getMessage())));
        } catch (SettingsException e) {
            throw new SettingsException(
                    tracker.name() + " refuses " + trial.label(),
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
        return Optional.empty();
    }
}
