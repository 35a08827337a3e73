package org.pitchbench.reference.shared.track;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.reference.shared.track.Extension.Kind;

/** What a file's name says about the track in it, going by the extensions in {@link TrackFormat}. */
public final class TrackNames {
    private static final String F0_MARK = ".f0";

    /** Sonic Annotator adds its plugin's names to a file's, as in {@code _vamp_pyin_pyin_smoothedpitchtrack}. */
    private static final String VAMP_MARK = "_vamp_[^/]*_(?:smoothedpitchtrack|f0|melody|frequency)";

    private static final List<Extension> EXTENSIONS = Stream.of(TrackFormat.values())
            .flatMap(format -> format.codec.extensions().stream())
            .sorted(Comparator.comparing(Extension::kind))
            .toList();

    /** The lower-case endings that only an F0 track has, in order of preference. */
    public static final List<String> F0_ENDINGS = Stream.of(
                    endings(Kind.TABLE, Kind.TEXT).map(ending -> F0_MARK + ending),
                    Stream.of("_f0.csv"),
                    endings(Kind.F0),
                    endings(Kind.ANNOTATION, Kind.OTHER).map(ending -> F0_MARK + ending))
            .flatMap(endings -> endings)
            .toList();

    /** The lower-case endings of files that may hold a track or anything else, in order of preference. */
    public static final List<String> PLAIN_ENDINGS =
            endings(Kind.ANNOTATION, Kind.TABLE, Kind.TEXT).toList();

    private static final Pattern TRACK_NAME =
            Pattern.compile("(?is)(.+?)(?:" + Pattern.quote(F0_MARK) + "|" + VAMP_MARK + ")?(?:"
                    + endings(Kind.F0, Kind.ANNOTATION, Kind.TABLE, Kind.TEXT, Kind.OTHER)
                            .map(Pattern::quote)
                            .collect(joining("|"))
                    + ")");

    private TrackNames() {}

    private static Stream<String> endings(Kind... kinds) {
        return EXTENSIONS.stream()
                .filter(extension -> List.of(kinds).contains(extension.kind()))
                .map(Extension::lowerCase);
    }

    /** The name of a track file's recording, or empty if the name is no track's. */
    public static Optional<String> recordingOf(String trackName) {
        Matcher name = TRACK_NAME.matcher(trackName);
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }
}
