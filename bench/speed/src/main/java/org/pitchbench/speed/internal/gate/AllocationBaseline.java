package org.pitchbench.speed.internal.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.TextFile;
import org.pitchbench.reference.shared.track.TitledTable;
import org.pitchbench.reports.shared.data.Table;

/** The accepted bytes a frame for each variant, one to a line. The header is the format's version 1. */
public final class AllocationBaseline {
    private static final String NAME = "allocation.csv";
    private static final String VARIANT = "variant";
    private static final String BYTES = "bytes_per_frame";
    private static final List<String> HEADER = List.of(VARIANT, BYTES);

    private static final String REMEDY = "Restore it, or delete it and run 'pitchbench gate --accept'";

    private AllocationBaseline() {}

    /** Empty if the folder has none. */
    public static SortedMap<String, Double> read(Path folder) {
        Path file = folder.resolve(NAME);
        SortedMap<String, Double> accepted = new TreeMap<>();
        if (!Files.exists(file)) {
            return accepted;
        }
        for (TitledTable.Entry row : new TitledTable(TextFile.read(file), HEADER, REMEDY).entries()) {
            double bytes = row.count(BYTES);
            if (!(bytes >= 0) || row.text(VARIANT).isEmpty() || accepted.put(row.text(VARIANT), bytes) != null) {
                throw row.refusal("is not a new variant with a number", REMEDY);
            }
        }
        return accepted;
    }

    public static void write(Path folder, Map<String, Double> bytesPerFrame) {
        Table table = Table.withRowsOf(new TreeMap<>(bytesPerFrame).entrySet())
                .add(VARIANT, Map.Entry::getKey)
                .add(BYTES, row -> Decimals.fixed(row.getValue(), 0))
                .untitled();
        WholeFile.writeText(folder.resolve(NAME), table::writeCsv);
    }
}
