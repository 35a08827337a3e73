package org.pitchbench.reference.shared.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** Tracks from text, and back to something short enough to read in an assertion. */
final class Texts {
    private Texts() {}

    static TextFile file(String name, String text) {
        return TextFile.of(name, text.getBytes(UTF_8));
    }

    static Track read(String text) {
        return TrackFiles.read(file("take", text), ReadOptions.DEFAULT);
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Texts.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** Each row as milliseconds and Hz, with a guess as a negative F0: {@code 0=0 10=-98.5 20=110}. */
    static String brief(Track track) {
        List<String> rows = new ArrayList<>();
        for (Row row : track) {
            rows.add(number(1000 * row.timeSeconds()) + "=" + number(row.f0Hz() - row.guessHz()));
        }
        return String.join(" ", rows);
    }

    private static String number(double value) {
        return Decimals.shortest(Decimals.round(value, 3));
    }
}
