package org.pitchbench.reports.shared.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.FileRow;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.SpeakerRow;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;

/** A run as CSV. An undefined figure is an empty cell, and no name can open as a formula. */
public final class Sheets {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final int PLACES = 6;

    /** The scores of the first release. Later columns follow all of its columns, so that none has moved. */
    private static final List<String> FIRST_SCORES = Stream.concat(
                    Arrays.stream(Score.values())
                            .filter(score -> score.compareTo(Score.FINE_MAE_CENTS) <= 0)
                            .map(Score::key),
                    Stream.of(Scores.FRAMES))
            .toList();

    private static final List<String> LATER_SCORES = Arrays.stream(Score.values())
            .map(Score::key)
            .filter(key -> !FIRST_SCORES.contains(key))
            .toList();

    private Sheets() {}

    /** A table as its columns, in order. */
    private static final class Sheet<T> {
        private final Map<String, Function<T, Object>> columns = new LinkedHashMap<>();
        private final List<T> rows;

        Sheet(List<T> rows) {
            this.rows = rows;
        }

        Sheet<T> add(String title, Function<T, Object> cell) {
            columns.putIfAbsent(title, cell);
            return this;
        }

        /** A column for each of these scores that the rows have. */
        Sheet<T> scores(String prefix, List<String> keys, Function<T, Scores> scores) {
            Set<String> present = rows.stream()
                    .limit(1)
                    .flatMap(row -> scores.apply(row).byName().keySet().stream())
                    .collect(Collectors.toSet());
            keys.stream()
                    .filter(key -> present.contains(key) && (prefix.isEmpty() || !key.equals(Scores.FRAMES)))
                    .forEach(key -> add(prefix + key, row -> scores.apply(row).get(key)));
            return this;
        }

        Sheet<T> interval(String prefix, Function<T, Interval> interval) {
            return add(prefix + "low", row -> interval.apply(row).low())
                    .add(prefix + "high", row -> interval.apply(row).high());
        }

        void write(Appendable out) throws IOException {
            CSVPrinter printer = new CSVPrinter(out, FORMAT);
            printer.printRecord(columns.keySet());
            for (T row : rows) {
                printer.printRecord(columns.values().stream()
                        .map(column -> cell(column.apply(row)))
                        .toList());
            }
        }
    }

    /** A row for each variant, corpus and condition. */
    public static void accuracy(Accuracy accuracy, Appendable out) throws IOException {
        Sheet<ScoreRow> sheet = new Sheet<>(accuracy.cells())
                .add("variant", ScoreRow::variant)
                .add("corpus", ScoreRow::corpus)
                .add("condition", ScoreRow::condition)
                .scores("", FIRST_SCORES, ScoreRow::pooled)
                .interval("f1_", ScoreRow::f1Interval)
                .add("recordings", ScoreRow::recordings)
                .add("cpu_ms_per_second", ScoreRow::cpuMsPerSecond)
                .scores("mean_", FIRST_SCORES, ScoreRow::perFileMean)
                .scores("", LATER_SCORES, ScoreRow::pooled)
                .scores("mean_", LATER_SCORES, ScoreRow::perFileMean);
        accuracy.cells().stream()
                .flatMap(row -> row.intervals().keySet().stream())
                .distinct()
                .forEach(key -> sheet.interval(key + "_", row -> row.interval(key)));
        sheet.write(out);
    }

    /** The same for each recording. */
    public static void files(Accuracy accuracy, Appendable out) throws IOException {
        new Sheet<>(accuracy.files())
                .add("variant", FileRow::variant)
                .add("corpus", FileRow::corpus)
                .add("condition", FileRow::condition)
                .add("recording", FileRow::recording)
                .scores("", FIRST_SCORES, FileRow::scores)
                .add("speaker", FileRow::speaker)
                .add("failed", row -> row.failed() ? 1 : 0)
                .scores("", LATER_SCORES, FileRow::scores)
                .write(out);
    }

    /** The same for each speaker. */
    public static void speakers(Accuracy accuracy, Appendable out) throws IOException {
        new Sheet<>(accuracy.speakers())
                .add("variant", SpeakerRow::variant)
                .add("corpus", SpeakerRow::corpus)
                .add("condition", SpeakerRow::condition)
                .add("speaker", SpeakerRow::speaker)
                .add("recordings", SpeakerRow::recordings)
                .scores("", FIRST_SCORES, SpeakerRow::scores)
                .scores("", LATER_SCORES, SpeakerRow::scores)
                .write(out);
    }

    /** A row for each pair of variants, overall and on each test set. */
    public static void verdicts(List<Verdict> verdicts, Appendable out) throws IOException {
        new Sheet<>(verdicts)
                .add("variant", Verdict::variant)
                .add("other", Verdict::other)
                .add("corpus", Verdict::corpus)
                .add("condition", Verdict::condition)
                .add("f1_difference", Verdict::difference)
                .interval("", Verdict::interval)
                .add("verdict", verdict -> ScoreText.words(verdict.outcome()))
                .add("note", Verdict::note)
                .write(out);
    }

    /** A row for each ratio. */
    public static void speed(Speed speed, Appendable out) throws IOException {
        new Sheet<>(speed.ratios())
                .add("benchmark", Speed.Ratio::group)
                .add("subject", Speed.Ratio::subject)
                .add("against", Speed.Ratio::against)
                .add("size", Speed.Ratio::size)
                .add("times_as_fast", Speed.Ratio::timesAsFast)
                .interval("", Speed.Ratio::interval)
                .add("target", Speed.Ratio::target)
                .write(out);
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
