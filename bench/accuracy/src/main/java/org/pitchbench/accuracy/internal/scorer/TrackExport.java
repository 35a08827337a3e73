package org.pitchbench.accuracy.internal.scorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pitchbench.accuracy.internal.gate.Bounds.Measure;
import org.pitchbench.accuracy.shared.run.Scorer;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Writes each track that is scored to {@code VARIANT/CONDITION/CORPUS/RECORDING.csv} under a folder. */
public record TrackExport(Path folder) implements Scorer<Boolean> {
    private static final int LONGEST_NAME = 100;

    @Override
    public Optional<Measure<Boolean>> prepare(Trial trial) {
        return Optional.of((tracker, input, estimate) -> {
            Path file = folder.resolve(fileName(tracker.name()))
                    .resolve(fileName(trial.condition().name()))
                    .resolve(trial.corpus())
                    .resolve(trial.entry().name() + ".csv");
            // Where a tracker failed, an earlier run's track must not stand in.
            if (estimate.isPresent() || Files.exists(file)) {
                TrackFiles.write(file, estimate.orElse(Tracker.SILENT));
            }
            return Optional.empty();
        });
    }

    /** A name that any file system takes, and that no other variant or condition gets. */
    private static String fileName(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9.,=+-]|^\\.", "_");
        return plain.equals(name.replaceFirst(":", "_")) && plain.length() <= LONGEST_NAME
                ? plain
                : plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "-"
                        + new Digest().text(name).shortHex();
    }
}
