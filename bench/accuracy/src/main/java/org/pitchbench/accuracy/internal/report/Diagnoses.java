package org.pitchbench.accuracy.internal.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pitchbench.accuracy.internal.diagnosis.CrossFit;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.reports.shared.data.Loss;
import org.pitchbench.reports.shared.data.MainLoss;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.VoicingThreshold;

/** Shares each variant's lost F1 out among the kinds of error, and finds what would regain some of it. */
public final class Diagnoses {
    private final String variant;

    /** The test sets that count in the ranking's F1. */
    private final List<Part> testSets = new ArrayList<>();

    private final VoicingThreshold threshold;

    private record Part(Cell cell, Counts counts, Diagnosis diagnosis) {}

    private Diagnoses(Plan plan, Results results, String variant) {
        this.variant = variant;
        for (TestSet testSet : plan.testSets()) {
            Cell cell = testSet.cell(variant);
            Counts counts = RecordingCounts.pooled(results.recordings(cell));
            if (counts.get(Counts.Count.REFERENCE_VOICED) > 0) {
                testSets.add(new Part(cell, counts, results.diagnosis(List.of(cell))));
            }
        }
        threshold = CrossFit.of(
                testSets.stream().map(part -> part.diagnosis().thresholds()).toList());
    }

    /** One for each ranked variant that has an F1, best first. */
    public static List<VariantDiagnosis> of(Plan plan, Results results, List<ScoreRow> ranking) {
        List<String> own = plan.trackers().stream()
                .filter(tracker ->
                        tracker.backend().isOwn() && !plan.oldVersions().containsValue(tracker.name()))
                .map(Tracker::name)
                .toList();
        return ranking.stream()
                .filter(row -> !Double.isNaN(row.pooled().f1()))
                .map(row -> new Diagnoses(plan, results, row.variant()))
                .map(each -> new VariantDiagnosis(
                        each.variant,
                        own.contains(each.variant),
                        plan.oldVersions().getOrDefault(each.variant, ""),
                        each.losses(),
                        each.threshold))
                .toList();
    }

    private List<Loss> losses() {
        List<Loss> losses = new ArrayList<>();
        for (String corpus : choices(Cell::corpus)) {
            for (String condition : choices(Cell::condition)) {
                List<Part> chosen = testSets.stream()
                        .filter(part -> admits(corpus, part.cell().corpus())
                                && admits(condition, part.cell().condition()))
                        .toList();
                if (!chosen.isEmpty()) {
                    losses.add(loss(corpus, condition, chosen));
                }
            }
        }
        return losses;
    }

    private List<String> choices(Function<Cell, String> name) {
        return Stream.concat(
                        Stream.of(Loss.EVERY),
                        testSets.stream().map(Part::cell).map(name).distinct())
                .toList();
    }

    private static boolean admits(String choice, String name) {
        return choice.equals(Loss.EVERY) || choice.equals(name);
    }

    private Loss loss(String corpus, String condition, List<Part> chosen) {
        List<Counts> counts = chosen.stream().map(Part::counts).toList();
        Map<FrameError, Double> parts = new EnumMap<>(FrameError.class);
        for (FrameError part : FrameError.PARTS) {
            parts.put(part, MacroAverage.meanOfDefined(counts, each -> FrameErrors.cost(part, each)));
        }
        Diagnosis pooled = new Diagnosis();
        chosen.forEach(part -> pooled.add(part.diagnosis()));
        Optional<OffsetSweep.Offset> offset = pooled.offsets().consistentOffset();
        double timingCost = offset.map(found -> MacroAverage.meanOfDefined(
                        chosen, part -> part.diagnosis().offsets().gain(found.lateMs())))
                .orElse(0.0);
        double f1 = MacroAverage.of(Score.F1, counts);
        // The threshold was chosen and scored over every test set, so it says nothing of just some.
        VoicingThreshold remedy = chosen.size() == testSets.size() ? threshold : VoicingThreshold.NONE;
        return new Loss(
                corpus,
                condition,
                f1,
                parts,
                new LossNotes(f1, parts, counts, pooled, remedy).all(),
                offset.filter(found -> timingCost >= MainLoss.LEAST)
                        .map(OffsetSweep.Offset::words)
                        .orElse(""),
                timingCost >= MainLoss.LEAST ? timingCost : 0);
    }
}
