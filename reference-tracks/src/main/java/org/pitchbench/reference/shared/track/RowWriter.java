package org.pitchbench.reference.shared.track;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.internal.track.Formats;

/** Writes CSV or MIREX one row at a time, with exactly the decimals that the engine keeps. Not thread-safe. */
public final class RowWriter implements Consumer<Row> {
    private final Writer out;
    private final boolean isMirex;
    private final int columnCount;
    private final OutputColumn[] added;
    private final StringBuilder line = new StringBuilder();
    private char[] characters = {};

    /** Writes the header, if the format has one. The format must be one that {@link TrackFormat#streams()}. */
    public RowWriter(Writer out, TrackFormat format, List<String> columns) throws IOException {
        this(out, format, columns, List.of());
    }

    RowWriter(Writer out, TrackFormat format, List<String> columns, List<OutputColumn> added) throws IOException {
        if (!format.streams()) {
            throw new IllegalArgumentException(format + " is not written row by row");
        }
        this.out = out;
        this.isMirex = format == TrackFormat.MIREX;
        this.columnCount = columns.size();
        // A track that was read from such a file has some of them already.
        this.added = added.stream()
                .filter(column -> !columns.contains(column.title()))
                .toArray(OutputColumn[]::new);
        if (!isMirex) {
            line.append(Formats.CSV_HEADER);
            for (String column : columns) {
                line.append(',').append(plainTitle(column));
            }
            for (OutputColumn column : this.added) {
                line.append(',').append(column.title());
            }
            endLine();
        }
    }

    /** A title that no spreadsheet takes for a formula, and no reader for two. */
    private static String plainTitle(String title) {
        StringBuilder plain = new StringBuilder(title);
        for (int i = 0; i < plain.length(); i++) {
            if (!Character.isLetterOrDigit(plain.charAt(i)) && (i == 0 || plain.charAt(i) != '-')) {
                plain.setCharAt(i, '_');
            }
        }
        return plain.toString();
    }

    /** A failure of the writer comes out as {@link UncheckedIOException}. */
    @Override
    public void accept(Row row) {
        write(row, row.f0Hz());
    }

    void write(Row row, double interpolatedHz) {
        Decimals.append(line, row.timeSeconds(), Formats.TIME_PLACES);
        if (isMirex) {
            append('\t', row.isVoiced() ? row.f0Hz() : -row.guessHz());
        } else {
            append(',', row.f0Hz());
            append(',', row.confidence());
            append(',', row.guessHz());
            for (int column = 0; column < columnCount; column++) {
                append(',', row.column(column));
            }
            for (OutputColumn column : added) {
                line.append(',').append(column.text(row, interpolatedHz));
            }
        }
        try {
            endLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void append(char separator, double value) {
        Decimals.append(line.append(separator), value, Formats.VALUE_PLACES);
    }

    private void endLine() throws IOException {
        int length = line.append('\n').length();
        if (characters.length < length) {
            characters = new char[2 * length];
        }
        line.getChars(0, length, characters, 0);
        line.setLength(0);
        out.write(characters, 0, length);
    }
}
