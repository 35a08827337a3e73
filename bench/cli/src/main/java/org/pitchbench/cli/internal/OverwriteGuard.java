package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.pitchbench.SettingsException;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.ReferenceFinder;
import org.pitchbench.reports.shared.RunFolder;

/** Keeps a command from replacing what it could not make again: a reference, or another command's run. */
final class OverwriteGuard implements Consumer<Path> {
    private static final String REMEDY = "Choose another output, or add --overwrite";

    private final String command;
    private final ReferenceFinder references = new ReferenceFinder();

    OverwriteGuard(String command) {
        this.command = command;
    }

    @Override
    public void accept(Path file) {
        Path real = FolderListing.realPath(file);
        // A run's results can be large, and trying each reader on them would cost time and memory.
        if (!RunFolder.isRunJson(file) && (references.isReference(file) || references.isReference(real))) {
            throw new SettingsException(file + " would be read as a reference, so it is not replaced", REMEDY);
        }
        RunFolder.commandOf(file)
                .filter(earlier -> Pitchbench.COMMANDS.contains(earlier) && !earlier.equals(command))
                .ifPresent(earlier -> {
                    throw new SettingsException(
                            file.getParent() + " holds the report of '" + earlier + "', so it is not replaced", REMEDY);
                });
    }
}
