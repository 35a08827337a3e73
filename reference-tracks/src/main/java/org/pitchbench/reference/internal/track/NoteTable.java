package org.pitchbench.reference.internal.track;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pitchbench.InputException;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.internal.track.NoteColumns.Unit;
import org.pitchbench.reference.internal.track.TextTable.Line;
import org.pitchbench.reference.shared.TextFile;

/** Notes as rows of text. With no header, the values must show which column is which. */
public final class NoteTable {
    public static final String HEADER = "onset,offset,f0,midi,note,cents";

    private static final String ADD_HEADER = "Add a header such as onset,offset,f0 or onset,duration,midi";
    private static final Pattern NAME = Pattern.compile("([A-Ga-g])([#\u266F]?)([b\u266D]?)(-?\\d)");
    private static final String LETTERS = "C D EF G A B";

    /** A lower number is no pitch in either unit, and a higher one lies past the piano's keys. */
    private static final double LOWEST_PITCH = 12;

    private static final double HIGHEST_KEY = 108.5;
    private static final double HIGHEST_MIDI = 127;
    private static final double HIGHEST_HZ = 20_000;

    /** If most notes are longer, the times are not in seconds. */
    private static final double LONGEST_USUAL_SECONDS = 30;

    /** Rayleigh's statistic, which values with no common tuning pass one time in twenty. */
    private static final double CLEARLY_TUNED = 3;

    private static final int MOST_UNTITLED_COLUMNS = 8;
    private static final int SNIFFED_BYTES = 4096;

    /** Rows that are mostly shorter or closer are a track's frames. */
    private static final double LONGEST_FRAME_SECONDS = 0.051;

    /** @param named whether the pitch is a key that was given by name */
    private record Entry(long line, double onset, double offset, double pitch, boolean named) {}

    private final TextFile file;
    private final Consumer<String> warnings;
    private final List<Line> lines = new ArrayList<>();

    private NoteTable(TextFile file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    public static List<Note> read(TextFile file, Consumer<String> warnings) {
        if (PraatFiles.recognises(file) || JamsFiles.recognises(file) || SvlFiles.recognises(file)) {
            throw file.refusal("is not a table of notes", "Export the notes as CSV or MIDI");
        }
        return new NoteTable(file, warnings).notes(new TextTable(file, false));
    }

    /** Whether its first rows are notes. A file that cannot be read is reported when it is read in full. */
    public static boolean recognises(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(SNIFFED_BYTES);
            String text = TextFile.of("", bytes).text();
            String rows = bytes.length < SNIFFED_BYTES ? text : text.substring(0, text.lastIndexOf('\n') + 1);
            List<Note> notes = read(new TextFile("", rows), warning -> {});
            long notesApart = IntStream.range(0, notes.size())
                    .filter(i -> notes.get(i).offsetSeconds() - notes.get(i).onsetSeconds() > LONGEST_FRAME_SECONDS)
                    .filter(i -> i == 0
                            || notes.get(i).onsetSeconds() - notes.get(i - 1).onsetSeconds() > LONGEST_FRAME_SECONDS)
                    .count();
            return 2 * notesApart > notes.size();
        } catch (IOException | InputException e) {
            return false;
        }
    }

    public static void write(Writer out, List<Note> notes) throws IOException {
        out.write(HEADER + "\n");
        for (Note note : notes) {
            out.write(String.join(
                            ",",
                            Decimals.fixed(note.onsetSeconds(), 4),
                            Decimals.fixed(note.offsetSeconds(), 4),
                            Decimals.fixed(note.f0Hz(), 3),
                            Decimals.fixed(note.midi(), 3),
                            note.name(),
                            Decimals.fixed(note.cents(), 1))
                    + "\n");
        }
    }

    private List<Note> notes(TextTable table) {
        table.forEach(lines::add);
        Optional<NoteColumns> titled = table.linesAboveData().stream()
                .filter(this::couldBeHeader)
                .flatMap(line -> NoteColumns.titled(file, line).stream())
                .reduce((earlier, later) -> later);
        if (lines.isEmpty() && titled.isEmpty() && !file.text().isBlank()) {
            throw file.refusal("has no rows of notes", "Give each note's onset, offset and pitch");
        }
        if (lines.isEmpty()) {
            return List.of();
        }
        NoteColumns columns = titled.orElseGet(this::guessColumns);
        List<Entry> entries = entries(columns);
        if (2
                        * entries.stream()
                                .filter(entry -> entry.offset - entry.onset > LONGEST_USUAL_SECONDS)
                                .count()
                > entries.size() + 1) {
            throw file.refusal(
                    "most of its notes last over " + Decimals.shortest(LONGEST_USUAL_SECONDS) + " s",
                    "Give seconds, or a header such as onset_ms,offset_ms,midi");
        }
        boolean inHz = columns.unit() == Unit.UNSTATED ? seemsInHz(entries) : columns.unit() == Unit.HZ;
        return MidiFiles.inOrder(
                entries.stream().map(entry -> note(entry, inHz && !entry.named)).toList());
    }

    /** A caption may have the same words, but not a cell for each column. Tony's last column is often empty. */
    private boolean couldBeHeader(Line line) {
        return line.width() > 1
                && (lines.isEmpty() || line.width() <= lines.get(0).cells().size() + 1);
    }

