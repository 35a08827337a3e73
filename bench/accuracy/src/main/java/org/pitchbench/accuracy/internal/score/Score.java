package org.pitchbench.accuracy.internal.score;

import static org.pitchbench.accuracy.internal.score.Count.BOTH_VOICED;
import static org.pitchbench.accuracy.internal.score.Count.ESTIMATE_VOICED;
import static org.pitchbench.accuracy.internal.score.Count.FINE_ABSOLUTE_CENTS;
import static org.pitchbench.accuracy.internal.score.Count.FINE_CENTS;
import static org.pitchbench.accuracy.internal.score.Count.FINE_SQUARED_CENTS;
import static org.pitchbench.accuracy.internal.score.Count.FRAMES;
import static org.pitchbench.accuracy.internal.score.Count.GROSS;
import static org.pitchbench.accuracy.internal.score.Count.HITS;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_CHROMA_RIGHT;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_FALSE_ALARMS;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_FRAMES;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_PITCH_RIGHT;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_RECALLED;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_RECALLED_AND_RIGHT;
import static org.pitchbench.accuracy.internal.score.Count.MELODY_VOICED;
import static org.pitchbench.accuracy.internal.score.Count.REFERENCE_VOICED;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.pitchbench.SettingsException;
import org.pitchbench.reports.internal.data.Scores;

/** The scores, each a pure function of counts. One whose denominator is empty is undefined, never 0. */
public enum Score {
    F1,
    GROSS_PITCH_ERROR,
    VOICING_DECISION_ERROR,
    F0_FRAME_ERROR,
    RAW_PITCH_ACCURACY,
    RAW_CHROMA_ACCURACY,
    OVERALL_ACCURACY,
    VOICING_RECALL,
    VOICING_FALSE_ALARM,
    OCTAVE_UP,
    OCTAVE_DOWN,
    FINE_BIAS_CENTS,
    FINE_SD_CENTS,
    FINE_MAE_CENTS;

    /** The number of scored frames, which stands after the scores in a {@link #row}. */
    public static final String FRAMES_KEY = "frames";

    public static Score named(String key) {
        List<String> keys = Arrays.stream(values()).map(Score::key).toList();
        if (!keys.contains(key)) {
            throw new SettingsException("there is no score '" + key + "'", "Choose from " + String.join(", ", keys));
        }
        return values()[keys.indexOf(key)];
    }

    /** Every score that is defined, by key, in this order. */
    public static Map<String, Double> all(Counts counts) {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (Score score : values()) {
            score.of(counts).ifPresent(value -> scores.put(score.key(), value));
        }
        return scores;
    }

    /** Every score as reports hold them. */
    public static Scores row(Counts counts) {
        Map<String, Double> scores = new LinkedHashMap<>();
        for (Score score : values()) {
            scores.put(score.key(), score.orNaN(counts));
        }
        scores.put(FRAMES_KEY, counts.get(FRAMES));
        return new Scores(scores);
    }

    public OptionalDouble of(Counts c) {
        return switch (this) {
            case F1 -> ratio(2 * c.get(HITS), c.get(REFERENCE_VOICED) + c.get(ESTIMATE_VOICED));
            case GROSS_PITCH_ERROR -> ratio(c.get(GROSS), c.get(BOTH_VOICED));
            case VOICING_DECISION_ERROR -> ratio(wrongVoicing(c), c.get(FRAMES));
            case F0_FRAME_ERROR -> ratio(wrongVoicing(c) + c.get(GROSS), c.get(FRAMES));
            case RAW_PITCH_ACCURACY -> ratio(c.get(MELODY_PITCH_RIGHT), c.get(MELODY_VOICED));
            case RAW_CHROMA_ACCURACY -> ratio(c.get(MELODY_CHROMA_RIGHT), c.get(MELODY_VOICED));
            case OVERALL_ACCURACY ->
                ratio(
                        c.get(MELODY_RECALLED_AND_RIGHT) + melodyUnvoiced(c) - c.get(MELODY_FALSE_ALARMS),
                        c.get(MELODY_FRAMES));
            case VOICING_RECALL -> ratio(c.get(MELODY_RECALLED), c.get(MELODY_VOICED));
            case VOICING_FALSE_ALARM -> ratio(c.get(MELODY_FALSE_ALARMS), melodyUnvoiced(c));
            case OCTAVE_UP -> ratio(c.get(Count.OCTAVE_UP), c.get(BOTH_VOICED));
            case OCTAVE_DOWN -> ratio(c.get(Count.OCTAVE_DOWN), c.get(BOTH_VOICED));
            case FINE_BIAS_CENTS -> ratio(c.get(FINE_CENTS), fineFrames(c));
            case FINE_SD_CENTS -> fineDeviation(c);
            case FINE_MAE_CENTS -> ratio(c.get(FINE_ABSOLUTE_CENTS), fineFrames(c));
        };
    }

    /** The score as reports hold it, with NaN for undefined. */
    public double orNaN(Counts counts) {
        return of(counts).orElse(Double.NaN);
    }

    /** The name in JSON, in CSV headers and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a fraction in 0..1, rather than cents. */
    public boolean isRate() {
        return !name().endsWith("_CENTS");
    }

    /** A value of this score on a scale where more is better. */
    public double merit(double value) {
        return switch (this) {
            case F1, RAW_PITCH_ACCURACY, RAW_CHROMA_ACCURACY, OVERALL_ACCURACY, VOICING_RECALL -> value;
            default -> -Math.abs(value);
        };
    }

    private static double wrongVoicing(Counts c) {
        return c.get(REFERENCE_VOICED) + c.get(ESTIMATE_VOICED) - 2 * c.get(BOTH_VOICED);
    }

    private static double melodyUnvoiced(Counts c) {
        return c.get(MELODY_FRAMES) - c.get(MELODY_VOICED);
    }

    private static double fineFrames(Counts c) {
        return c.get(BOTH_VOICED) - c.get(GROSS);
    }

    private static OptionalDouble fineDeviation(Counts c) {
        double frames = fineFrames(c);
        if (frames == 0) {
            return OptionalDouble.empty();
        }
        double mean = c.get(FINE_CENTS) / frames;
        return OptionalDouble.of(Math.sqrt(Math.max(0, c.get(FINE_SQUARED_CENTS) / frames - mean * mean)));
    }

    private static OptionalDouble ratio(double part, double whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(part / whole);
    }
}
