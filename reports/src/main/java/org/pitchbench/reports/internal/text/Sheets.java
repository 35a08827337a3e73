package org.pitchbench.reports.internal.text;

import static java.lang.Double.NaN;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVPrinter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Accuracy.SpeakerRow;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.ScoreText;

/** A run as CSV. An undefined figure is an empty cell, and no name can open as a formula. */
public final class Sheets {

    private static final int PLACES = 6;

    private static final List<String> SCORES =
            List.copyOf(Counts.NONE.scores().byName().keySet());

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

        Sheet<T> scores(String prefix, Function<T, Scores> scores) {
            SCORES.stream()
                    .filter(key -> prefix.isEmpty() || !key.equals(Scores.FRAMES))
                    .forEach(key -> add(prefix + key, row -> scores.apply(row).get(key)));
            return this;
        }

        Sheet<T> interval(String prefix, Function<T, Interval> interval) {
            return add(prefix + "low", row -> interval.apply(row).low())
                    .add(prefix + "high", row -> interval.apply(row).high());
        }

        void write(Appendable out) throws IOException {
            CSVPrinter printer = new CSVPrinter(out, Table.CSV);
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
                .scores("", ScoreRow::pooled)
                .interval("f1_", ScoreRow::f1Interval)
                .add("recordings", ScoreRow::recordings)
                .add("cpu_ms_per_second", ScoreRow::cpuMsPerSecond)
                .scores("mean_", ScoreRow::perFileMean);
        accuracy.cells().stream()
                .flatMap(row -> row.intervals().keySet().stream())
                .distinct()
                .forEach(key -> sheet.interval(key + "_", row -> row.interval(key)));
        sheet.write(out);
    }

    /** The same for each recording. */
    public static void files(Accuracy accuracy, Appendable out) throws IOException {
        new Sheet<>(accuracy.recordings())
                .add("variant", RecordingCounts::variant)
                .add("corpus", RecordingCounts::corpus)
                .add("condition", RecordingCounts::condition)
                .add("recording", RecordingCounts::recording)
                .scores("", row -> row.counts().scores())
                .add("speaker", RecordingCounts::speaker)
                .add("failed", row -> row.failed() ? 1 : 0)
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
                .scores("", SpeakerRow::scores)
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

    /** A row for each ratio, with its subject's time, and then one for each time that is in no ratio. */
    public static void speed(Speed speed, Appendable out) throws IOException {
        Map<List<String>, Speed.Timing> timings = new LinkedHashMap<>();
        speed.timings().forEach(each -> timings.put(List.of(each.group(), each.subject(), each.size()), each));
        Function<Speed.Ratio, List<String>> key = row -> List.of(row.group(), row.subject(), row.size());
        List<Speed.Ratio> rows = new ArrayList<>(speed.ratios());
        timings.forEach((name, each) -> {
            if (speed.ratios().stream().map(key).noneMatch(name::equals)) {
                rows.add(new Speed.Ratio(
                        each.group(), each.subject(), "", each.size(), NaN, new Interval(NaN, NaN), NaN));
            }
        });
        Speed.Timing untimed = new Speed.Timing("", "", "", NaN, NaN, "", NaN);
        Function<Speed.Ratio, Speed.Timing> timing = row -> timings.getOrDefault(key.apply(row), untimed);
        new Sheet<>(rows)
                .add("benchmark", Speed.Ratio::group)
                .add("subject", Speed.Ratio::subject)
                .add("against", Speed.Ratio::against)
                .add("size", Speed.Ratio::size)
                .add("times_as_fast", Speed.Ratio::timesAsFast)
                .interval("", Speed.Ratio::interval)
                .add("target", Speed.Ratio::target)
                .add("time", row -> timing.apply(row).time())
                .add("error", row -> timing.apply(row).error())
                .add("unit", row -> timing.apply(row).unit())
                .add("allocated_bytes", row -> timing.apply(row).allocatedBytes())
                .write(out);
    }

    /** A table whose cells are already as the file should have them. A cell that is no number is kept as text. */
    public static void table(Table table, Appendable out) throws IOException {
        Sheet<List<String>> sheet = new Sheet<>(table.rows());
        table.header()
                .forEach(title -> sheet.add(title, row -> {
                    String text = row.get(table.header().indexOf(title));
                    return text.matches("-[0-9]+(\\.[0-9]+)?") ? (Object) Double.valueOf(text) : text;
                }));
        sheet.write(out);
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            double figure = number.doubleValue();
            return Double.isFinite(figure) ? Decimals.shortest(Decimals.round(figure, PLACES)) : "";
        }
        return ScoreText.inert(value.toString());
    }
}
