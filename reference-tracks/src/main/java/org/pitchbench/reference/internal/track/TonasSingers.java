package org.pitchbench.reference.internal.track;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.FolderListing;

/** Who sings in a recording of TONAS. Its file names spell one singer in several ways. */
public final class TonasSingers {
    private static final int SINGER_COLUMN = 3;

    /** For a copy without the corpus's own table. */
    private static final Map<String, String> OTHER_SPELLINGS = Map.of(
            "AntonioMairena", "AMairena",
            "ElChaqueta", "Chaqueta",
            "ElChocolate", "Chocolate",
            "EnriqueMorente", "EMorente",
            "MiguelVargas", "MVargas",
            "Pedrosanz", "PSanz",
            "TalegondeCordoba", "Talegon");

    private TonasSingers() {}

    public static Optional<String> of(Path recording, Optional<String> inName) {
        return listed(recording).or(() -> inName.map(name -> OTHER_SPELLINGS.getOrDefault(name, name)));
    }

    /** The table has a file, style, title and singer on each line, and zero bytes that no text reader takes. */
    private static Optional<String> listed(Path recording) {
        Path table = recording.resolveSibling("../TONAS-Metadata.txt").normalize();
        if (!Files.isRegularFile(table)) {
            return Optional.empty();
        }
        String name = FolderListing.stem(String.valueOf(recording.getFileName()));
        try {
            return Files.readString(table, ISO_8859_1)
                    .replace("\0", "")
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(cells -> cells.length > SINGER_COLUMN
                            && FolderListing.stem(cells[0].strip()).endsWith(name))
                    .map(cells -> cells[SINGER_COLUMN].strip())
                    .findFirst();
        } catch (IOException e) {
            throw Inputs.unreadable(table, e);
        }
    }
}
