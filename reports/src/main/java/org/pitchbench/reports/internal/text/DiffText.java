package org.pitchbench.reports.internal.text;

import java.util.Comparator;
import java.util.List;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.OldAgainstNew.Change;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.Verdict.Outcome;
import org.pitchbench.scores.shared.ScoreText;

/** Old against new, in the sentences and tables that the terminal, the summary and the page share. */
public final class DiffText {
    private static final int MOST_NAMED = 4;

    private DiffText() {}

    /** Both commits, and what became better or worse. Empty if nothing was compared. */
    public static String headline(OldAgainstNew diff) {
        if (diff.equals(OldAgainstNew.NONE)) {
            return "";
        }
        List<Verdict> overall = diff.changes().stream()
                .map(Change::verdict)
                .filter(Verdict::isOverall)
                .toList();
        List<Verdict> named = overall.stream()
                .filter(verdict -> overall.size() <= MOST_NAMED || verdict.outcome() != Outcome.NO_CLEAR_DIFFERENCE)
                .toList();
        StringBuilder text = new StringBuilder("Old is " + diff.oldCommit() + ", and new is " + diff.newCommit() + ".");
        named.forEach(verdict -> text.append(' ').append(sentence(verdict)));
        if (named.size() < overall.size()) {
            text.append(named.isEmpty() ? " No variant" : " No other variant")
                    .append(" shows a clear difference in F1.");
        }
        return text.toString();
    }

    public static String sentence(Verdict verdict) {
        String size = "F1 changed by " + points(verdict.difference()) + " points"
                + (verdict.interval().exists()
                        ? " (" + ScoreText.range(verdict.interval(), DiffText::points) + ")"
                        : "");
        String judged = switch (verdict.outcome()) {
            case BETTER -> verdict.variant() + " is better, a clear improvement: " + size + ".";
            case WORSE -> verdict.variant() + " is worse: " + size + ".";
            case NO_CLEAR_DIFFERENCE -> verdict.variant() + " shows no clear difference: " + size + ".";
            case COULD_NOT_TELL ->
                "Could not tell for " + verdict.variant()
                        + (Double.isNaN(verdict.difference()) ? "." : ": " + size + ".");
        };
        return (judged + " " + verdict.note()).strip();
    }

    /** Overall rows first. A test set on which nothing changed is left out. */
    public static Table changes(OldAgainstNew diff) {
        return new Table(
                "",
                List.of(
                        "variant",
                        "corpus",
                        "condition",
                        "old F1 (%)",
                        "new F1 (%)",
                        "difference (points)",
                        "95% interval",
                        "verdict"),
                diff.changes().stream()
                        .filter(change -> change.verdict().isOverall() || change.oldF1() != change.newF1())
                        .sorted(Comparator.comparing(change -> !change.verdict().isOverall()))
                        .map(DiffText::row)
                        .toList());
    }

    private static List<String> row(Change change) {
        Verdict verdict = change.verdict();
        return List.of(
                verdict.variant(),
                verdict.corpus(),
                verdict.condition(),
                percent(change.oldF1()),
                percent(change.newF1()),
                points(verdict.difference()),
                ScoreText.range(verdict.interval(), DiffText::points),
                ScoreText.words(verdict.outcome()));
    }

    public static Table speed(OldAgainstNew diff) {
        return new Table(
                "",
                List.of("timed", "new time over old", "95% interval", "verdict"),
                diff.speed().stream()
                        .map(change -> List.of(
                                change.variant(),
                                ScoreText.number(change.timeRatio(), 2),
                                ScoreText.range(change.interval(), ratio -> ScoreText.number(ratio, 2)),
                                change.verdict()))
                        .toList());
    }

    public static Table recordings(OldAgainstNew diff) {
        return new Table(
                "",
                List.of(
                        "variant",
                        "corpus",
                        "condition",
                        "recording",
                        "old F1 (%)",
                        "new F1 (%)",
                        "difference (points)"),
                diff.recordings().stream()
                        .map(change -> List.of(
                                change.variant(),
                                change.corpus(),
                                change.condition(),
                                change.recording(),
                                percent(change.oldF1()),
                                percent(change.newF1()),
                                points(change.newF1() - change.oldF1())))
                        .toList());
    }

    private static String percent(double fraction) {
        return ScoreText.number(100 * fraction, 2);
    }

    /** Changes between commits are small, so they get at least two places. */
    private static String points(double difference) {
        int places = difference != 0 && Math.abs(difference) < 5e-5 ? 4 : 2;
        return (Decimals.round(100 * difference, places) > 0 ? "+" : "") + ScoreText.number(100 * difference, places);
    }
}
