package org.pitchbench.accuracy.internal.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.accuracy.internal.compare.Comparison.Arena;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep.Offset;
import org.pitchbench.accuracy.internal.run.Results;
import org.pitchbench.reports.internal.data.Notice;

/** Finds variants, and corpora, that are consistently early or late. */
final class Offsets {
    private static final int FEWEST_WITNESSES = 2;
    private static final double LEAST_SHARE_OF_WITNESSES = 0.75;
    private static final int SLACK_MS = 3;
    private static final double SLACK_SHARE = 0.25;

    private Offsets() {}

    /** One arena for each corpus: the clean one if there is one, since a room makes every track late. */
    static Collection<Arena> clearest(Comparison comparison) {
        Map<String, Arena> byCorpus = new LinkedHashMap<>();
        for (Arena arena : comparison.arenas()) {
            byCorpus.merge(
                    arena.corpus().name(),
                    arena,
                    (first, next) -> next.condition().isClean() ? next : first);
        }
        return byCorpus.values();
    }

    static OffsetSweep sweep(Results results, Arena arena, String variant) {
        return results.diagnosis(List.of(arena.cell(variant))).offsets();
    }

    static List<Notice> warnings(Comparison comparison, Results results) {
        List<Notice> warnings = new ArrayList<>();
        for (Arena arena : clearest(comparison)) {
            Map<String, Offset> offsets = new LinkedHashMap<>();
            comparison
                    .variants()
                    .forEach(variant -> sweep(results, arena, variant)
                            .consistentOffset()
                            .ifPresent(offset -> offsets.put(variant, offset)));
            List<String> witnesses = largestAgreement(offsets);
            String corpus = arena.corpus().name();
            int variants = comparison.variants().size();
            if (witnesses.size() >= Math.max(FEWEST_WITNESSES, LEAST_SHARE_OF_WITNESSES * variants)) {
                warnings.add(corpusWarning(
                        corpus, witnesses.stream().map(offsets::get).toList(), variants));
                witnesses.forEach(offsets::remove);
            }
            offsets.forEach((variant, offset) -> warnings.add(new Notice(
                    Notice.Kind.WARNING,
                    variant,
                    "Its tracks are " + offset.words() + " on " + corpus + ": " + offset.effect() + ".")));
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
        return new Notice(
                Notice.Kind.WARNING,
                corpus,
                offsets.size() + " of " + variants + " variants are about " + Math.round(Math.abs(lateMs.getAverage()))
                        + " ms " + (late ? "late" : "early") + " on it, so its references may be "
                        + (late ? "early" : "late") + "." + (late ? " Reverberation has the same effect." : ""));
    }
}
