package org.pitchbench.reports.shared.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Check;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Verdict;

/** A run's verdicts in a sentence each. */
public final class Headline {
    private Headline() {}

    /** Who leads, and whether the lead is clear. Empty if nothing was scored. */
    public static String accuracy(Accuracy accuracy) {
        if (accuracy.ranking().isEmpty()) {
            return "";
        }
        ScoreRow best = accuracy.ranking().get(0);
        if (Double.isNaN(best.pooled().f1())) {
            return "No frame was voiced, so pitch F1 is undefined.";
        }
        String f1 = ScoreText.percent(best.pooled().f1()) + "%";
        List<Verdict> verdicts = accuracy.ranking().stream()
                .skip(1)
                .flatMap(row -> overall(accuracy, best.variant(), row.variant()).stream())
                .toList();
        if (verdicts.isEmpty()) {
            return best.variant() + " has a pitch F1 of " + f1 + " on "
                    + ScoreText.count(best.recordings(), "recording") + ".";
        }
        List<String> level = verdicts.stream()
                .filter(verdict -> verdict.outcome() != Verdict.Outcome.BETTER)
                .map(Verdict::other)
                .toList();
        if (!level.isEmpty()) {
            return best.variant() + " has the highest pitch F1, " + f1 + ", but no clear difference from "
                    + listed(level) + ".";
        }
        Verdict second = verdicts.get(0);
        return best.variant() + " is the most accurate, with a pitch F1 of " + f1 + ": "
                + ScoreText.percent(second.difference()) + " points ahead of " + second.other() + " (95% interval "
                + ScoreText.range(second.interval(), ScoreText::percent) + ").";
    }

    /** Whether the gate passed. Empty if none ran. */
    public static String gate(List<Check> checks) {
        if (checks.isEmpty()) {
            return "";
        }
        String all = ScoreText.count(checks.size(), "check");
        long failed = count(checks, Check.Status.FAILED);
        long open = count(checks, Check.Status.INCONCLUSIVE);
        if (failed > 0) {
            return "The gate failed " + failed + " of " + all + ".";
        }
        return open > 0 ? "The gate is inconclusive on " + open + " of " + all + "." : "The gate passed " + all + ".";
    }

    /** The verdict over everything on one variant against another, whichever way round it was stored. */
    static Optional<Verdict> overall(Accuracy accuracy, String variant, String other) {
        return accuracy.verdicts().stream()
                .filter(Verdict::isOverall)
                .flatMap(v -> Stream.of(v, v.reversed()))
                .filter(v -> v.variant().equals(variant) && v.other().equals(other))
                .findFirst();
    }

    private static long count(List<Check> checks, Check.Status status) {
        return checks.stream().filter(check -> check.status() == status).count();
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
