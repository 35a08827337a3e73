package org.pitchbench.accuracy.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.accuracy.internal.report.Examples.Example;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.Truth;

/**
 * The recordings that the page shows frame by frame. Results hold no frames, so these are tracked again.
 *
 * @param recordings those asked for, those that changed most since an old version, and then the worst
 * @param examples short stretches that show the parts of each variant's loss, the most important first
 */
public record Details(List<RecordingDetail> recordings, List<RecordingDetail> examples) {
    static final int WORST_RECORDINGS = 12;

    /** A trial by its names. */
    private record Pick(String corpus, String condition, String recording) {
        static Pick of(Example example) {
            return new Pick(example.cell().corpus(), example.cell().condition(), example.recording());
        }

        String name() {
            return corpus + "/" + recording;
        }
    }

    /** Recordings are asked for as {@code CORPUS/RECORDING}. */
    public static Details of(
            Plan plan, Results results, List<VariantDiagnosis> diagnoses, List<String> askedFor, Runner runner) {
        List<Pick> whole = pick(plan, results, askedFor);
        List<Example> examples = Examples.pick(plan, results, diagnoses);
        Set<Pick> needed = new HashSet<>(whole);
        examples.forEach(example -> needed.add(Pick.of(example)));
        Map<Pick, RecordingDetail> ofWhole = new ConcurrentHashMap<>();
        Map<Example, RecordingDetail> ofExample = new ConcurrentHashMap<>();
        List<Trial> trials = plan.trials().stream()
                .filter(trial -> needed.contains(pickOf(trial)))
                .toList();
        try (WorkerPool workers = new WorkerPool(plan.threads())) {
            workers.forEach(trials, trial -> {
                Pick pick = pickOf(trial);
                Excerpts excerpts = trackAgain(trial, plan, results, runner);
                if (whole.contains(pick)) {
                    ofWhole.put(pick, excerpts.worst());
                }
                examples.stream()
                        .filter(example -> Pick.of(example).equals(pick))
                        .forEach(example -> ofExample.put(
                                example,
                                excerpts.example(example.part(), example.cell().variant(), example.rival())));
            });
        }
        return new Details(
                whole.stream().map(ofWhole::get).toList(),
                examples.stream().map(ofExample::get).distinct().toList());
    }

    private static Pick pickOf(Trial trial) {
        return new Pick(trial.corpus(), trial.condition().name(), trial.entry().name());
    }

    /** Those asked for, under every condition; and besides them the worst, each under its worst condition. */
    private static List<Pick> pick(Plan plan, Results results, List<String> askedFor) {
        Map<Pick, DoubleSummaryStatistics> f1 = new LinkedHashMap<>();
        for (TestSet testSet : plan.testSets()) {
            for (String variant : plan.variants()) {
                Cell cell = testSet.cell(variant);
                for (RecordingCounts scored : results.recordings(cell)) {
                    Pick pick = new Pick(cell.corpus(), cell.condition(), scored.recording());
                    DoubleStream.of(scored.f1())
                            .filter(Double::isFinite)
                            .forEach(f1.computeIfAbsent(pick, key -> new DoubleSummaryStatistics()));
                }
            }
        }
        List<Pick> worstFirst = f1.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        each -> each.getValue().getSum() / each.getValue().getCount()))
                .map(Map.Entry::getKey)
                .toList();
        List<Pick> picks = new ArrayList<>(worstFirst.stream()
                .filter(pick -> askedFor.contains(pick.name()))
                .toList());
        int most = picks.size() + WORST_RECORDINGS;
        List<RecordingCounts> counts = results.recordings(plan);
        new Diff(counts, counts, plan.oldVersions())
                .changedMost().stream()
                        .map(change -> new Pick(change.corpus(), change.condition(), change.recording()))
                        .filter(pick -> !picks.contains(pick))
                        .forEachOrdered(picks::add);
        Set<String> shown = picks.stream().map(Pick::name).collect(Collectors.toCollection(HashSet::new));
        for (Pick pick : worstFirst) {
            if (picks.size() < most && shown.add(pick.name())) {
                picks.add(pick);
            }
        }
        return picks;
    }

    private static Excerpts trackAgain(Trial trial, Plan plan, Results results, Runner runner) {
        TrackerInput input = trial.input(trial.entry().audio());
        Track reference = trial.entry().reference();
        Truth truth = new Truth(reference, plan.toleranceCents());
        double[] seconds = IntStream.range(0, reference.size())
                .mapToDouble(reference::timeSeconds)
                .toArray();
        Excerpts excerpts = new Excerpts(
                trial.corpus(),
                trial.condition().name(),
                trial.entry().name(),
                input.audio(),
                seconds,
                IntStream.range(0, reference.size())
                        .mapToDouble(reference::f0Hz)
                        .toArray());
        for (Tracker tracker : plan.trackers()) {
            boolean failed = results.recordings(trial.cell(tracker.name())).stream()
                    .anyMatch(scored -> scored.failed()
                            && scored.recording().equals(trial.entry().name()));
            Track estimate = failed ? Tracker.SILENT : trackAgain(runner, tracker, input);
            double[] cents = Interpolator.of(estimate).centsAt(seconds, 0);
            FrameError[] errors = new FrameError[seconds.length];
            Arrays.fill(errors, FrameError.UNSCORED);
            for (int frame = 0; frame < truth.frames(); frame++) {
                errors[truth.row(frame)] = FrameErrors.of(truth, frame, cents[truth.row(frame)]);
            }
            excerpts.add(tracker.name(), row -> Cents.toHz(cents[row]), errors);
        }
        return excerpts;
    }

    private static Track trackAgain(Runner runner, Tracker tracker, TrackerInput input) {
        try {
            return runner.track(tracker, input);
        } catch (TrackerFailure e) {
            // One that works only at times, and has no cache to fall back on, must not cost the run its report.
            return Tracker.SILENT;
        }
    }
}
