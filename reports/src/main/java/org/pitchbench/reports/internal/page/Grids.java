package org.pitchbench.reports.internal.page;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitchbench.reports.internal.chart.Palette;
import org.pitchbench.reports.internal.text.Tables;
import org.pitchbench.reports.shared.data.Table;

/** Gives plain tables their looks. */
final class Grids {
    private static final int LONGEST_UNBROKEN_TEXT = 32;

    /** A longer name may break anywhere on a narrow screen, where it stays in view beside its figures. */
    private static final int LONGEST_UNBROKEN_NAME = 15;

    private static final Map<String, String> TONES = Map.of(
            "better",
            "good",
            "faster",
            "good",
            "slower",
            "bad",
            "passed",
            "good",
            "failed",
            "bad",
            "regressed",
            "bad",
            "failure",
            "bad");

    private final List<String> variants;

    Grids(List<String> variants) {
        this.variants = variants;
    }

    /** Figures align to the right, and a variant's name carries its colour. */
    View.Grid plain(Table table) {
        List<String> classes = IntStream.range(0, table.header().size())
                .mapToObj(column -> Tables.isNumeric(table, column) ? "n" : "")
                .toList();
        boolean twoNames = classes.size() > 2 && classes.get(1).isEmpty() && classes.contains("n");
        return new View.Grid(
                twoNames ? List.of(new View.Attribute("class", "two-names")) : List.of(),
                table.title(),
                cells(table.header(), classes),
                table.rows().stream().map(row -> cells(row, classes)).toList());
    }

    private List<View.Cell> cells(List<String> texts, List<String> classes) {
        return IntStream.range(0, texts.size())
                .mapToObj(column -> cell(new View.Cell(texts.get(column), classes.get(column), "")))
                .toList();
    }

    private View.Cell cell(View.Cell plain) {
        String text = plain.text();
        View.Cell cell =
                text.length() > LONGEST_UNBROKEN_NAME && plain.classes().isEmpty() ? plain.styled("breaks", "") : plain;
        cell = text.length() > LONGEST_UNBROKEN_TEXT ? cell.styled("long", "") : cell;
        int variant = variants.indexOf(text);
        if (variant >= 0) {
            return cell.styled("variant", "--c:" + Palette.colour(variant));
        }
        return cell.styled(text.startsWith("misses ") ? "bad" : TONES.getOrDefault(text, ""), "");
    }

    /** Scores from a column on, with each row's best in bold and the others shaded by how far behind they are. */
    View.Grid shaded(Table table, int firstScore, boolean higherIsBetter) {
        return plain(table).with("data-shade", firstScore + (higherIsBetter ? " 1" : " -1"));
    }
}
