package org.pitchbench.accuracy.shared.compare;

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
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.run.Evaluator;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Scored;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.score.Interpolator;
import org.pitchbench.accuracy.shared.score.Truth;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.ScoredContour;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.FrameError;

/** Picks the worst recordings, and goes back for their frames, which results do not hold. */
final class Details {
    private static final int WORST_RECORDINGS = 12;

    /** A trial, with each tracker's result on it in the comparison's order. */
    record Pick(Trial trial, List<Scored> scores) {
        String name() {
            return trial.corpus() + "/" + trial.entry().name();
        }

        double meanF1() {
            return MacroAverage.meanOfDefined(scores, scored -> scored.counts().score(Score.F1));
        }
    }

    private Details() {}

    /** Those asked for as {@code CORPUS/RECORDING}, under every condition; then others under their worst. */
    static List<Pick> pick(ComparisonPlan comparison, Results results, List<String> askedFor) {
        List<Pick> all = new ArrayList<>();
        for (ComparisonPlan.TestSet testSet : comparison.testSets()) {
            Map<String, List<Scored>> scores = new HashMap<>();
            for (String variant : comparison.variants()) {
                results.recordings(testSet.cell(variant))
                        .forEach(scored -> scores.computeIfAbsent(scored.recording(), name -> new ArrayList<>())
                                .add(scored));
            }
            for (Trial trial : comparison.trials(testSet)) {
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

    static RecordingDetail of(Pick pick, List<Tracker> trackers, Evaluator evaluator) {
        Trial trial = pick.trial();
        TrackerInput input = trial.input(trial.entry().audio());
        Track reference = trial.entry().reference();
        Truth truth = new Truth(reference);
        double[] seconds = IntStream.range(0, reference.size())
                .mapToDouble(reference::timeSeconds)
                .toArray();
        List<ScoredContour> contours = new ArrayList<>();
        for (int i = 0; i < trackers.size(); i++) {
            Tracker tracker = trackers.get(i);
            Track estimate = pick.scores().get(i).failed() ? Evaluator.SILENT : trackAgain(evaluator, tracker, input);
            double[] cents = Interpolator.of(estimate).centsAt(seconds, 0);
            List<FrameError> errors = new ArrayList<>(Collections.nCopies(seconds.length, FrameError.NONE));
            for (int frame = 0; frame < truth.frames(); frame++) {
                errors.set(truth.row(frame), FrameErrors.of(truth.cents(frame), cents[truth.row(frame)]));
            }
            contours.add(new ScoredContour(
                    tracker.name(),
                    Arrays.stream(cents).map(Cents::toHz).boxed().toList(),
                    errors));
        }
        return Excerpts.of(
                trial.corpus(),
                trial.condition().name(),
                trial.entry().name(),
                input.audio(),
                Arrays.stream(seconds).boxed().toList(),
                IntStream.range(0, reference.size()).mapToObj(reference::f0Hz).toList(),
                contours);
    }

    private static Track trackAgain(Evaluator evaluator, Tracker tracker, TrackerInput input) {
        try {
            return evaluator.track(tracker, input);
        } catch (TrackerFailure e) {
            // One that works only at times, and has no cache to fall back on, must not cost the run its report.
            return Evaluator.SILENT;
        }
    }
}
