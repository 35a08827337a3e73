package org.pitchbench.reference.shared.track;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.decode.AudioFiles;

/** The formats that tracks are written in. */
public enum TrackFormat {
    CSV(".csv"),
    MIREX(".txt", ".mirex", ".tsv"),
    PITCHTIER(".PitchTier"),
    EST(".est", ".f0"),
    JAMS(".jams", ".json");

    /** CSV under one of these names would be misread, here or by the program that owns the name. */
    private static final List<String> NEVER_WRITTEN =
            List.of(".pitch", ".pointprocess", ".textgrid", ".pm", ".pv", ".f0ref", ".fx", ".xlsx", ".png", ".svg");

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> extensions;

    TrackFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The format that a file's extension selects, or CSV if it selects none. */
    public static TrackFormat forOutput(Path file) {
        for (TrackFormat format : values()) {
            if (hasExtension(file, format.extensions)) {
                return format;
            }
        }
        if (hasExtension(file, NEVER_WRITTEN) || AudioFiles.isNamedAsAudio(file)) {
            throw new SettingsException(
                    "a track cannot be written as " + file, "End the name in .csv, .txt, .PitchTier, .est or .jams");
        }
        return CSV;
    }

    static boolean hasExtension(Path file, List<String> extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (String extension : extensions) {
            if (name.endsWith(extension.toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    /** The usual one, with its dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** Whether a row can be written before the rest are known. */
    public boolean streams() {
        return this == CSV || this == MIREX;
    }
}