    /** The usual order, Tony's, and that of Vamp plugins. In the wrong one, notes overlap or have no pitch. */
    private NoteColumns guessColumns() {
        if (lines.get(0).width() > MOST_UNTITLED_COLUMNS) {
            throw file.refusal("has " + lines.get(0).width() + " columns and no header", ADD_HEADER);
        }
        int first = lines.stream().anyMatch(line -> Numbers.isNumber(line.cell(0))) ? 0 : 1;
        NoteColumns usual = NoteColumns.untitled(first, first + 1, false, first + 2);
        List<NoteColumns> layouts = List.of(
                usual,
                NoteColumns.untitled(first, first + 2, true, first + 1),
                NoteColumns.untitled(first, first + 1, true, first + 2));
        List<Long> overlaps = layouts.stream().map(this::overlaps).toList();
        long fewest = Collections.min(overlaps);
        NoteColumns best = layouts.get(overlaps.indexOf(fewest));
        if (fewest == Long.MAX_VALUE || (best.equals(usual) && lines.size() == 1)) {
            return usual;
        }
        if (Collections.frequency(overlaps, fewest) > 1 || 2 * fewest > lines.size()) {
            if (overlaps.get(0) == Long.MAX_VALUE) {
                throw file.refusal("has no header, and its values do not show which column is which", ADD_HEADER);
            }
            warnings.accept(file.name() + ": its second column is taken for offsets, but may be something else. "
                    + ADD_HEADER + ".");
            return usual;
        }
        return best;
    }

    /** How many notes start before the last has ended, or the largest number if that layout cannot be right. */
    private long overlaps(NoteColumns columns) {
        try {
            List<Entry> entries = new ArrayList<>(entries(columns));
            entries.sort(Comparator.comparingDouble(Entry::onset));
            return entries.stream().anyMatch(entry -> entry.pitch < LOWEST_PITCH)
                    ? Long.MAX_VALUE
                    : IntStream.range(1, entries.size())
                            .filter(i -> entries.get(i).onset < entries.get(i - 1).offset - LONGEST_FRAME_SECONDS)
                            .count();
        } catch (InputException e) {
            return Long.MAX_VALUE;
        }
    }

    private List<Entry> entries(NoteColumns columns) {
        Numbers numbers = new Numbers(file);
        List<Entry> entries = new ArrayList<>();
        for (Line line : lines) {
            long at = line.number();
            double onset = numbers.required(at, line.cell(columns.onset().column()), "onset")
                    / columns.onset().unitsPerSecond();
            double end = numbers.required(
                            at, line.cell(columns.end().column()), columns.endIsDuration() ? "duration" : "offset")
                    / columns.end().unitsPerSecond();
            double offset = columns.endIsDuration() ? onset + end : end;
            if (!(onset >= 0 && offset > onset && Double.isFinite(2 * offset))) {
                throw file.refusal(
                        at,
                        "a note cannot last from " + Decimals.shortest(onset) + " to " + Decimals.shortest(offset)
                                + " s",
                        "Correct it, or name the columns in a header such as onset,duration,midi");
            }
            Matcher name = NAME.matcher(line.cell(columns.pitch()));
            boolean named = name.matches();
            entries.add(new Entry(
                    at,
                    onset,
                    offset,
                    named ? key(name) : numbers.required(at, line.cell(columns.pitch()), "pitch"),
                    named));
        }
        return entries;
    }

    private static int key(Matcher name) {
        return LETTERS.indexOf(name.group(1).toUpperCase(Locale.ROOT))
                + name.group(2).length()
                - name.group(3).length()
                + LETTERS.length() * (Integer.parseInt(name.group(4)) + 1);
    }

    /** Only a bass stays so low in Hz that its pitches could be MIDI numbers. Its scale then tells. */
    private boolean seemsInHz(List<Entry> entries) {
        double[] values = entries.stream()
                .filter(entry -> !entry.named)
                .mapToDouble(Entry::pitch)
                .toArray();
        double highest = entries.stream().mapToDouble(Entry::pitch).max().orElse(0);
        boolean whole = entries.stream().allMatch(entry -> entry.pitch == Math.rint(entry.pitch));
        if (whole || highest > HIGHEST_KEY) {
            return highest > (whole ? HIGHEST_MIDI : HIGHEST_KEY);
        }
        double asMidi = tunedness(values, midi -> midi);
        boolean inHz = tunedness(values, hz -> 12 * Math.log(hz) / Math.log(2)) > Math.max(CLEARLY_TUNED, 2 * asMidi);
        warnings.accept(file.name() + ": its pitches are taken for " + (inHz ? "Hz" : "MIDI numbers")
                + ", but no header says so. " + ADD_HEADER + ".");
        return inHz;
    }

    /** How well the distinct values keep to one tempered scale. */
    private static double tunedness(double[] values, DoubleUnaryOperator toSemitones) {
        double[] turns = Arrays.stream(values)
                .distinct()
                .map(toSemitones)
                .map(key -> 2 * Math.PI * key)
                .toArray();
        double cos = Arrays.stream(turns).map(Math::cos).sum();
        double sin = Arrays.stream(turns).map(Math::sin).sum();
        return (cos * cos + sin * sin) / turns.length;
    }

    private Note note(Entry entry, boolean inHz) {
        if (entry.pitch < LOWEST_PITCH || entry.pitch > (inHz ? HIGHEST_HZ : HIGHEST_MIDI + 1)) {
            throw file.refusal(
                    entry.line,
                    Decimals.shortest(entry.pitch) + " is not a note's pitch " + (inHz ? "in Hz" : "as a MIDI number"),
                    "Remove a rest, or name the columns in a header such as onset,offset,f0");
        }
        return inHz
                ? Note.ofHz(entry.onset, entry.offset, entry.pitch)
                : Note.ofMidi(entry.onset, entry.offset, entry.pitch);
    }
}
