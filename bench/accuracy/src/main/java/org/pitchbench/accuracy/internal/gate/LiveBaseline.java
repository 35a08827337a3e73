package org.pitchbench.accuracy.internal.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.live.LiveText;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.TextFile;
import org.pitchbench.reference.shared.track.TitledTable;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;
import org.pitchbench.scores.shared.LiveRow.Kind;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.ScoreText;

/** The accepted live figures, as a CSV file in a baseline's folder. */
public final class LiveBaseline {
    private static final String FILE = "live.csv";
    private static final String FIRST_LINE = "# pitchbench live baseline (format 1)";
    private static final String REMEDY = "Restore it, or remove it and run the gate with --accept";
    private static final Pattern F1 = Pattern.compile("f1_(\\d+(?:\\.\\d+)?)ms");
    /** No time is stored, but for the length of a stall. */
    private static final Set<Figure> STORED = EnumSet.complementOf(EnumSet.of(Figure.WORST_BLOCK_SHARE));

    private LiveBaseline() {}

    /** The run with its live checks. A baseline from before there were any fails only a gate that asks for them. */
    public static Run check(Run run, List<LiveRow> rows, Path folder, Limits limits) {
        Path file = folder.resolve(FILE);
        if (rows.isEmpty()) {
            return run;
        }
        if (!Files.exists(file) && !LiveGate.wasAsked(rows)) {
            return rows.stream().noneMatch(LiveRow::streams)
                    ? run
                    : run.plusNotices(List.of(Notice.warning(
                            file.toString(),
                            "It is missing, so delay and block size were not checked. Write it with --accept.")));
        }
        if (!Files.exists(file)) {
            return run.plusChecks(List.of(new Check(
                    LiveGate.GATE,
                    "baseline",
                    Check.Status.INCONCLUSIVE,
                    file + " is missing; write it with --live --accept")));
        }
        List<LiveRow> spelt = rows.stream().map(LiveBaseline::asStored).toList();
        Map<String, String> names = new LinkedHashMap<>();
        spelt.forEach(row -> names.put(row.cell().variant(), row.cell().variant()));
        List<Check> offline = run.checks().stream()
                .map(check -> new Check(
                        check.gate(),
                        check.name().replaceFirst(" against the baseline$", ""),
                        check.status(),
                        check.detail(),
                        check.severity()))
                .toList();
        return run.plusChecks(LiveGate.checks(read(file), spelt, names, limits, offline));
    }

    /** A gate that was not asked for the live scores leaves those that are there. */
    public static void accept(List<LiveRow> rows, Path folder) {
        if (rows.isEmpty()) {
            return;
        }
        Path file = folder.resolve(FILE);
        List<LiveRow> all =
                new ArrayList<>(rows.stream().map(LiveBaseline::asStored).toList());
        if (Files.exists(file)) {
            // This also refuses to replace a live.csv that is no baseline.
            read(file).stream()
                    .filter(row -> !LiveGate.wasAsked(rows) && row.kind() != Kind.PROBE)
                    .forEach(all::add);
        }
        if (!Files.exists(file) && all.stream().noneMatch(LiveRow::streams)) {
            return;
        }
        Table.Columns<LiveRow> kinds = Table.withRowsOf(all).add("kind", row -> ScoreText.words(row.kind()));
        WholeFile.writeText(file, out -> {
            out.write(FIRST_LINE + "\n");
            LiveText.sheet(kinds, all, STORED).untitled().writeCsv(out);
        });
    }

    private static LiveRow asStored(LiveRow row) {
        return new LiveRow(row.kind(), row.cell().inert(), row.f1ByDeadlineMs(), row.figures());
    }

    private static List<LiveRow> read(Path file) {
        TextFile text = TextFile.read(file);
        if (!text.text().contains(FIRST_LINE)) {
            throw new InputException(file, "does not begin with '" + FIRST_LINE + "'", REMEDY);
        }
        List<String> required = Stream.concat(
                        Stream.of("kind", "variant", "corpus", "condition"),
                        STORED.stream().map(Figure::key))
                .toList();
        TitledTable table = new TitledTable(text, required, REMEDY);
        return table.entries().stream().map(entry -> row(entry, table.titles())).toList();
    }

    private static LiveRow row(TitledTable.Entry entry, List<String> titles) {
        Kind kind = Stream.of(Kind.values())
                .filter(each -> ScoreText.words(each).equals(entry.text("kind")))
                .findFirst()
                .orElseThrow(() -> entry.refusal("has an unknown kind", REMEDY));
        SortedMap<Double, Double> f1 = new TreeMap<>();
        for (String title : titles) {
            Matcher deadline = F1.matcher(title);
            if (deadline.matches()) {
                f1.put(Double.valueOf(deadline.group(1)), entry.number(title));
            }
        }
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        STORED.forEach(figure -> figures.put(
                figure,
                entry.text(figure.key()).equals(LiveText.INFINITE)
                        ? Double.POSITIVE_INFINITY
                        : entry.number(figure.key())));
        figures.values().removeIf(value -> value.isNaN());
        return new LiveRow(
                kind, new Cell(entry.text("variant"), entry.text("corpus"), entry.text("condition")), f1, figures);
    }
}
