package org.pitchbench.reports.shared.data;

import java.util.List;

/** Cells of plain text under a header that carries the units. The title may be empty. */
public record Table(String title, List<String> header, List<List<String>> rows) {
    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("the row " + row + " does not fit the header " + header);
            }
        }
    }
}
