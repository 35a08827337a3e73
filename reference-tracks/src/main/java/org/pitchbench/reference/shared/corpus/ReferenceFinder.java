package org.pitchbench.reference.shared.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.reference.internal.track.MidiFiles;
import org.pitchbench.reference.internal.track.NoteTable;
import org.pitchbench.reference.internal.track.OwnOutput;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;
import org.pitchbench.reference.shared.track.MarkFiles;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Tells whether a lone file would be read as a reference. It lists each folder once. Thread-safe. */
public final class ReferenceFinder {
    /** With a hop, a bare column of values is a track too. */
    private static final ReadOptions ANY_HOP = ReadOptions.DEFAULT.withHopMs(10);

    private final Map<Path, Set<String>> recordingsByFolder = new ConcurrentHashMap<>();

    /** Another's track is one wherever it lies. One of ours is one only where a corpus would pair it. */
    public boolean isReference(Path file) {
        boolean named = Pairing.isSurelyReference(file);
        if (file.toFile().length() == 0) {
            return false;
        }
        return switch (OwnOutput.of(file)) {
            case NO ->
                named
                        || hasRecording(file)
                        || MidiFiles.isNamed(file)
                        || file.toString().toLowerCase(Locale.ROOT).endsWith(".textgrid")
                        || NoteTable.recognises(file)
                        || holdsTrack(file);
            case PERHAPS_AN_ESTIMATE -> hasRecording(file);
            case AN_ESTIMATE -> named && hasRecording(file);
        };
    }

    public static boolean holdsTrack(Path file) {
        try {
            TextFile text = TextFile.read(file);
            return MarkFiles.holdsMarks(text) || TrackFiles.read(file, ANY_HOP).size() > 0;
        } catch (InputException e) {
            return false;
        }
    }

    private boolean hasRecording(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Set<String> recordings = recordingsByFolder.computeIfAbsent(absolute.getParent(), folder -> {
            Set<String> keys = new HashSet<>();
            collect(Objects.requireNonNull(folder.getRoot()), folder, 0, keys);
            return keys;
        });
        return Pairing.recordingKeysOf(absolute).anyMatch(recordings::contains);
    }

    /** Goes down to each folder whose path is the wanted one's, but for folders that only name a kind of file. */
    private static void collect(Path here, Path wanted, int depth, Set<String> keys) {
        if (depth < wanted.getNameCount()
                && Pairing.isKindFolder(wanted.getName(depth).toString())) {
            collect(here, wanted, depth + 1, keys);
            return;
        }
        if (depth < wanted.getNameCount()) {
            collect(here.resolve(wanted.getName(depth)), wanted, depth + 1, keys);
        }
        for (Path path : children(here)) {
            if (Pairing.isKindFolder(String.valueOf(path.getFileName()))) {
                collect(path, wanted, depth, keys);
            } else if (depth == wanted.getNameCount() && AudioInputs.isNamedAsAudio(path)) {
                keys.add(Pairing.recordingKey(path));
            }
        }
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
