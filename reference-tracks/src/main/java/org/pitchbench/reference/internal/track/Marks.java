package org.pitchbench.reference.internal.track;

import java.util.List;
import java.util.stream.DoubleStream;
import org.pitchbench.reference.shared.TextFile;

/** Reads glottal closure instants in any of their formats. */
public final class Marks {
    private Marks() {}

    public static double[] read(TextFile file) {
        if (PraatFiles.recognises(file)) {
            return PraatFiles.readMarks(file);
        }
        return EstFiles.recognises(file) ? EstFiles.readMarks(file) : readColumn(file);
    }

    public static boolean holdsMarks(TextFile file) {
        if (PraatFiles.recognises(file)) {
            return PraatFiles.holdsMarks(file);
        }
        if (EstFiles.recognises(file)) {
            return EstFiles.holdsMarks(file);
        }
        List<Title> titles = JamsFiles.recognises(file) ? List.of() : new TextTable(file, true).titles();
        return titles.size() == 1 && titles.get(0).names(Title.Role.TIME);
    }

    private static double[] readColumn(TextFile file) {
        TextTable table = new TextTable(file, true);
        List<Title> titles = table.titles();
        if (Title.find(file, titles, Title.Role.F0).isPresent()) {
            throw file.refusal("is an F0 track, not closure instants", "Give a file with a 'time' column alone");
        }
        if (titles.isEmpty() && table.sample().isEmpty()) {
            throw file.refusal("has no rows of numbers", "Give a file with a 'time' column");
        }
        int column = Title.find(file, titles, Title.Role.TIME).orElse(0);
        double unitsPerSecond =
                titles.isEmpty() ? Double.NaN : titles.get(column).unitsPerSecond(file);
        Numbers numbers = new Numbers(file);
        DoubleStream.Builder times = DoubleStream.builder();
        double[] last = {Double.NEGATIVE_INFINITY};
        table.forEach(line -> {
            if (line.width() > Math.max(1, titles.size())) {
                throw file.refusal(line.number(), "has an untitled further column", "Give a 'time' column alone");
            }
            double time = numbers.required(line.number(), line.cell(column), "time");
            time = unitsPerSecond > 1 ? time / unitsPerSecond : time;
            CheckedRows.requireInOrder(file, "line " + line.number(), last[0], time);
            last[0] = time;
            times.add(time);
        });
        return times.build().toArray();
    }
}
