package org.pitchbench.reports.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchbench.reports.internal.text.Tables;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.ScoreText;

/** A table as a LaTeX {@code tabular} with the rules of the booktabs package. Users' names stay text. */
final class Latex {
    /** A longer heading is set on two lines, so that its column stays narrow. */
    private static final int LONGEST_HEADING = 10;

    private static final Map<Character, String> COMMANDS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            // At the start of a row, these two would be read as options of the line break before it.
            Map.entry('[', "{[}"),
            Map.entry('*', "{*}"),
            Map.entry('–', "--"),
            Map.entry('−', "$-$"),
            Map.entry('×', "$\\times$"),
            Map.entry('±', "$\\pm$"),
            Map.entry('µ', "$\\mu$"),
            Map.entry('λ', "$\\lambda$"));

    private Latex() {}

    /** The comments come first, each on a line of its own. */
    static String tabular(Table table, List<String> comments) {
        StringBuilder text = new StringBuilder();
        comments.stream()
                .filter(comment -> !comment.isEmpty())
                .forEach(comment ->
                        text.append("% ").append(ScoreText.oneLine(comment)).append('\n'));
        List<Boolean> numeric = IntStream.range(0, table.header().size())
                .mapToObj(column -> Tables.isNumeric(table, column))
                .toList();
        text.append("\\begin{tabular}{");
        numeric.forEach(figures -> text.append(figures ? 'r' : 'l'));
        text.append("}\n\\toprule\n");
        row(text, numeric.size(), column -> heading(table.header().get(column), numeric.get(column)));
        text.append("\\midrule\n");
        for (List<String> row : table.rows()) {
            row(
                    text,
                    numeric.size(),
                    column -> numeric.get(column) ? figure(row.get(column)) : escaped(row.get(column)));
        }
        return text.append("\\bottomrule\n\\end{tabular}\n").toString();
    }

    private static void row(StringBuilder text, int columns, IntFunction<String> cell) {
        text.append(IntStream.range(0, columns).mapToObj(cell).collect(Collectors.joining(" & ", "", " \\\\\n")));
    }

    private static String heading(String plain, boolean numeric) {
        return IntStream.range(0, plain.length())
                .filter(at -> plain.length() > LONGEST_HEADING && plain.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - plain.length())))
                .map(at -> "\\shortstack[" + (numeric ? 'r' : 'l') + "]{" + escaped(plain.substring(0, at)) + "\\\\"
                        + escaped(plain.substring(at + 1)) + "}")
                .orElse(escaped(plain));
    }

    private static String figure(String plain) {
        return plain.equals(ScoreText.UNDEFINED) ? "--" : escaped(plain.replace('-', '−'));
    }

    private static String escaped(String plain) {
        StringBuilder text = new StringBuilder();
        ScoreText.oneLine(plain).chars().forEach(code -> {
            char letter = (char) code;
            text.append(
                    "#$%&_{}".indexOf(letter) >= 0
                            ? "\\" + letter
                            : COMMANDS.getOrDefault(letter, String.valueOf(letter)));
        });
        return text.toString();
    }
}
