package org.pitchbench.reports.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.ScoreText;

/** A run's verdicts in a sentence each. */
public final class Headline {
    private static final int MOST_NAMES = 3;
    private static final int MOST_OWN = 4;

    private Headline() {}

    /** What a reader wants to know first, in order. The worst thing that was found leads. */
    public static List<String> all(Run run) {
        List<String> sentences = new ArrayList<>(failures(run.checks()));
        OldAgainstNew diff = run.oldAgainstNew();
        if (diff.equals(OldAgainstNew.NONE)) {
            sentences.addAll(ranking(run));
        } else {
            DiffText.overall(diff).stream()
                    .limit(MOST_OWN)
                    .map(DiffText::sentence)
                    .forEach(sentences::add);
            run.checks().stream()
                    .filter(check -> check.passed() && check.gate().equals(Check.NEW))
                    .forEach(check -> sentences.add(sentence(check)));
            sentences.add(DiffText.commits(diff));
        }
        return sentences;
    }

    /** The worst of the checks that did not pass, with one for each variant and gate, since the rest echo it. */
    public static List<String> failures(List<Check> checks) {
        Set<List<Object>> seen = new HashSet<>();
        return checks.stream()
                .filter(check -> !check.passed())
                .sorted(Check.WORST_FIRST)
                .filter(check -> seen.add(List.of(check.gate(), check.name(), check.status())))
                .limit(MOST_OWN)
                .map(check -> (check.status() == Check.Status.FAILED ? "" : "Could not tell for ") + sentence(check))
                .toList();
    }

    private static String sentence(Check check) {
        return check.name() + ": " + check.detail().replaceFirst("\\.$", "") + ".";
    }

    /**
     * If the reader brought estimators, where the best of those stands and what each should fix. Otherwise, who leads.
     */
    public static List<String> ranking(Run run) {
        Accuracy accuracy = run.accuracy();
        List<VariantDiagnosis> own =
                run.diagnoses().stream().filter(VariantDiagnosis::own).toList();
        List<String> sentences = new ArrayList<>();
        int place = own.isEmpty() ? 0 : accuracy.variants().indexOf(own.get(0).variant());
        sentences.add(place > 0 ? standing(accuracy, place) : accuracy(accuracy));
        if (accuracy.ranking().size() > 1) {
            List<String> variants = accuracy.variants();
            overall(accuracy, variants.get(0), variants.get(Math.max(1, place)))
                    .ifPresent(verdict -> sentences.add(note(verdict)));
        }
        List<String> unscored = accuracy.ranking().stream()
                .filter(ScoreRow::unscored)
                .map(ScoreRow::variant)
                .toList();
        if (!unscored.isEmpty()) {
            sentences.add("There is no score for " + listed(unscored) + ", which gave no track for a whole test set.");
        }
        own.stream().limit(MOST_OWN).forEach(one -> sentences.add(LossText.mainLoss(one, run.diagnoses())));
        sentences.removeIf(String::isEmpty);
        return sentences;
    }

    /** A verdict's note, to stand apart from the verdict. */
    public static String note(Verdict verdict) {
        return verdict.note().replaceFirst("^It ", "This verdict ");
    }

    /** How a variant that does not lead compares with the one that does. */
    private static String standing(Accuracy accuracy, int place) {
        ScoreRow row = accuracy.ranking().get(place);
        String leader = accuracy.ranking().get(0).variant();
        return row.variant() + " ranks " + (place + 1) + " of "
                + accuracy.ranking().size() + ", with a pitch F1 of "
                + ScoreText.percent(row.pooled().f1()) + "%"
                + overall(accuracy, leader, row.variant())
                        .map(verdict -> switch (verdict.outcome()) {
                            case BETTER -> ": " + lead(verdict, "behind " + leader);
                            case COULD_NOT_TELL -> ", but the run could not tell how it compares with " + leader + ".";
                            case WORSE, NO_CLEAR_DIFFERENCE ->
                                ", and no clear difference from " + leader + ": " + lead(verdict, "behind");
                        })
                        .orElse(".");
    }

