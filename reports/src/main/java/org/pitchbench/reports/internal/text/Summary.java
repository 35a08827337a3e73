package org.pitchbench.reports.internal.text;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Origin;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.ScoreText;

/** A run in Markdown, short enough for a pull request. */
public final class Summary {
    private static final int MOST_ROWS = 40;

    private Summary() {}

    public static String markdown(Run run) {
        Accuracy accuracy = run.accuracy();
        StringBuilder text = new StringBuilder("## pitchbench\n\n");
        OldAgainstNew diff = run.oldAgainstNew();
        boolean ranks = diff.equals(OldAgainstNew.NONE);
        Headline.all(run).forEach(sentences -> paragraph(text, sentences));
        paragraph(text, Headline.gate(run.checks()));
        if (ranks) {
            table(text, Tables.ranking(accuracy));
            paragraph(text, accuracy.method());
        } else {
            section(text, "Accuracy, old against new", DiffText.changes(diff));
            paragraph(text, diff.method());
            section(text, "Speed, old against new", DiffText.speed(diff));
            section(text, "Recordings that changed most", DiffText.recordings(diff));
        }

        run.figureGroups().stream()
                .filter(FigureGroup::holdsMainScores)
                .forEach(group -> group.tables()
                        .forEach(table -> section(
                                text,
                                table.title().isEmpty() ? group.title() : table.title(),
                                new Table("", table.header(), table.rows()))));
        section(text, "Checks that did not pass", Tables.notPassed(run.checks()));
        section(text, "Changes against the baseline", Tables.changes(run.changes()));
        section(text, "Failures and warnings", Tables.notices(run.notices()));
        if (ranks) {
            section(text, "Pitch F1 (%) by corpus and condition", Tables.map(accuracy, Score.F1.key()));
        }
        section(text, "Speed", Tables.ratios(run.speed()));
        Origin origin = run.origin();
        return text.append(escaped("pitchbench at " + origin.commit() + "; JDK " + origin.jdk() + "; "
                        + origin.processor() + "; kernel: " + origin.kernel() + "."))
                .append('\n')
                .toString();
    }

    private static void section(StringBuilder text, String title, Table whole) {
        if (!whole.rows().isEmpty()) {
            Table table = Tables.first(MOST_ROWS, whole);
            text.append("### ").append(title).append("\n\n");
            paragraph(text, table.title());
            table(text, table);
        }
    }

    private static void paragraph(StringBuilder text, String sentences) {
        if (!sentences.isEmpty()) {
            text.append(escaped(sentences)).append("\n\n");
        }
    }

    private static void table(StringBuilder text, Table table) {
        if (!table.rows().isEmpty()) {
            row(text, table.header().stream().map(Summary::escaped));
            row(
                    text,
                    IntStream.range(0, table.header().size())
                            .mapToObj(c -> Tables.isNumeric(table, c) ? "--:" : "---"));
            table.rows().forEach(row -> row(text, row.stream().map(Summary::escaped)));
            text.append('\n');
        }
    }

    private static void row(StringBuilder text, Stream<String> cells) {
        text.append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String escaped(String plain) {
        return ScoreText.oneLine(plain).replaceAll("[\\\\`*_\\[\\]<>|&~$#]", "\\\\$0");
    }
}
