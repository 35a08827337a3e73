package org.pitchbench.accuracy.shared.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.score.Truth;
import org.pitchbench.accuracy.shared.tracker.FinishedTracks;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Notice.Kind;

/** Runs every tracker on a trial, and scores it. Thread-safe. */
public final class Evaluator {
    /** The estimate of a tracker that failed. */
    public static final Track SILENT = Track.builder(List.of()).build();

    private final List<Tracker> trackers;
    private final Cache cache;
    private final double toleranceCents;
    private final Map<String, String> versions = new HashMap<>();

    public Evaluator(List<Tracker> trackers, Cache cache) {
        this(trackers, cache, Cents.HIT_LIMIT);
    }

    public Evaluator(List<Tracker> trackers, Cache cache, double toleranceCents) {
        this.toleranceCents = toleranceCents;
        this.trackers = List.copyOf(trackers);
        this.cache = cache;
        if (cache.keepsAnything()) {
            trackers.forEach(
                    tracker -> tracker.source().version().ifPresent(version -> versions.put(tracker.name(), version)));
        }
    }

    /**
     * A recording that cannot be read, or is too short, is listed and left out for all. A tracker's failure is
     * listed, and counts against it.
     *
     * @throws SettingsException if an estimator refuses the range, or the condition the recording
     */
    public Results judge(Trial trial) {
        CorpusEntry entry = trial.entry();
        Results results = new Results();
        CachedInput prepared;
        Optional<Truth> truth;
        Optional<double[]> closures;
        try {
            Audio clean = entry.audio();
            truth = entry.hasReference() ? Optional.of(truth(entry.reference())) : Optional.empty();
            Optional<String> tooShort = truth.flatMap(
                    known -> entry.tooShort(known.track(), trial.settings().minHz()));
            if (tooShort.isPresent()) {
                results.note(Kind.WARNING, trial.corpus(), tooShort.get());
                return results;
            }
            closures = entry.closures();
            prepared = new CachedInput(trial.input(clean), cache, results);
            truth.map(known -> entry.warnings(clean, known.track(), trial.settings()))
                    .orElseGet(clean::warnings)
                    .forEach(warning -> results.note(Kind.WARNING, trial.corpus(), warning));
        } catch (InputException e) {
            results.leaveOut(trial, e);
            return results;
        }
        for (Tracker tracker : trackers) {
            truth.ifPresent(known -> score(trial, tracker, known, prepared, results));
            closures.ifPresent(known -> results.add(
                    trial.cell(tracker.name()),
                    entry.name(),
                    known,
                    attempt(
                            trial,
                            tracker,
                            results,
                            () -> tracker.source().closures(prepared.input(), truth.isEmpty()))));
        }
        prepared.save();
        return results;
    }

    /** One tracker's track again, from the cache if it is there. */
    public Track track(Tracker tracker, TrackerInput input) {
        return new CachedInput(input, cache, new Results()).track(tracker.source(), versions.get(tracker.name()));
    }

    /** A reference as this evaluator scores it. */
    public Truth truth(Track reference) {
        return new Truth(reference, toleranceCents);
    }

    private void score(Trial trial, Tracker tracker, Truth truth, CachedInput prepared, Results results) {
        Optional<Track> given = attempt(
                trial,
                tracker,
                results,
                () -> Optional.of(prepared.track(tracker.source(), versions.get(tracker.name()))));
        Track estimate = given.orElse(SILENT);
        Cell cell = trial.cell(tracker.name());
        CorpusEntry entry = trial.entry();
        results.add(
                cell, new Scored(entry.name(), entry.speaker().orElse(null), truth.count(estimate), given.isEmpty()));
        results.add(cell, Diagnosis.of(truth, estimate, entry.name(), entry.speaker()));
    }

    private static <T> Optional<T> attempt(Trial trial, Tracker tracker, Results results, Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (TrackerFailure e) {
            results.note(Kind.FAILURE, tracker.name(), "On " + trial.label() + " it " + e.getMessage() + ".");
        } catch (InputException e) {
            if (!(tracker.source() instanceof FinishedTracks)) {
                // Such as a full temporary disk. Our own failure must end the run, and never become a score.
                throw e;
            }
            results.noteUnreadableTrack(tracker.name(), e);
        } catch (SettingsException e) {
            throw new SettingsException(
                    tracker.name() + " refuses " + trial.label(),
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
        return Optional.empty();
    }
}
