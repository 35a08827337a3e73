package org.pitchbench.reference.shared.track;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.audio.AudioInputs;

/** The formats that tracks are written in, each with its extensions, the usual one first. */
public enum TrackFormat {
    CSV(".csv", ".lab"),
    MIREX(".txt", ".mirex", ".tsv"),
    PITCHTIER(".PitchTier"),
    JAMS(".jams", ".json"),
    EST(".est", ".f0"),
    NPY(".npy");

    /** CSV under one of these names would be misread, here or by the program that owns the name. */
    private static final List<String> NEVER_WRITTEN = List.of(
            ".f0ref",
            ".pv",
            ".f0.corrected",
            ".fx",
            ".pitch",
            ".pointprocess",
            ".textgrid",
            ".pm",
            ".xlsx",
            ".png",
            ".svg");

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> extensions;

    TrackFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The format that a file's extension selects, or CSV if it selects none. */
    public static TrackFormat forOutput(Path file) {
        if (hasExtension(file, NEVER_WRITTEN) || AudioInputs.isNamedAsAudio(file)) {
            throw new SettingsException(
                    "a track cannot be written as " + file, "End the name in one of " + usualExtensions());
        }
        return Stream.of(values())
                .filter(format -> hasExtension(file, format.extensions))
                .findFirst()
                .orElse(CSV);
    }

    /** A warning if a file's extension promises something else than this format. */
    public Optional<String> misnamed(Path file) {
        return hasExtension(file, extensions)
                        || String.valueOf(file.getFileName()).lastIndexOf('.') <= 0
                ? Optional.empty()
                : Optional.of(file + ": is written as " + name() + ", whatever its extension says. The formats are "
                        + usualExtensions() + ".");
    }

    private static String usualExtensions() {
        return Stream.of(values()).map(TrackFormat::extension).collect(Collectors.joining(", "));
    }

    static boolean hasExtension(Path file, List<String> extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith(extension.toLowerCase(Locale.ROOT)));
    }

    /** The usual one, with its dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** Whether a row can be written before the rest are known. */
    public boolean streams() {
        return this == CSV || this == MIREX;
    }

    /** Whether it is an array of bytes, which cannot be printed. */
    public boolean isBinary() {
        return this == NPY;
    }
}
