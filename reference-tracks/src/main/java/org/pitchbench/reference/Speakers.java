package org.pitchbench.reference;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.reference.shared.corpus.Pairing;

/** Tells who speaks or sings in a recording, from the names of its files. */
final class Speakers {
    /** For the names of the references of FDA, PTDB-TUG, MIR-1K and MDB-stem-synth, where it is the artist. */
    private static final List<Pattern> PUBLIC_NAMES = List.of(
            Pattern.compile("^(rl|sb)\\d{3}\\."),
            Pattern.compile("^ref_([FM]\\d\\d)_"),
            Pattern.compile("^([^_]+)_\\d+_\\d+\\.pv$"),
            Pattern.compile("^([^_]+)_.*_STEM_\\d+\\.RESYN\\."));

    private Speakers() {}

    static @Nullable String of(Pairing.Pair pair, @Nullable Pattern stated) {
        if (stated != null) {
            return find(stated, pair.name());
        }
        String reference = String.valueOf((pair.f0() == null ? pair.audio() : pair.f0()).getFileName());
        for (Pattern pattern : PUBLIC_NAMES) {
            String speaker = find(pattern, reference);
            if (speaker != null) {
                return speaker;
            }
        }
        return null;
    }

    /** The first group that took part in the match, or the whole match. */
    private static @Nullable String find(Pattern pattern, String name) {
        Matcher match = pattern.matcher(name);
        if (!match.find()) {
            return null;
        }
        for (int group = 1; group <= match.groupCount(); group++) {
            if (match.group(group) != null) {
                return match.group(group);
            }
        }
        return match.group();
    }
}
