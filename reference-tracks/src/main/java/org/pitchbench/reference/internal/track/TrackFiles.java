package org.pitchbench.reference.internal.track;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.internal.io.Decimals;
import org.pitchbench.engine.internal.io.Inputs;
import org.pitchbench.engine.internal.io.WholeFile;

/** The one way in and out for F0 tracks. */
public final class TrackFiles {
    private TrackFiles() {}

    public static Track read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Track read(Path file, ReadOptions options) {
        List<String[]> rows = rows(file);
        List<String> titles = rows.get(0)[0].equals("time") ? List.of(rows.remove(0)) : List.of("time", "f0");
        int fixed = titles.contains("guess") ? 4 : 2;
        Track.Builder track = Track.builder(titles.subList(fixed, titles.size()));
        for (String[] row : rows) {
            double[] v = Arrays.stream(row).mapToDouble(Double::parseDouble).toArray();
            double[] further = Arrays.copyOfRange(v, fixed, titles.size());
            if (fixed == 4) {
                track.add(v[0], v[1], v[2], v[3], further);
            } else {
                track.add(v[0], Math.max(0, v[1]), v[1] > 0 ? 1 : 0, Math.max(0, -v[1]), further);
            }
        }
        return track.build();
    }

    static List<String[]> rows(Path file) {
        try {
            List<String[]> rows = new java.util.ArrayList<>();
            for (String line : Files.readAllLines(file)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.add(line.strip().split("[,\\s]+", -1));
                }
            }
            return rows;
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    public static void write(Path file, Track track) {
        StringBuilder text = new StringBuilder("time,f0,confidence,guess");
        track.columns().forEach(title -> text.append(',').append(title));
        for (Row row : track) {
            Decimals.append(text.append('\n'), row.timeSeconds(), 6);
            Decimals.append(text.append(','), row.f0Hz(), 4);
            Decimals.append(text.append(','), row.confidence(), 4);
            Decimals.append(text.append(','), row.guessHz(), 4);
            for (int i = 0; i < track.columns().size(); i++) {
                Decimals.append(text.append(','), row.column(i), 4);
            }
        }
        WholeFile.writeString(file, text.append('\n').toString());
    }
}
