package org.pitchbench.reference.internal.track;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pitchbench.reference.shared.TextFile;

/**
 * Which columns of a table hold a note, and in what units.
 *
 * @param end the column of the offset, or of the duration
 */
record NoteColumns(Time onset, Time end, boolean endIsDuration, int pitch, Unit unit) {
    record Time(int column, double unitsPerSecond) {}

    enum Unit {
        HZ,
        MIDI,
        UNSTATED
    }

    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** With times in seconds, and no stated unit of pitch. */
    static NoteColumns untitled(int onset, int end, boolean endIsDuration, int pitch) {
        return new NoteColumns(new Time(onset, 1), new Time(end, 1), endIsDuration, pitch, Unit.UNSTATED);
    }

    /** Empty if the row names no onset, and so is not a header. */
    static Optional<NoteColumns> titled(TextFile file, TextTable.Line header) {
        List<String> titles = header.cells().stream()
                .map(cell -> " "
                        + CAMEL_HUMP
                                .matcher(cell)
                                .replaceAll(" ")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^a-z0-9]+", " ")
                        + " ")
                .toList();
        Optional<Integer> offset = find(titles, "(offset|end|stop|off)(s|time)?");
        Optional<Integer> end = offset.or(() -> find(titles, "durations?|dur|length"));
        Optional<Integer> onset = find(titles, "(onset|start|begin|on)(s|time)?")
                .or(() -> find(titles, "time(stamp)?"))
                .filter(column -> !end.equals(Optional.of(column)));
        Optional<Integer> hz = find(titles, "hz|hertz|freq|frequency");
        Optional<Integer> f0 =
                find(titles, "f0").filter(column -> !titles.get(column).contains(" midi "));
        Optional<Integer> midi = find(titles, "midi(note|pitch)?|key");
        Optional<Integer> pitch = hz.or(() -> f0)
                .or(() -> midi)
                .or(() -> find(titles, "pitch|value"))
                .or(() -> find(titles, "note|name|label")
                        .filter(column -> !onset.equals(Optional.of(column)) && !end.equals(Optional.of(column))));
        if (onset.isEmpty() || (end.isEmpty() && pitch.isEmpty())) {
            return Optional.empty();
        }
        if (end.isEmpty() || pitch.isEmpty()) {
            throw file.refusal(
                    header.number(),
                    end.isEmpty() ? "names no offset or duration, so it holds no notes" : "names no pitch",
                    "Give the columns onset, offset, and f0 or midi");
        }
        return Optional.of(new NoteColumns(
                time(file, titles, onset.get()),
                time(file, titles, end.get()),
                offset.isEmpty(),
                pitch.get(),
                hz.isPresent() || f0.isPresent() ? Unit.HZ : midi.isPresent() ? Unit.MIDI : Unit.UNSTATED));
    }

    private static Time time(TextFile file, List<String> titles, int column) {
        if (has(titles.get(column), "beats?|ticks?|samples?|frames?|bars?|quarters?")) {
            throw file.refusal("its column " + (column + 1) + " is not in seconds", "Give seconds or milliseconds");
        }
        return new Time(column, has(titles.get(column), "ms|msec|millis|milliseconds") ? 1000 : 1);
    }

    private static Optional<Integer> find(List<String> titles, String words) {
        return IntStream.range(0, titles.size())
                .filter(column -> has(titles.get(column), words))
                .boxed()
                .findFirst();
    }

    private static boolean has(String title, String words) {
        return Pattern.compile(" (" + words + ") ").matcher(title).find();
    }
}
