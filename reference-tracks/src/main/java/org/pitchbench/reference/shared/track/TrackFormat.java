package org.pitchbench.reference.shared.track;

import static java.util.stream.Collectors.joining;
import static org.pitchbench.reference.shared.track.Extension.Kind.ANNOTATION;
import static org.pitchbench.reference.shared.track.Extension.Kind.F0;
import static org.pitchbench.reference.shared.track.Extension.Kind.OTHER;
import static org.pitchbench.reference.shared.track.Extension.Kind.TABLE;
import static org.pitchbench.reference.shared.track.Extension.Kind.TEXT;
import static org.pitchbench.reference.shared.track.Extension.Kind.UNREAD;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.audio.AudioInputs;

/** The one list of track formats. A new format is a line here, and a class that reads or writes it. */
public enum TrackFormat {
    CSV(Codec.table(TABLE.of(".csv"), OTHER.of(".lab")).writtenByRow()),
    MIREX(Codec.table(TEXT.of(".txt"), TEXT.of(".mirex"), TABLE.of(".tsv")).writtenByRow()),
    BARE_COLUMN(Codec.table(F0.of(".f0ref"), F0.of(".pv"))),
    TONAS(Codec.of(TonasFiles::recognises, TonasFiles::read, TonasFiles.EXTENSION)),
    SVL(Codec.of(SvlFiles::recognises, SvlFiles::read, ANNOTATION.of(".svl"))),
    XMG(Codec.of(XmgFiles::recognises, XmgFiles::read, F0.of(".fx"))),
    PITCHTIER(Codec.of(PraatFiles::recognises, (file, options) -> PraatFiles.readTrack(file), F0.of(".PitchTier"))
            .writtenBy(PraatFiles::writePitchTier)),
    PITCH(Codec.of(PraatFiles::recognises, (file, options) -> PraatFiles.readTrack(file), F0.of(".Pitch"))),
    JAMS(Codec.of(JamsFiles::recognises, JamsFiles::read, ANNOTATION.of(".jams"), OTHER.of(".json"))
            .writtenBy(JamsFiles::write)),
    EST(Codec.of(EstFiles::recognises, (file, options) -> EstFiles.readTrack(file), ANNOTATION.of(".est"), F0.of(".f0"))
            .writtenBy((out, track, durationSeconds) -> EstFiles.writeTrack(out, track))),
    NPY(Codec.array(NpyFiles::write, UNREAD.of(".npy")));

    /** CSV under one of these names would be misread, here or by the program that owns the name. */
    private static final List<String> NEVER_WRITTEN =
            List.of(".pointprocess", ".textgrid", ".pm", ".xlsx", ".png", ".svg");

    @SuppressWarnings("ImmutableEnumChecker") // a record of functions and an unmodifiable list
    final Codec codec;

    TrackFormat(Codec codec) {
        this.codec = codec;
    }

    /** The formats that tracks can be written in. */
    public static List<TrackFormat> written() {
        return Stream.of(values())
                .filter(format -> format.streams() || format.isBinary() || format.codec.writer() != null)
                .toList();
    }

    /** The format that a file's extension names, if any. */
    static Optional<TrackFormat> named(Path file) {
        return Stream.of(values())
                .filter(format -> format.codec.extensions().stream().anyMatch(extension -> extension.ends(file)))
                .findFirst();
    }

    /** The format that a file's extension selects, or CSV if it selects none. */
    public static TrackFormat forOutput(Path file) {
        TrackFormat format = named(file).orElse(CSV);
        boolean onlyRead = !written().contains(format);
        if ((onlyRead && format.codec.extensions().get(0).kind() == F0)
                || hasExtension(file, NEVER_WRITTEN)
                || AudioInputs.isNamedAsAudio(file)) {
            throw new SettingsException(
                    "a track cannot be written as " + file,
                    "End the name in one of "
                            + written().stream().map(TrackFormat::extension).collect(joining(", ")));
        }
        return onlyRead ? CSV : format;
    }

    /** A warning if a file's extension promises something else than this format. */
    public Optional<String> misnamed(Path file) {
        boolean fits = named(file)
                .map(this::equals)
                .orElse(String.valueOf(file.getFileName()).lastIndexOf('.') <= 0);
        return fits
                ? Optional.empty()
                : Optional.of(file + ": is written as " + name() + ", whatever its extension says. The formats are "
                        + written().stream().map(TrackFormat::extension).collect(joining(", ")) + ".");
    }

    static boolean hasExtension(Path file, List<String> extensions) {
        return extensions.stream().anyMatch(extension -> OTHER.of(extension).ends(file));
    }

    /** The usual one, with its dot. */
    public String extension() {
        return codec.extensions().get(0).text();
    }

    /** Whether a row can be written before the rest are known. */
    public boolean streams() {
        return codec.streams();
    }

    /** Whether it is an array of bytes, which cannot be printed. */
    public boolean isBinary() {
        return codec.arrayWriter() != null;
    }
}
