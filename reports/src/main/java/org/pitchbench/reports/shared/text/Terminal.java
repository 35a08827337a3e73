package org.pitchbench.reports.shared.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.reports.shared.data.Table;

/** Results as aligned plain text. Each ends with a line break, or is empty if there is nothing to say. */
public final class Terminal {
    private Terminal() {}

    /** The ranking, the verdict in a sentence, and what the user's own estimators should fix. */
    public static String ranking(Run run) {
        Accuracy accuracy = run.accuracy();
        return accuracy.ranking().isEmpty()
                ? ""
                : table(Tables.ranking(accuracy)) + "\n"
                        + Headline.all(run).stream()
                                .map(line -> oneLine(line) + "\n")
                                .collect(Collectors.joining());
    }

    /** The speed ratios, or the timings if no ratio was drawn. */
    public static String speed(Run run) {
        Speed speed = run.speed();
        return table(speed.ratios().isEmpty() ? Tables.timings(speed.timings()) : Tables.ratios(speed));
    }

    public static String table(Table table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        List<List<String>> rows = Stream.concat(Stream.of(table.header()), table.rows().stream())
                .map(row -> row.stream().map(Terminal::oneLine).toList())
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

    /** Text with no control characters, which could break a row or drive the terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
