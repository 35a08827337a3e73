package org.pitchbench.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.corpus.RecordingSetup;

/**
 * Records what made the tracks in a folder. Each line digests one track with its recording, tracker and options, so a
 * change in any of them, or a line that was cut short, only means that the track is made again. Thread-safe.
 */
final class TrackLog {
    private static final String VERSION = "1 ";

    private final Path file;
    private final RecordingTracker tracker;
    private final String code;
    private final Set<String> lines = ConcurrentHashMap.newKeySet();

    TrackLog(Path folder, RecordingTracker tracker) {
        this.file = folder.resolve(".pitchbench-tracks");
        this.tracker = tracker;
        Backend backend = tracker.estimator().backend();
        Digest digest =
                new Digest().text(backend.description()).text(backend.version().orElse(""));
        backend.files().forEach(digest::content);
        this.code = digest.hex();
        try {
            if (Files.exists(file)) {
                lines.addAll(Files.readAllLines(file, ISO_8859_1));
            }
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    boolean isDone(Path input, RecordingSetup setup, Path output) {
        return Files.isRegularFile(output) && lines.contains(line(input, setup, output));
    }

    void add(Path input, RecordingSetup setup, Path output) {
        try {
            if (Files.isRegularFile(output)) {
                String line = line(input, setup, output);
                if (lines.add(line)) {
                    Files.writeString(file, line + "\n", CREATE, APPEND);
                }
            }
        } catch (IOException e) {
            throw new InputException(file, "cannot be written", "Check its permissions and the free space", e);
        }
    }

    private String line(Path input, RecordingSetup setup, Path output) {
        File recording = input.toFile();
        return VERSION
                + new Digest()
                        .text(code)
                        .text(tracker.recipe(setup))
                        .text(recording.getName() + " " + recording.length() + " " + recording.lastModified())
                        .content(output)
                        .shortHex();
    }
}
