package org.pitchbench.accuracy.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.entrant.Digest;
import org.pitchbench.accuracy.internal.entrant.Entrant;
import org.pitchbench.accuracy.internal.entrant.Subject;
import org.pitchbench.accuracy.internal.entrant.TrackerFailure;
import org.pitchbench.accuracy.internal.score.Truth;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.corpus.CorpusEntry;
import org.pitchbench.reports.internal.data.Notice.Kind;

/** Runs every entrant on a trial, and scores it. Thread-safe. */
public final class Referee {
    /** The estimate of a tracker that failed. */
    public static final Track SILENT = Track.builder(List.of()).build();

    private final List<Entrant> entrants;
    private final Cache cache;
    private final Map<String, String> versions = new HashMap<>();

    public Referee(List<Entrant> entrants, Cache cache) {
        this.entrants = List.copyOf(entrants);
        this.cache = cache;
        if (cache.keepsAnything()) {
            entrants.forEach(
                    entrant -> entrant.tracker().version().ifPresent(version -> versions.put(entrant.name(), version)));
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
        Hearing hearing;
        Optional<Truth> truth;
        Optional<double[]> closures;
        try {
            Audio clean = entry.audio();
            truth = entry.hasReference() ? Optional.of(new Truth(entry.reference())) : Optional.empty();
            Optional<String> tooShort = truth.flatMap(
                    known -> entry.tooShort(known.track(), trial.settings().minHz()));
            if (tooShort.isPresent()) {
                results.note(Kind.WARNING, trial.corpus(), tooShort.get());
                return results;
            }
            closures = entry.closures();
            hearing = new Hearing(trial.subject(clean), results);
            truth.map(known -> entry.warnings(clean, known.track()))
                    .orElseGet(clean::warnings)
                    .forEach(warning -> results.note(Kind.WARNING, trial.corpus(), warning));
        } catch (InputException e) {
            results.leaveOut(trial, e);
            return results;
        }
        for (Entrant entrant : entrants) {
            truth.ifPresent(known -> score(trial, entrant, known, hearing, results));
            closures.ifPresent(known -> results.add(
                    trial.cell(entrant.name()),
                    entry.name(),
                    known,
                    attempt(
                            trial,
                            entrant,
                            results,
                            () -> entrant.tracker().closures(hearing.subject, truth.isEmpty()))));
        }
        return results;
    }

    /** One entrant's track again, from the cache if it is there. */
    public Track track(Entrant entrant, Subject subject) {
        return new Hearing(subject, new Results()).track(entrant);
    }

    private static void score(Trial trial, Entrant entrant, Truth truth, Hearing hearing, Results results) {
        Optional<Track> given = attempt(trial, entrant, results, () -> Optional.of(hearing.track(entrant)));
        Track estimate = given.orElse(SILENT);
        Cell cell = trial.cell(entrant.name());
        CorpusEntry entry = trial.entry();
        results.add(
                cell, new Scored(entry.name(), entry.speaker().orElse(null), truth.count(estimate), given.isEmpty()));
        results.add(cell, Diagnosis.of(truth, estimate));
    }

    private static <T> Optional<T> attempt(Trial trial, Entrant entrant, Results results, Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (TrackerFailure e) {
            results.note(Kind.FAILURE, entrant.name(), "On " + trial.label() + " it " + e.getMessage() + ".");
        } catch (InputException e) {
            results.noteUnreadableTrack(entrant.name(), e);
        } catch (SettingsException e) {
            throw new SettingsException(
                    entrant.name() + " refuses " + trial.label(),
                    String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
        return Optional.empty();
    }

    /** One subject, before the entrants. */
    private final class Hearing {
        private final Subject subject;
        private final Results results;
        private final String content;

        /** The pass that makes the digest also finds damage, before that can be blamed on a tracker. */
        Hearing(Subject subject, Results results) {
            this.subject = subject;
            this.results = results;
            this.content = new Digest().audio(subject.audio()).hex() + " " + subject.settings();
        }

        Track track(Entrant entrant) {
            String version = versions.get(entrant.name());
            if (version == null) {
                return entrant.tracker().track(subject);
            }
            String key =
                    "track " + version + " " + content + (entrant.tracker().seesNames() ? subject.recording() : "");
            Optional<Track> kept = cache.track(key);
            if (kept.isPresent()) {
                results.countCachedTrack();
                return kept.get();
            }
            Track track = entrant.tracker().track(subject);
            cache.keep(key, track);
            return track;
        }
    }
}
