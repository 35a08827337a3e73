package org.pitchbench.accuracy.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.reports.shared.data.MainLoss;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.RecordingCounts;

/** Picks, for each part of a variant's loss, the recordings on which it trails its rival most in that part. */
final class Examples {
    /** Each costs about 50 kB of the page, and every variant has to track its recording again. */
    static final int MOST = 48;

    /** A few wrong frames in a very short recording must not beat many in a longer one. */
    private static final double PRIOR_FRAMES = 50;

    private final Plan plan;
    private final Results results;
    private final List<VariantDiagnosis> diagnoses;
    private final List<Example> picked = new ArrayList<>();

    record Example(Cell cell, String recording, FrameError part, Optional<String> rival) {}

    private Examples(Plan plan, Results results, List<VariantDiagnosis> diagnoses) {
        this.plan = plan;
        this.results = results;
        this.diagnoses = diagnoses;
    }

    /** Every variant's main loss comes first, then all parts of the user's own twice over, and then the rest. */
    static List<Example> pick(Plan plan, Results results, List<VariantDiagnosis> diagnoses) {
        Examples examples = new Examples(plan, results, diagnoses);
        List<VariantDiagnosis> own =
                diagnoses.stream().filter(VariantDiagnosis::own).toList();
        List<VariantDiagnosis> others =
                diagnoses.stream().filter(one -> !one.own()).toList();
        int parts = FrameError.PARTS.size();
        examples.add(own, 0, 1);
        examples.add(others, 0, 1);
        examples.add(own, 1, parts);
        examples.add(own, 0, parts);
        examples.add(others, 1, parts);
        return examples.picked;
    }

    /** One more example of each variant's parts, from one place in the order of their importance to another. */
    private void add(List<VariantDiagnosis> variants, int fromPlace, int toPlace) {
        for (int place = fromPlace; place < toPlace; place++) {
            for (VariantDiagnosis one : variants) {
                Optional<VariantDiagnosis> rival = one.rival(diagnoses);
                FrameError part = MainLoss.worstFirst(one.overall(), rival.map(VariantDiagnosis::overall))
                        .get(place);
                if (picked.size() < MOST && one.overall().part(part) >= MainLoss.LEAST) {
                    next(one.variant(), part, rival.map(VariantDiagnosis::variant))
                            .ifPresent(picked::add);
                }
            }
        }
    }

    private Optional<Example> next(String variant, FrameError part, Optional<String> rival) {
        List<String> taken = picked.stream()
                .filter(each -> each.part() == part && each.cell().variant().equals(variant))
                .map(Example::recording)
                .toList();
        Optional<Example> best = Optional.empty();
        double widestGap = Double.NEGATIVE_INFINITY;
        for (TestSet testSet : plan.testSets()) {
            Map<String, Double> rivalFrames = new HashMap<>();
            rival.ifPresent(name -> results.recordings(testSet.cell(name))
                    .forEach(scored -> rivalFrames.put(scored.recording(), FrameErrors.frames(part, scored.counts()))));
            for (RecordingCounts scored : results.recordings(testSet.cell(variant))) {
                double frames = FrameErrors.frames(part, scored.counts());
                double gap = (frames - rivalFrames.getOrDefault(scored.recording(), 0.0))
                        / (scored.counts().get(Counts.Count.FRAMES) + PRIOR_FRAMES);
                if (frames > 0 && gap > widestGap && !scored.failed() && !taken.contains(scored.recording())) {
                    widestGap = gap;
                    best = Optional.of(new Example(testSet.cell(variant), scored.recording(), part, rival));
                }
            }
        }
        return best;
    }
}
