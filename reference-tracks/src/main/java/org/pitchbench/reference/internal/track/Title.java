package org.pitchbench.reference.internal.track;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.TextFile;

/** The title of a column, as words: {@code Time (ms)}, {@code time_ms} and {@code timeMs} are the same. */
record Title(String text, List<String> words) {
    /** What a column may hold, with the words that name it, the likeliest first. */
    enum Role {
        TIME("time", "times", "timestamp", "t", "zeit", "temps", "tiempo", "seconds", "sec", "s", "ms", "milliseconds"),
        F0("f0", "frequency", "freq", "frequencies", "frequenz", "pitch", "hz", "khz", "value", "midi"),
        CONFIDENCE("confidence", "conf", "periodicity", "probability", "prob"),
        VOICING("voiced", "voicing", "vuv"),
        GUESS("guess"),
        WEIGHT("weight");

        @SuppressWarnings("ImmutableEnumChecker") // List.of
        private final List<String> names;

        Role(String... names) {
            this.names = List.of(names);
        }
    }

    private static final Map<String, Double> UNITS_PER_SECOND = Map.of(
            "s",
            1.0,
            "sec",
            1.0,
            "secs",
            1.0,
            "second",
            1.0,
            "seconds",
            1.0,
            "ms",
            1e3,
            "msec",
            1e3,
            "millis",
            1e3,
            "milliseconds",
            1e3,
            "us",
            1e6);
    private static final Set<String> FILLERS = Set.of("in", "is", "flag", "fundamental", "hertz");

    /** These need a rate or a reference that the file does not give. */
    private static final Set<String> UNUSABLE_UNITS = Set.of(
            "min",
            "minutes",
            "frame",
            "frames",
            "sample",
            "samples",
            "ns",
            "st",
            "semitone",
            "semitones",
            "cent",
            "cents",
            "mel",
            "erb",
            "bark",
            "log",
            "ln");

    static Title of(String text) {
        String spaced = text.replaceAll("(?<=[a-z]{2})(?=[A-Z])|(?<=[fF]0)(?=[A-Za-z])", " ")
                .replaceAll("[\u00B5\u03BC\uFFFD]s", "us")
                .toLowerCase(Locale.ROOT);
        return new Title(
                text,
                Arrays.stream(spaced.split("[^\\p{L}\\p{N}]+"))
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    /** Whether the title says this, perhaps with a unit, and nothing else. */
    boolean names(Role role) {
        return mentions(role)
                && words.stream()
                        .allMatch(word -> role.names.contains(word)
                                || FILLERS.contains(word)
                                || (role == Role.TIME && UNITS_PER_SECOND.containsKey(word))
                                || (role == Role.CONFIDENCE
                                        && (Role.VOICING.names.contains(word) || word.equals("pitch"))));
    }

    boolean mentions(Role role) {
        return words.stream().anyMatch(role.names::contains);
    }

    private int rank(Role role) {
        int place = words.stream()
                .mapToInt(role.names::indexOf)
                .filter(at -> at >= 0)
                .min()
                .orElseThrow();
        return names(role) ? place : role.names.size();
    }

    /** The column with this role. Only time and F0 may be named among other words, as in {@code Praat F0}. */
    static OptionalInt find(TextFile file, List<Title> titles, Role role) {
        boolean loosely = role == Role.TIME || role == Role.F0;
        int best = -1;
        int rival = -1;
        for (int column = 0; column < titles.size(); column++) {
            Title title = titles.get(column);
            if (loosely ? title.mentions(role) : title.names(role)) {
                int order = best < 0 ? -1 : title.rank(role) - titles.get(best).rank(role);
                rival = order == 0 ? column : order < 0 ? -1 : rival;
                best = order < 0 ? column : best;
            }
        }
        if (rival >= 0) {
            throw file.refusal(
                    "either " + Inputs.quote(titles.get(best).text) + " or " + Inputs.quote(titles.get(rival).text)
                            + " could be the " + role.names.get(0) + " column",
                    "Title just one of them '" + role.names.get(0) + "'");
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** NaN if the title has no unit of time. */
    double unitsPerSecond(TextFile file) {
        refuseUnusableUnit(file, "seconds or ms");
        return words.stream()
                .filter(UNITS_PER_SECOND::containsKey)
                .mapToDouble(word -> UNITS_PER_SECOND.getOrDefault(word, 1.0))
                .max()
                .orElse(Double.NaN);
    }

    PitchUnit pitchUnit(TextFile file) {
        if (words.contains("midi")) {
            return PitchUnit.MIDI;
        }
        refuseUnusableUnit(file, "Hz or MIDI numbers");
        return words.contains("khz") ? PitchUnit.KILOHERTZ : PitchUnit.HERTZ;
    }

    private void refuseUnusableUnit(TextFile file, String usable) {
        // "Frame time" has no unit.
        if (words.stream().anyMatch(UNUSABLE_UNITS::contains) && !words.equals(List.of("frame", "time"))) {
            throw file.refusal("the unit of the column " + Inputs.quote(text) + " is not known", "Give " + usable);
        }
    }
}
