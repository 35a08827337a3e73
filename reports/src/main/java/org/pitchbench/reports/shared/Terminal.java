package org.pitchbench.reports.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reports.internal.text.DiffText;
import org.pitchbench.reports.internal.text.Headline;
import org.pitchbench.reports.internal.text.LossText;
import org.pitchbench.reports.internal.text.Tables;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.ScoreText;

/** Results as aligned plain text. Each ends with a line break, or is empty if there is nothing to say. */
public final class Terminal {
    private static final int MOST_NOTICES_OF_ONE = 10;
    private static final int MOST_VARIANTS_ACROSS = 12;
    private static final int MOST_ROWS = 30;

    private Terminal() {}

    /** F1 on each test set, any scores besides F0's, the ranking, and the verdict in a sentence. */
    public static String results(Run run) {
        Accuracy accuracy = run.accuracy();
        int variants = accuracy.ranking().size();
        StringBuilder text = new StringBuilder();
        if (accuracy.cells().size() > variants && variants <= MOST_VARIANTS_ACROSS) {
            text.append(titled("F1 (%)", Tables.map(accuracy, Score.F1.key())));
        }
        run.figureGroups().stream()
                .filter(FigureGroup::holdsMainScores)
                .forEach(group -> group.tables()
                        .forEach(table ->
                                text.append(titled(table.title().isEmpty() ? group.title() : table.title(), table))));
        return text + titled("", Tables.ranking(accuracy)) + (variants == 0 ? "" : lines(Headline.ranking(run)));
    }

    /** The same with where each variant loses F1, its held-out threshold, old against new, and speed. */
    public static String whole(Run run) {
        OldAgainstNew diff = run.oldAgainstNew();
        return (results(run) + "\n" + titled("Points of F1 lost", LossText.parts(run.diagnoses()))
                                + titled(
                                        "A voicing threshold chosen on other recordings",
                                        LossText.thresholds(run.diagnoses()))
                                + titled(DiffText.commits(diff), DiffText.changes(diff))
                                + titled("Speed, old against new", DiffText.speed(diff))
                                + titled("Speed", Tables.ratios(run.speed())))
                        .strip()
                + "\n";
    }

    /** Old against new, and the changes against a baseline. */
    public static String changes(Run run) {
        OldAgainstNew diff = run.oldAgainstNew();
        return first(
                        Tables.changes(run.changes()),
                        DiffText.changes(diff),
                        DiffText.recordings(diff),
                        DiffText.speed(diff))
                + lines(diff.equals(OldAgainstNew.NONE) ? List.of() : Headline.all(run));
    }

    /** The checks that did not pass, and a closing line. */
    public static String checks(Run run) {
        return first(Tables.notPassed(run.checks())) + lines(List.of(Headline.gate(run.checks())));
    }

    /** The speed ratios, or the timings if no ratio was drawn. */
    public static String speed(Run run) {
        Speed speed = run.speed();
        return table(speed.ratios().isEmpty() ? Tables.timings(speed.timings()) : Tables.ratios(speed));
    }

    /** Every timing, ratio and check. */
    public static String timings(Run run) {
        return titled("", Tables.timings(run.speed().timings()))
                + titled("", Tables.ratios(run.speed()))
                + titled("", Tables.checks(run.checks()));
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

    public static String table(Table table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        List<List<String>> rows = Stream.concat(Stream.of(table.header()), table.rows().stream())
                .map(row -> row.stream().map(ScoreText::oneLine).toList())
                .toList();
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < table.header().size(); column++) {
            int at = column;
            int width =
                    rows.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow();
            boolean right = Tables.isNumeric(table, column);
            for (int row = 0; row < rows.size(); row++) {
                String cell = rows.get(row).get(column);
                String gap = " ".repeat(width - cell.length());
                lines.get(row).append(right ? gap + cell : cell + gap).append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String first(Table... tables) {
        return Stream.of(tables)
                .map(table -> Tables.first(MOST_ROWS, table))
                .map(table -> titled(table.title(), table))
                .collect(Collectors.joining());
    }

    private static String titled(String title, Table table) {
        return table.rows().isEmpty() ? "" : lines(List.of(title)) + table(table) + "\n";
    }

    private static String lines(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> ScoreText.oneLine(line) + "\n")
                .collect(Collectors.joining());
    }
}
