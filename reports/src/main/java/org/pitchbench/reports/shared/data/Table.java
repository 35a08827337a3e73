package org.pitchbench.reports.shared.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Cells of plain text under a header that carries the units. The title may be empty. */
public record Table(String title, List<String> header, List<List<String>> rows) {
    /** How every CSV file of ours is laid out. */
    public static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("the row " + row + " does not fit the header " + header);
            }
        }
    }

    /** Starts a table with a row for each item. */
    public static <T> Columns<T> withRowsOf(Collection<T> items) {
        return new Columns<>(items);
    }

    /** The header and the rows as they are, without the title. */
    public void writeCsv(Appendable out) throws IOException {
        CSVPrinter printer = new CSVPrinter(out, CSV);
        printer.printRecord(header);
        printer.printRecords(rows);
    }

    /** Takes each column's title together with its cells, so that the two cannot get out of step. */
    public static final class Columns<T> {
        private final Collection<T> items;
        private final List<String> header = new ArrayList<>();
        private final List<Function<T, String>> cells = new ArrayList<>();

        private Columns(Collection<T> items) {
            this.items = items;
        }

        public Columns<T> add(String title, Function<T, String> cell) {
            header.add(title);
            cells.add(cell);
            return this;
        }

        /** A column for each key. */
        public <K> Columns<T> addEach(Iterable<K> keys, Function<K, String> title, BiFunction<T, K, String> cell) {
            keys.forEach(key -> add(title.apply(key), item -> cell.apply(item, key)));
            return this;
        }

        public Table titled(String title) {
            return new Table(title, header, items.stream().map(this::row).toList());
        }

        public Table untitled() {
            return titled("");
        }

        private List<String> row(T item) {
            return cells.stream().map(cell -> cell.apply(item)).toList();
        }
    }
}
