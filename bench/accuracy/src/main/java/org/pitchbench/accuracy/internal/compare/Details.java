package org.pitchbench.accuracy.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.accuracy.internal.entrant.Entrant;
import org.pitchbench.accuracy.internal.entrant.Subject;
import org.pitchbench.accuracy.internal.entrant.TrackerFailure;
import org.pitchbench.accuracy.internal.run.Referee;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.accuracy.internal.run.Scored;
import org.pitchbench.accuracy.internal.run.Trial;
import org.pitchbench.accuracy.internal.score.Cents;
import org.pitchbench.accuracy.internal.score.Contour;
import org.pitchbench.accuracy.internal.score.Score;
import org.pitchbench.accuracy.internal.score.Truth;
import org.pitchbench.engine.Track;
import org.pitchbench.reports.internal.data.FrameError;
import org.pitchbench.reports.internal.data.RecordingDetail;
import org.pitchbench.reports.internal.page.Excerpts;

/** Picks the worst recordings, and goes back for their frames, which results do not hold. */
final class Details {
    private static final int WORST_RECORDINGS = 12;

    /** A trial, with each entrant's result on it in the comparison's order. */
    record Pick(Trial trial, List<Scored> scores) {
        String name() {
            return trial.corpus() + "/" + trial.entry().name();
        }

        double meanF1() {
            return Standings.meanOfDefined(scores, scored -> Score.F1.orNaN(scored.counts()));
        }
    }

    private Details() {}

    /** Those asked for as {@code CORPUS/RECORDING}, under every condition; then others under their worst. */
    static List<Pick> pick(Comparison comparison, Results results, List<String> askedFor) {
        List<Pick> all = new ArrayList<>();
        for (Comparison.Arena arena : comparison.arenas()) {
            Map<String, List<Scored>> scores = new HashMap<>();
            for (String variant : comparison.variants()) {
                results.recordings(arena.cell(variant))
                        .forEach(scored -> scores.computeIfAbsent(scored.recording(), name -> new ArrayList<>())
                                .add(scored));
            }
            for (Trial trial : comparison.trials(arena)) {
                List<Scored> found = scores.get(trial.entry().name());
                if (found != null) {
                    all.add(new Pick(trial, found));
                }
            }
        }
        all.sort(Comparator.comparingDouble(Pick::meanF1));
        List<Pick> picks = new ArrayList<>(
                all.stream().filter(pick -> askedFor.contains(pick.name())).toList());
        Set<String> shown = new HashSet<>(askedFor);
        for (Pick pick : all) {
            if (picks.size() < WORST_RECORDINGS && shown.add(pick.name())) {
                picks.add(pick);
            }
        }
        return picks;
    }

    static RecordingDetail of(Pick pick, List<Entrant> entrants, Referee referee) {
        Trial trial = pick.trial();
        Subject subject = trial.subject(trial.entry().audio());
        Track reference = trial.entry().reference();
        Truth truth = new Truth(reference);
        double[] seconds = IntStream.range(0, reference.size())
                .mapToDouble(reference::timeSeconds)
                .toArray();
        List<org.pitchbench.reports.internal.data.Contour> contours = new ArrayList<>();
        for (int i = 0; i < entrants.size(); i++) {
            Entrant entrant = entrants.get(i);
            Track estimate = pick.scores().get(i).failed() ? Referee.SILENT : trackAgain(referee, entrant, subject);
            double[] cents = Contour.of(estimate).centsAt(seconds, 0);
            List<FrameError> errors = new ArrayList<>(Collections.nCopies(seconds.length, FrameError.NONE));
            for (int frame = 0; frame < truth.frames(); frame++) {
                errors.set(truth.row(frame), FrameErrors.of(truth.cents(frame), cents[truth.row(frame)]));
            }
            contours.add(new org.pitchbench.reports.internal.data.Contour(
                    entrant.name(),
                    Arrays.stream(cents).map(Cents::toHz).boxed().toList(),
                    errors));
        }
        return Excerpts.of(
                trial.corpus(),
                trial.condition().name(),
                trial.entry().name(),
                subject.audio(),
                Arrays.stream(seconds).boxed().toList(),
                IntStream.range(0, reference.size()).mapToObj(reference::f0Hz).toList(),
                contours);
    }

    private static Track trackAgain(Referee referee, Entrant entrant, Subject subject) {
        try {
            return referee.track(entrant, subject);
        } catch (TrackerFailure e) {
            // One that works only at times, and has no cache to fall back on, must not cost the run its report.
            return Referee.SILENT;
        }
    }
}
