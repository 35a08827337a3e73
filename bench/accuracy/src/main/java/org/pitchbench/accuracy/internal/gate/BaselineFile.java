package org.pitchbench.accuracy.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.TextFile;
import org.pitchbench.reference.shared.track.TitledTable;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Cell;

/** The accepted scores and their tolerances, as a CSV file that reads well in a diff. */
public record BaselineFile(Map<Score, Double> tolerances, Map<Cell, Scores> rows) {
    private static final String FIRST_LINE = "# pitchbench accuracy baseline (format 1)";
    private static final Pattern VERSION = Pattern.compile("# pitchbench accuracy baseline \\(format (\\d+)\\)");
    private static final String TOLERANCE = "(tolerance)";
    private static final List<String> KEYS = List.of("variant", "corpus", "condition", Scores.FRAMES);
    private static final String REMEDY = "Restore it, or remove it and run the gate with --accept";

    public static int places(Score score) {
        return score.isRate() ? 4 : 2;
    }

    public static BaselineFile read(Path file) {
        TextFile text = TextFile.read(file);
        Matcher version = VERSION.matcher(text.text());
        if (!version.find() || !version.group(1).equals("1")) {
            throw new InputException(file, "does not begin with '" + FIRST_LINE + "'", REMEDY);
        }
        TitledTable table = new TitledTable(text, KEYS, REMEDY);
        TitledTable.Entry stated = table.entries().stream()
                .filter(row -> row.text("variant").equals(TOLERANCE))
                .findFirst()
                .orElseThrow(() -> new InputException(file, "has no row of tolerances", REMEDY));
        List<String> keys = table.titles().stream()
                .filter(title -> !KEYS.contains(title) && !isRemarks(title, stated))
                .toList();
        Map<Score, Double> tolerances = new LinkedHashMap<>();
        keys.forEach(key -> addTolerance(stated, key, tolerances));
        if (tolerances.isEmpty()) {
            throw stated.refusal("has no tolerance", REMEDY);
        }
        Map<Cell, Scores> rows = new LinkedHashMap<>();
        for (TitledTable.Entry row : table.entries()) {
            if (row.equals(stated)) {
                continue;
            }
            if (KEYS.stream().map(row::text).anyMatch(String::isEmpty)) {
                throw row.refusal("lacks one of " + String.join(", ", KEYS), "Fill it in, or remove the row");
            }
            Cell cell = new Cell(row.text("variant"), row.text("corpus"), row.text("condition"));
            if (rows.put(cell, scores(row, keys)) != null) {
                throw row.refusal("repeats an earlier row", REMEDY);
            }
        }
        return new BaselineFile(tolerances, rows);
    }

    /** A column with a tolerance is meant as a score, even if its title is misspelt. */
    private static boolean isRemarks(String title, TitledTable.Entry tolerances) {
        return Stream.of(Score.values()).noneMatch(score -> score.key().equals(title))
                && tolerances.text(title).chars().noneMatch(Character::isDigit);
    }

    private static void addTolerance(TitledTable.Entry row, String key, Map<Score, Double> tolerances) {
        if (!(row.number(key) >= 0)) {
            throw row.refusal(
                    Inputs.quote(key) + " has no tolerance of 0 or more", "Give it one, or remove the column");
        }
        try {
            tolerances.put(Score.named(key), row.number(key));
        } catch (IllegalArgumentException e) {
            throw row.refusal("the column " + Inputs.quote(key) + " is no score", "Correct its title, or remove it");
        }
    }

    private static Scores scores(TitledTable.Entry row, List<String> keys) {
        Map<String, Double> scores = new LinkedHashMap<>();
        scores.put(Scores.FRAMES, row.count(Scores.FRAMES));
        keys.forEach(key -> scores.put(key, row.number(key)));
        return new Scores(scores);
    }

    public void write(Path file) {
        SortedMap<Cell, Scores> sorted = new TreeMap<>(
                Comparator.comparing(Cell::variant).thenComparing(Cell::corpus).thenComparing(Cell::condition));
        sorted.putAll(rows);
        List<String> header = new ArrayList<>(KEYS);
        List<String> stated = new ArrayList<>(List.of(TOLERANCE, "", "", ""));
        tolerances.forEach((score, tolerance) -> {
            header.add(score.key());
            stated.add(Decimals.shortest(tolerance));
        });
        WholeFile.writeText(file, out -> {
            out.write(FIRST_LINE + "\n");
            out.write("# A score fails if it is worse than here by more than its tolerance. Rates are fractions.\n");
            CSVPrinter printer = new CSVPrinter(out, Table.CSV);
            printer.printRecord(header);
            printer.printRecord(stated);
            for (Map.Entry<Cell, Scores> row : sorted.entrySet()) {
                printer.printRecord(cells(row.getKey(), row.getValue()));
            }
        });
    }

    private List<String> cells(Cell cell, Scores scores) {
        List<String> cells = new ArrayList<>(
                List.of(cell.variant(), cell.corpus(), cell.condition(), Decimals.fixed(scores.get(Scores.FRAMES), 0)));
        for (Score score : tolerances.keySet()) {
            double value = scores.get(score.key());
            cells.add(Double.isNaN(value) ? "" : Decimals.fixed(value, places(score)));
        }
        return cells;
    }
}
