package org.pitchbench.reference.internal.track;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.InputException;
import org.pitchbench.reference.internal.track.TextTable.Line;
import org.pitchbench.reference.internal.track.Title.Role;
import org.pitchbench.reference.shared.TextFile;

/**
 * Which column of a table holds what: by its titles, or else time and then F0. One that it lacks is {@link #NONE}.
 *
 * @param further the columns that the track keeps
 * @param width how many the table has
 */
record Columns(int time, int f0, int confidence, int voicing, int guess, List<Integer> further, int width) {
    static final int NONE = -1;

    private static final String TITLE_THEM = "Add a first line that names them in their order, such as"
            + " 'time,f0,confidence'. A column may also be 'voiced' or 'weight', and any other name is passed over";

    static Columns of(TextFile file, TextTable table) {
        return table.titles().isEmpty() ? untitled(file, table.sample()) : titled(file, table);
    }

    /** Whether this is the format that pitchbench writes, whose voicing is already decided. */
    boolean isOwnFormat() {
        return confidence != NONE && guess != NONE;
    }

    private static Columns titled(TextFile file, TextTable table) {
        List<Title> titles = table.titles();
        int time = Title.find(file, titles, Role.TIME).orElse(NONE);
        int f0 = Title.find(file, titles, Role.F0).orElse(NONE);
        if (titles.size() == 2 && time == NONE && f0 != NONE && !countsRows(table.sample(), 1 - f0)) {
            time = 1 - f0;
        } else if (titles.size() == 2 && f0 == NONE && time != NONE && !isKnown(titles.get(1 - time))) {
            f0 = 1 - time;
        }
        if (time == NONE || time == f0) {
            throw unknownHop(file, table.sample());
        }
        if (f0 == NONE) {
            throw file.refusal("has times but no column of F0", "Give an F0 track, with a column titled 'f0'");
        }
        int confidence = Title.find(file, titles, Role.CONFIDENCE).orElse(NONE);
        int voicing = Title.find(file, titles, Role.VOICING).orElse(NONE);
        int guess = Title.find(file, titles, Role.GUESS).orElse(NONE);
        int weight = Title.find(file, titles, Role.WEIGHT).orElse(NONE);
        boolean own = confidence != NONE && guess != NONE;
        List<Integer> taken = List.of(time, f0, confidence, guess);
        List<Integer> further = IntStream.range(0, titles.size())
                .filter(column -> column == weight
                        || (own
                                && !taken.contains(column)
                                && titles.get(column).text().matches("[A-Za-z][\\w-]{0,63}")
                                && table.sample().stream().allMatch(line -> Numbers.isNumber(line.cell(column)))))
                .boxed()
                .toList();
        return new Columns(time, f0, confidence, own ? NONE : voicing, guess, further, table.headerWidth());
    }

    private static boolean isKnown(Title title) {
        return List.of(Role.values()).stream().anyMatch(title::mentions);
    }

    private static Columns untitled(TextFile file, List<Line> sample) {
        if (sample.isEmpty()) {
            throw file.refusal("has no rows of numbers", "Give a track with a time and an F0 on each line");
        }
        int width = sample.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
        // A column of labels, as Sonic Visualiser writes, or of nothing, is passed over.
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> sample.stream().anyMatch(line -> Numbers.isNumber(line.cell(column))))
                .boxed()
                .toList();
        if (numeric.size() > 2 && countsRows(sample, 0)) {
            numeric = numeric.subList(1, numeric.size());
        }
        if (width == 1) {
            throw unknownHop(file, sample);
        }
        if (numeric.size() > 2) {
            int third = numeric.get(2);
            Line line = sample.stream()
                    .filter(each -> Numbers.isNumber(each.cell(third)))
                    .findFirst()
                    .orElseThrow();
            throw file.refusal(line.number(), "has more than two columns of numbers, and no titles", TITLE_THEM);
        }
        int f0 = numeric.size() == 2 ? numeric.get(1) : 1;
        return new Columns(numeric.get(0), f0, NONE, NONE, NONE, List.of(), width);
    }

    /** Whether a column is an index, as pandas and R write. */
    private static boolean countsRows(List<Line> sample, int column) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, sample.size())
                        .allMatch(row -> sample.get(row).cell(column).equals(Integer.toString(first + row))));
    }

    private static InputException unknownHop(TextFile file, List<Line> sample) {
        return file.refusal(
                sample.isEmpty() ? 1 : sample.get(0).number(),
                "has no column of times, so its hop is unknown",
                "Add a 'time' column; for one bare column, 'pitchbench convert --hop MS' does");
    }
}
