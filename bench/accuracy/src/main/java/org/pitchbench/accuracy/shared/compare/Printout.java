package org.pitchbench.accuracy.shared.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Notice;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.text.DiffText;
import org.pitchbench.reports.shared.text.LossText;
import org.pitchbench.reports.shared.text.Tables;
import org.pitchbench.reports.shared.text.Terminal;
import org.pitchbench.scores.Score;

/** A comparison as text for a terminal. */
public final class Printout {
    private static final int MOST_NOTICES_OF_ONE = 10;
    private static final int MOST_VARIANTS_ACROSS = 12;

    private Printout() {}

    /** F1 for each corpus and condition, any closure scores, and the ranking. */
    public static String results(Run run) {
        Accuracy accuracy = run.accuracy();
        int variants = accuracy.ranking().size();
        StringBuilder text = new StringBuilder();
        if (accuracy.cells().size() > variants && variants <= MOST_VARIANTS_ACROSS) {
            text.append("F1 (%)\n")
                    .append(Terminal.table(Tables.map(accuracy, Score.F1.key())))
                    .append('\n');
        }
        for (FigureGroup figureGroup : run.figureGroups()) {
            if (figureGroup.section() == FigureGroup.Section.CLOSURES) {
                text.append(figureGroup.title()).append('\n');
                figureGroup
                        .tables()
                        .forEach(table -> text.append(Terminal.table(table)).append('\n'));
            }
        }
        return text.append(Terminal.ranking(run)).toString();
    }

    /** The same with where each variant loses F1, its held-out threshold, old against new, and speed. */
    public static String whole(Run run) {
        OldAgainstNew diff = run.oldAgainstNew();
        return (results(run)
                        + titled("Points of F1 lost", LossText.parts(run.diagnoses()))
                        + titled("A voicing threshold chosen on other recordings", LossText.thresholds(run.diagnoses()))
                        + titled(DiffText.headline(diff), DiffText.changes(diff))
                        + titled("Speed, old against new", DiffText.speed(diff))
                        + titled("Speed", Tables.ratios(run.speed())))
                .replaceFirst("^\n", "");
    }

    private static String titled(String title, Table table) {
        return table.rows().isEmpty() ? "" : "\n" + Terminal.oneLine(title) + "\n" + Terminal.table(table);
    }

    /** A line for each, but only the first few about one variant or corpus: the report has them all. */
    public static String notices(List<Notice> notices) {
        StringBuilder text = new StringBuilder();
        Map<String, Integer> seen = new HashMap<>();
        for (Notice notice : notices) {
            String lead = (notice.kind() == Notice.Kind.FAILURE ? "failure: " : "warning: ") + notice.subject() + ": ";
            int place = seen.merge(lead, 1, Integer::sum);
            if (place <= MOST_NOTICES_OF_ONE + 1) {
                String message = place <= MOST_NOTICES_OF_ONE ? notice.message() : "The report lists more.";
                text.append(Inputs.printable(lead + message)).append('\n');
            }
        }
        return text.toString();
    }
}
