package org.pitchbench.accuracy.shared;

import java.util.List;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.ScoreText;

/**
 * What a search found.
 *
 * @param gain on the held-out recordings; positive is better, whichever way the score runs
 * @param findings for its notices
 */
public record Tuning(
        Score score,
        String start,
        String best,
        int variantsTried,
        Side searched,
        Side heldOut,
        Jackknife gain,
        Results findings) {
    /** The score of the start and of the best variant on one side of the split. */
    public record Side(int recordings, double before, double after) {}

    public Verdict.Outcome outcome() {
        return Jackknife.outcome(interval());
    }

    /** The last line is the variant alone. */
    public String text() {
        Table table = new Table(
                "",
                List.of(ScoreText.label(score.key()), "recordings", "start", "tuned"),
                List.of(row("searched on", searched), row("held out", heldOut)));
        return "Tried " + ScoreText.count(variantsTried, "variant") + ", starting from " + start + ".\n\n"
                + Terminal.table(table)
                + "\nThe gain on held-out recordings is " + figure(gain.value())
                + (score.isRate() ? " points" : " cents") + " (95% interval "
                + ScoreText.range(interval(), this::figure) + "): " + ScoreText.words(outcome()) + ".\n\n"
                + best + "\n";
    }

    private Interval interval() {
        return gain.interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private List<String> row(String name, Side side) {
        return List.of(name, Integer.toString(side.recordings()), figure(side.before()), figure(side.after()));
    }

    private String figure(double value) {
        return ScoreText.number(score.isRate() ? 100 * value : value, 2);
    }
}