    private static String lead(Verdict verdict, String relation) {
        return ScoreText.gap(verdict.difference()) + " points " + relation + " (95% interval "
                + ScoreText.range(verdict.interval(), ScoreText::gap) + ").";
    }

    /** A recording that is heard under several conditions is still one recording. */
    private static String recordings(Accuracy accuracy, ScoreRow overall) {
        List<ScoreRow> cells = accuracy.cells().stream()
                .filter(row -> row.variant().equals(overall.variant()))
                .toList();
        Map<String, Integer> byCorpus = new HashMap<>();
        cells.forEach(row -> byCorpus.merge(row.corpus(), row.recordings(), Math::max));
        long conditions = cells.stream().map(ScoreRow::condition).distinct().count();
        return conditions < 2
                ? ScoreText.count(overall.recordings(), "recording")
                : ScoreText.count(
                                byCorpus.values().stream()
                                        .mapToInt(Integer::intValue)
                                        .sum(),
                                "recording") + " under " + conditions + " conditions";
    }

    /** Who leads, and whether the lead is clear. Empty if nothing was scored. */
    public static String accuracy(Accuracy accuracy) {
        if (accuracy.ranking().isEmpty()) {
            return "";
        }
        ScoreRow best = accuracy.ranking().get(0);
        if (Double.isNaN(best.pooled().f1())) {
            return Double.isNaN(best.pooled().frames())
                    ? "No variant gave tracks for every corpus, so none has an overall pitch F1."
                    : "No frame was voiced, so pitch F1 is undefined.";
        }
        String f1 = ScoreText.percent(best.pooled().f1()) + "%";
        List<Verdict> verdicts = accuracy.ranking().stream()
                .skip(1)
                .filter(row -> !Double.isNaN(row.pooled().f1()))
                .flatMap(row -> overall(accuracy, best.variant(), row.variant()).stream())
                .toList();
        if (verdicts.isEmpty()) {
            return best.variant() + " has a pitch F1 of " + f1 + " on " + recordings(accuracy, best) + ".";
        }
        List<String> level = others(verdicts, Verdict.Outcome.NO_CLEAR_DIFFERENCE);
        List<String> unknown = others(verdicts, Verdict.Outcome.COULD_NOT_TELL);
        if (!level.isEmpty() || !unknown.isEmpty()) {
            return best.variant() + " has the highest pitch F1, " + f1 + ", but "
                    + (level.isEmpty() ? "" : "no clear difference from " + listed(level))
                    + (level.isEmpty() || unknown.isEmpty() ? "" : ", and ")
                    + (unknown.isEmpty() ? "" : "the run could not tell how it compares with " + listed(unknown)) + ".";
        }
        Verdict second = verdicts.get(0);
        return best.variant() + " is the most accurate, with a pitch F1 of " + f1 + ": "
                + lead(second, "ahead of " + second.other());
    }

    private static List<String> others(List<Verdict> verdicts, Verdict.Outcome outcome) {
        return verdicts.stream()
                .filter(verdict -> verdict.outcome() == outcome)
                .map(Verdict::other)
                .toList();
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
        return open > 0
                ? "The gate could not tell on " + open + " of " + all + ", so it has not passed."
                : "The gate passed " + all + ".";
    }

    static Optional<Verdict> overall(Accuracy accuracy, String variant, String other) {
        return accuracy.verdict(new Cell(variant, Verdict.ALL, Verdict.ALL), other);
    }

    private static long count(List<Check> checks, Check.Status status) {
        return checks.stream().filter(check -> check.status() == status).count();
    }

    private static String listed(List<String> names) {
        if (names.size() > MOST_NAMES) {
            return names.get(0) + " and " + (names.size() - 1) + " other variants";
        }
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
