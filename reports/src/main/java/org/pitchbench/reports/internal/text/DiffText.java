package org.pitchbench.reports.internal.text;

import java.util.Comparator;
import java.util.List;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.OldAgainstNew.Change;
import org.pitchbench.reports.shared.data.OldAgainstNew.RecordingChange;
import org.pitchbench.reports.shared.data.OldAgainstNew.SpeedChange;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.ScoreText;

/** Old against new, in the sentences and tables that the terminal, the summary and the page share. */
public final class DiffText {
    private DiffText() {}

    public static String commits(OldAgainstNew diff) {
        return "Old is " + diff.oldCommit() + ", and new is " + diff.newCommit() + ".";
    }

    /** The changes over everything, from the greatest fall to the greatest rise. */
    public static List<Change> overall(OldAgainstNew diff) {
        return diff.changes().stream()
                .filter(change -> change.verdict().isOverall())
                .sorted(Comparator.comparingDouble(change -> change.verdict().difference()))
                .toList();
    }

    /** What happened on these recordings, which is exact. */
    static String sentence(Change change) {
        Verdict verdict = change.verdict();
        if (Double.isNaN(verdict.difference())) {
            return verdict.variant() + ": F1 could not be compared. " + verdict.note();
        }
        String better = change.better() == 0 ? "none" : Long.toString(change.better());
        return verdict.variant() + ": mean F1 " + ScoreText.change(100 * change.oldF1(), 100 * change.newF1(), "points")
                + (change.worse() + change.better() == 0
                        ? "."
                        : "; " + ScoreText.count(change.worse(), "recording") + " got worse, and " + better
                                + " better.");
    }

    /** Overall rows first. A test set on which nothing changed is left out. */
    public static Table changes(OldAgainstNew diff) {
        List<Change> shown = diff.changes().stream()
                .filter(change -> change.verdict().isOverall() || change.oldF1() != change.newF1())
                .sorted(Comparator.comparing(change -> !change.verdict().isOverall()))
                .toList();
        return Table.withRowsOf(shown)
                .add("variant", change -> change.verdict().variant())
                .add("corpus", change -> change.verdict().corpus())
                .add("condition", change -> change.verdict().condition())
                .add("old F1 (%)", change -> percent(change.oldF1()))
                .add("new F1 (%)", change -> percent(change.newF1()))
                .add("difference (points)", change -> points(change.verdict().difference()))
                .add("95% interval", change -> ScoreText.range(change.verdict().interval(), DiffText::points))
                .add(
                        "on other recordings",
                        change -> ScoreText.words(change.verdict().outcome()))
                .untitled();
    }

    public static Table speed(OldAgainstNew diff) {
        return Table.withRowsOf(diff.speed())
                .add("timed", SpeedChange::variant)
                .add("new time over old", change -> ScoreText.number(change.timeRatio(), 2))
                .add("95% interval", change -> ScoreText.range(change.interval(), ratio -> ScoreText.number(ratio, 2)))
                .add("verdict", SpeedChange::verdict)
                .untitled();
    }

    public static Table recordings(OldAgainstNew diff) {
        return Table.withRowsOf(diff.recordings())
                .add("variant", RecordingChange::variant)
                .add("corpus", RecordingChange::corpus)
                .add("condition", RecordingChange::condition)
                .add("recording", RecordingChange::recording)
                .add("old F1 (%)", change -> percent(change.oldF1()))
                .add("new F1 (%)", change -> percent(change.newF1()))
                .add("difference (points)", change -> points(change.newF1() - change.oldF1()))
                .add("rise in error (cents)", change -> ScoreText.number(change.centsRise(), 2))
                .untitled();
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
