package org.pitchbench.accuracy.shared.gate;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.run.Cell;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;

/** The accepted scores and their tolerances, as a CSV file that reads well in a diff. */
record BaselineFile(Map<Score, Double> tolerances, Map<Cell, Scores> rows) {
    private static final String FIRST_LINE = "# pitchbench accuracy baseline (format 1)";
    private static final String TOLERANCE = "(tolerance)";
    private static final List<String> KEYS = List.of("variant", "corpus", "condition", Scores.FRAMES);
    private static final String REMEDY = "Restore it, or remove it and run the gate with --accept";

    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setCommentMarker('#')
            .setRecordSeparator('\n')
            .get();

    static int places(Score score) {
        return score.isRate() ? 4 : 2;
    }

    static BaselineFile read(Path file) {
        String text;
        try {
            text = Files.readString(file).replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
        if (!text.lines().findFirst().orElse("").replaceFirst("[,\\s]+$", "").equals(FIRST_LINE)) {
            throw new InputException(file, "does not begin with '" + FIRST_LINE + "'", REMEDY);
        }
        try (CSVParser parser = FORMAT.parse(new StringReader(text))) {
            return parse(parser.stream()
                    .filter(row -> !String.join("", row).isBlank())
                    .toList());
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(
                    file, "is damaged (" + Inputs.printable(String.valueOf(e.getMessage())) + ")", REMEDY, e);
        }
    }

    private static BaselineFile parse(List<CSVRecord> records) throws IOException {
        if (records.size() < 2
                || records.get(0).size() <= KEYS.size()
                || !records.get(0).toList().subList(0, KEYS.size()).equals(KEYS)
                || !records.get(1).get(0).equals(TOLERANCE)) {
            throw new IOException("the header or the row of tolerances is missing");
        }
        List<String> header = records.get(0).toList();
        Map<Score, Double> tolerances = new LinkedHashMap<>();
        Scores stated = scores(header, records.get(1));
        for (String key : header.subList(KEYS.size(), header.size())) {
            if (!(stated.get(key) >= 0)) {
                throw new IOException(Inputs.quote(key) + " has no tolerance of 0 or more");
            }
            tolerances.put(Score.named(key), stated.get(key));
        }
        Map<Cell, Scores> rows = new LinkedHashMap<>();
        for (CSVRecord row : records.subList(2, records.size())) {
            Scores scores = scores(header, row);
            if (rows.put(new Cell(row.get(0), row.get(1), row.get(2)), scores) != null) {
                throw new IOException("row " + row.getRecordNumber() + " repeats an earlier one");
            }
        }
        return new BaselineFile(tolerances, rows);
    }

    private static Scores scores(List<String> header, CSVRecord row) throws IOException {
        if (row.size() != header.size()) {
            throw new IOException(
                    "row " + row.getRecordNumber() + " has " + row.size() + " cells for " + header.size());
        }
        Map<String, Double> scores = new LinkedHashMap<>();
        for (int column = KEYS.indexOf(Scores.FRAMES); column < header.size(); column++) {
            String cell = row.get(column).strip();
            if (!cell.matches("(-?\\d+(\\.\\d+)?([eE]-\\d+)?)?")) {
                throw new IOException("row " + row.getRecordNumber() + " has " + Inputs.quote(cell) + " for a number");
            }
            scores.put(header.get(column), cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
        }
        return new Scores(scores);
    }

    void write(Path file) {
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
            CSVPrinter printer = new CSVPrinter(out, FORMAT);
            printer.printComment(
                    "A score fails if it is worse than here by more than its tolerance. Rates are fractions.");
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
