package org.pitchbench.reference;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.engine.voice.Stretch;
import org.pitchbench.reference.internal.track.TextGridFile;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.TextFile;

/** Reads Praat's TextGrids, in the long or the short text form, as UTF-8 or UTF-16. */
public final class TextGrids {
    private TextGrids() {}

    /** Where a recording's TextGrid is, or should be: beside it, under its name. */
    public static Path beside(Path recording) {
        String stem = FolderListing.stem(String.valueOf(recording.getFileName()));
        return Stream.of(".TextGrid", ".textgrid", ".Textgrid", ".TEXTGRID")
                .map(extension -> recording.resolveSibling(stem + extension))
                .filter(Files::exists)
                .findFirst()
                .orElse(recording.resolveSibling(stem + ".TextGrid"));
    }

    /**
     * The intervals of a tier whose labels are not blank.
     *
     * @param tier its name, or else its number from 1
     * @throws org.pitchbench.InputException if the file is damaged or has no such tier, in which case it lists them
     */
    public static List<Stretch> read(Path file, String tier) {
        return TextGridFile.read(TextFile.read(file), tier);
    }
}
