package org.pitchbench.reports.shared.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FileRow;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.Scores;

/** A run as CSV. An undefined figure is an empty cell, and no name can open as a formula. */
public final class Sheets {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final int PLACES = 6;

    private Sheets() {}

    /** A row for each variant, corpus and condition. */
    public static String accuracy(Accuracy accuracy) {
        List<String> pooled = names(accuracy.cells().stream().map(ScoreRow::pooled));
        List<String> means = names(accuracy.cells().stream().map(ScoreRow::perFileMean)).stream()
                .filter(name -> !ScoreText.isCount(name))
                .toList();
        List<String> header = new ArrayList<>(List.of("variant", "corpus", "condition"));
        header.addAll(pooled);
        header.addAll(List.of("f1_low", "f1_high", "recordings", "cpu_ms_per_second"));
        means.forEach(name -> header.add("mean_" + name));
        return csv(header, accuracy.cells(), row -> {
            List<Object> cells = new ArrayList<>(List.of(row.variant(), row.corpus(), row.condition()));
            pooled.forEach(name -> cells.add(row.pooled().get(name)));
            cells.addAll(
                    List.of(row.f1Interval().low(), row.f1Interval().high(), row.recordings(), row.cpuMsPerSecond()));
            means.forEach(name -> cells.add(row.perFileMean().get(name)));
            return cells;
        });
    }

    /** The same for each recording. */
    public static String files(Accuracy accuracy) {
        List<String> scores = names(accuracy.files().stream().map(FileRow::scores));
        List<String> header = new ArrayList<>(List.of("variant", "corpus", "condition", "recording"));
        header.addAll(scores);
        return csv(header, accuracy.files(), row -> {
            List<Object> cells =
                    new ArrayList<>(List.of(row.variant(), row.corpus(), row.condition(), row.recording()));
            scores.forEach(name -> cells.add(row.scores().get(name)));
            return cells;
        });
    }

    /** A row for each ratio. */
    public static String speed(Speed speed) {
        return csv(
                List.of("benchmark", "subject", "against", "size", "times_as_fast", "low", "high", "target"),
                speed.ratios(),
                r -> List.of(
                        r.group(),
                        r.subject(),
                        r.against(),
                        r.size(),
                        r.timesAsFast(),
                        r.interval().low(),
                        r.interval().high(),
                        r.target()));
    }

    private static List<String> names(Stream<Scores> rows) {
        return rows.flatMap(scores -> scores.byName().keySet().stream())
                .distinct()
                .toList();
    }

    private static <T> String csv(List<String> header, List<T> rows, Function<T, List<Object>> cells) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            printer.printRecord(header.stream().map(Sheets::cell));
            for (T row : rows) {
                printer.printRecord(cells.apply(row).stream().map(Sheets::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            double figure = number.doubleValue();
            return Double.isFinite(figure) ? Decimals.shortest(Decimals.round(figure, PLACES)) : "";
        }
        return inert(value.toString());
    }

    /** Text that no spreadsheet takes for a formula. */
    public static String inert(String text) {
        // Spreadsheets skip leading blanks before they look for a formula, and some split cells at ';' or a tab.
        return text.replaceAll("(^|[;\\t\\r\\n])(\\s*[=+\\-@])", "$1'$2");
    }
}
