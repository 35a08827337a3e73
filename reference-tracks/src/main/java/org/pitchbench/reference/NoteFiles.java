package org.pitchbench.reference;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.reference.internal.track.MidiFiles;
import org.pitchbench.reference.internal.track.NoteTable;
import org.pitchbench.reference.shared.TextFile;

/** Reads and writes notes, as a table or as a standard MIDI file. */
public final class NoteFiles {
    private NoteFiles() {}

    /** Whether a file's name ends in {@code .mid} or {@code .midi}. */
    public static boolean isMidi(Path file) {
        return MidiFiles.isNamed(file);
    }

    /**
     * The notes of a MIDI file, or of a table with an onset, an offset or a duration, and a pitch, in order of onset.
     *
     * @param warnings is told what was assumed of a table that has no header and can be read in two ways
     * @throws org.pitchbench.InputException if the file is damaged, or holds something else
     */
    public static List<Note> read(Path file, Consumer<String> warnings) {
        return isMidi(file) ? MidiFiles.read(file) : NoteTable.read(TextFile.read(file), warnings);
    }

    /** Whether a file is named as MIDI, or starts as a table of notes and not as a track. */
    public static boolean holdsNotes(Path file) {
        return isMidi(file) || NoteTable.recognises(file);
    }

    /** Writes a standard MIDI file, whole or not at all. It keeps each note's key, but not its cents. */
    public static void writeMidi(Path file, List<Note> notes) {
        MidiFiles.write(file, notes);
    }

    /** Writes the CSV, and leaves the writer open. */
    public static void writeCsv(Writer out, List<Note> notes) throws IOException {
        NoteTable.write(out, notes);
    }
}
