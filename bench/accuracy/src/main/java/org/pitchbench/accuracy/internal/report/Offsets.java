package org.pitchbench.accuracy.internal.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep.Offset;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.scores.shared.Notice;

/** Finds variants, and corpora, that are consistently early or late. */
final class Offsets {
    private static final int FEWEST_AGREEING = 2;
    private static final double LEAST_SHARE_OF_AGREEING = 0.75;
    private static final int SLACK_MS = 3;
    private static final double SLACK_SHARE = 0.25;

    private Offsets() {}

    static OffsetSweep sweep(Results results, TestSet testSet, String variant) {
        return results.diagnosis(List.of(testSet.cell(variant))).offsets();
    }

    static List<Notice> warnings(Plan plan, Results results) {
        List<Notice> warnings = new ArrayList<>();
        for (TestSet testSet : plan.clearest()) {
            Map<String, Offset> offsets = new LinkedHashMap<>();
            plan.variants()
                    .forEach(variant -> sweep(results, testSet, variant)
                            .consistentOffset()
                            .ifPresent(offset -> offsets.put(variant, offset)));
            List<String> agreeing = largestAgreement(offsets);
            String corpus = testSet.corpus().name();
            int variants = plan.variants().size();
            if (agreeing.size() >= Math.max(FEWEST_AGREEING, LEAST_SHARE_OF_AGREEING * variants)) {
                warnings.add(corpusWarning(
                        corpus, agreeing.stream().map(offsets::get).toList(), variants));
                agreeing.forEach(offsets::remove);
            }
            offsets.forEach((variant, offset) -> warnings.add(Notice.warning(
                    variant, "Its tracks are " + offset.words() + " on " + corpus + ": " + offset.effect() + ".")));
        }
        return warnings;
    }

    private static List<String> largestAgreement(Map<String, Offset> offsets) {
        List<String> largest = List.of();
        for (Offset centre : offsets.values()) {
            double slackMs = Math.max(SLACK_MS, SLACK_SHARE * Math.abs(centre.lateMs()));
            List<String> agreeing = offsets.entrySet().stream()
                    .filter(other -> Math.abs(other.getValue().lateMs() - centre.lateMs()) <= slackMs)
                    .map(Map.Entry::getKey)
                    .toList();
            largest = agreeing.size() > largest.size() ? agreeing : largest;
        }
        return largest;
    }

    private static Notice corpusWarning(String corpus, List<Offset> offsets, int variants) {
        IntSummaryStatistics lateMs = offsets.stream().mapToInt(Offset::lateMs).summaryStatistics();
        boolean late = lateMs.getAverage() > 0;
        return Notice.warning(
                corpus,
                offsets.size() + " of " + variants + " variants are about " + Math.round(Math.abs(lateMs.getAverage()))
                        + " ms " + (late ? "late" : "early") + " on it, so its references may be "
                        + (late ? "early" : "late") + "." + (late ? " Reverberation has the same effect." : ""));
    }
}
