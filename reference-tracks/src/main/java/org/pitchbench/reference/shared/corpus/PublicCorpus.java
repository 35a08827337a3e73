package org.pitchbench.reference.shared.corpus;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.internal.track.TonasSingers;

/** The public corpora, known by the names of their references. */
public enum PublicCorpus {
    FDA("(rl|sb)\\d{3}\\..*"),
    PTDB_TUG("ref_([FM]\\d\\d)_.*"),
    MIR_1K("([^_]+)_\\d+_\\d+\\.pv"),
    IKALA("\\d+_(?:chorus|verse)\\.pv", 60, 1100),
    VOCADITO("vocadito_\\d+_f0\\.csv", 60, 1100),
    /** MDB-stem-synth and MedleyDB-Pitch, from the double bass to the violin. The artist stands for the speaker. */
    MEDLEYDB("([^_]+)_.*_STEM_\\d+\\.(?:RESYN\\..*|csv)", 30, 2100),
    TONAS("(?:\\d+-[DM]\\d?_([^-.]+))?.*\\.f0\\.Corrected", 60, 1100),
    DAGSTUHL_CHOIRSET("DCS_.*_([SATB]\\d)_[A-Z]{3}\\.csv", 60, 1200),
    GUITARSET("(\\d\\d)_.*_solo\\.jams", 70, 1400);

    private final Pattern referenceName;
    private final double minHz;
    private final double maxHz;

    PublicCorpus(String referenceName) {
        this(referenceName, Settings.DEFAULT.minHz(), Settings.DEFAULT.maxHz());
    }

    /** The pattern's group, if it has one, is the speaker. */
    PublicCorpus(String referenceName, double minHz, double maxHz) {
        this.referenceName = Pattern.compile(referenceName);
        this.minHz = minHz;
        this.maxHz = maxHz;
    }

    private Matcher match(Pairing.Pair pair) {
        return referenceName.matcher(String.valueOf((pair.f0() == null ? pair.audio() : pair.f0()).getFileName()));
    }

    private static Optional<PublicCorpus> of(Pairing.Pair pair) {
        return Stream.of(values())
                .filter(corpus -> corpus.match(pair).matches())
                .findFirst();
    }

    /** The range of the public corpus that all these recordings are from, or else the default. */
    public static Settings settings(List<Pairing.Pair> pairs) {
        List<Optional<PublicCorpus>> origins =
                pairs.stream().map(PublicCorpus::of).distinct().toList();
        return origins.size() != 1
                ? Settings.DEFAULT
                : origins.get(0)
                        .map(corpus -> Settings.DEFAULT.withRange(corpus.minHz, corpus.maxHz))
                        .orElse(Settings.DEFAULT);
    }

    static Optional<String> speaker(Pairing.Pair pair) {
        return of(pair).flatMap(corpus -> {
            Matcher match = corpus.match(pair);
            Optional<String> named =
                    match.matches() && match.groupCount() > 0 ? Optional.ofNullable(match.group(1)) : Optional.empty();
            return corpus == TONAS ? TonasSingers.of(pair.audio(), named) : named;
        });
    }

    /** MIR-1K and iKala have the accompaniment on the left and the voice on the right. */
    static boolean hasVoiceOnTheRight(Pairing.Pair pair) {
        return pair.f0() != null && pair.f0().toString().endsWith(".pv");
    }
}
