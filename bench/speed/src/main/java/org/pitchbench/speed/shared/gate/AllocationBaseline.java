package org.pitchbench.speed.shared.gate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;

/** The accepted bytes a frame for each variant, one to a line. The header is the format's version 1. */
final class AllocationBaseline {
    private static final String NAME = "allocation.csv";
    private static final List<String> HEADER = List.of("variant", "bytes_per_frame");
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final String REMEDY = "Restore it, or delete it and run 'pitchbench gate --accept'";

    private AllocationBaseline() {}

    /** Empty if the folder has none. */
    static SortedMap<String, Double> read(Path folder) {
        Path file = folder.resolve(NAME);
        SortedMap<String, Double> accepted = new TreeMap<>();
        if (!Files.exists(file)) {
            return accepted;
        }
        List<CSVRecord> rows;
        try {
            rows = CSVParser.parse(Files.readString(file).replace("\uFEFF", ""), FORMAT)
                    .getRecords();
        } catch (UncheckedIOException e) {
            throw new InputException(file, "is not CSV", REMEDY, e);
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
        if (rows.isEmpty() || !rows.get(0).toList().equals(HEADER)) {
            throw new InputException(file, "does not start with " + String.join(",", HEADER), REMEDY);
        }
        for (CSVRecord row : rows.subList(1, rows.size())) {
            if (row.size() != HEADER.size()
                    || !row.get(1).matches("\\d+(\\.\\d+)?")
                    || accepted.put(row.get(0), Double.valueOf(row.get(1))) != null) {
                throw new InputException(
                        file, "row " + row.getRecordNumber() + " is not a new variant with a number", REMEDY);
            }
        }
        return accepted;
    }

    static void write(Path folder, Map<String, Double> bytesPerFrame) {
        WholeFile.writeText(folder.resolve(NAME), out -> {
            CSVPrinter printer = new CSVPrinter(out, FORMAT);
            printer.printRecord(HEADER);
            for (Map.Entry<String, Double> row : new TreeMap<>(bytesPerFrame).entrySet()) {
                printer.printRecord(row.getKey(), Decimals.fixed(row.getValue(), 0));
            }
        });
    }
}
