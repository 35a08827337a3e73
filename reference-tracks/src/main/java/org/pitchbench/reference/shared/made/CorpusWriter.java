package org.pitchbench.reference.shared.made;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import org.pitchbench.reference.shared.track.MarkFiles;

/** Writes a corpus that reads back with the same samples and the same references. Thread-safe. */
public final class CorpusWriter {
    private final Path folder;
    private final Path propertiesFile;
    private final String properties;

    /**
     * Checks the folder, and writes nothing yet. It must be new or empty, or hold a corpus that was made in the same
     * way, so that one {@code corpus.properties} is true of every file in it.
     *
     * @param provenance the properties that say how the corpus was made
     */
    public CorpusWriter(Path folder, Settings settings, @Nullable Pattern speaker, Map<String, String> provenance) {
        this.folder = folder;
        propertiesFile = folder.resolve(CorpusProperties.FILE_NAME);
        StringBuilder text = new StringBuilder();
        if (settings.hasMinHz()) {
            append(text, "min", Decimals.shortest(settings.minHz()));
        }
        if (settings.hasMaxHz()) {
            append(text, "max", Decimals.shortest(settings.maxHz()));
        }
        if (speaker != null) {
            append(text, "speaker", speaker.pattern());
        }
        provenance.forEach((key, value) -> append(text, key, value));
        properties = text.toString();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new SettingsException(folder + " is a file, but a corpus needs a folder", "Give -o a folder");
        }
        if (Files.exists(folder) && !FolderListing.of(folder).files().isEmpty() && !wasMadeAlike()) {
            throw new SettingsException(
                    folder + " already holds files that were not made in this way", "Give -o a new or empty folder");
        }
    }

    private static void append(StringBuilder text, String key, String value) {
        text.append(key)
                .append('=')
                .append(Inputs.printable(value).replace("\\", "\\\\"))
                .append('\n');
    }

    private boolean wasMadeAlike() {
        try {
            return Files.readString(propertiesFile).equals(properties);
        } catch (IOException e) {
            return false;
        }
    }

    /** Refuses an output folder that holds an input, or that lies in one and would become part of it. */
    public static void refuseOverlap(Collection<Path> inputs, Path output) {
        Path realOutput = FolderListing.realPath(output);
        for (Path input : inputs) {
            Path realInput = FolderListing.realPath(input);
            if (realInput.startsWith(realOutput) || realOutput.startsWith(realInput)) {
                throw new SettingsException(
                        "the output " + output + " overlaps the input " + input, "Give -o a folder apart from it");
            }
        }
    }

    /**
     * Writes one recording. It comes last, so that an interrupted run leaves a smaller corpus that still says how it
     * was made, and a reference that may not be replaced keeps its recording.
     */
    public void write(String name, Labelled labelled) {
        writeProperties();
        labelled.reference()
                .ifPresent(track -> WholeFile.writeText(folder.resolve(name + ".f0.csv"), out -> write(out, track)));
        labelled.closureSeconds()
                .ifPresent(seconds -> MarkFiles.write(
                        folder.resolve(name + ".gci.csv"),
                        seconds,
                        labelled.audio().durationSeconds()));
        WavWriter.writeFloat(folder.resolve(name + ".wav"), labelled.audio());
    }

    /** Call it before {@link #write}. The columns are fewer than an estimate's, so that they do not pass for one. */
    public void writeNotes(String name, List<Note> notes) {
        writeProperties();
        WholeFile.writeString(
                folder.resolve(name + ".notes.csv"),
                notes.stream()
                        .map(note -> Decimals.shortest(note.onsetSeconds()) + ","
                                + Decimals.shortest(note.offsetSeconds()) + "," + Decimals.shortest(note.f0Hz()) + "\n")
                        .collect(Collectors.joining("", "onset,offset,f0\n", "")));
    }

    private synchronized void writeProperties() {
        if (!Files.exists(propertiesFile)) {
            WholeFile.writeString(propertiesFile, properties);
        }
    }

    /** A reference has no use for a track's confidence and guess, and keeps every digit that it was read with. */
    private static void write(Writer out, Track reference) throws IOException {
        out.write("time,f0");
        for (String column : reference.columns()) {
            out.append(',').append(column.replaceAll("^-|[^\\p{L}\\p{N}-]", "_"));
        }
        for (int row = 0; row < reference.size(); row++) {
            out.append('\n').append(Decimals.shortest(reference.timeSeconds(row)));
            out.append(',').append(Decimals.shortest(reference.f0Hz(row)));
            for (int column = 0; column < reference.columns().size(); column++) {
                out.append(',').append(Decimals.shortest(reference.column(row, column)));
            }
        }
        out.append('\n');
    }
}
