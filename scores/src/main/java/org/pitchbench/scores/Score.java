package org.pitchbench.scores;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pitchbench.SettingsException;

/** The scores, each with its key, label, unit and direction. The manual's page on scores defines them. */
public enum Score {
    F1("F1", Unit.FRACTION, Best.HIGHEST),
    GROSS_PITCH_ERROR("gross error", Unit.FRACTION, Best.ZERO),
    VOICING_DECISION_ERROR("voicing error", Unit.FRACTION, Best.ZERO),
    F0_FRAME_ERROR("frame error", Unit.FRACTION, Best.ZERO),
    RAW_PITCH_ACCURACY("raw pitch", Unit.FRACTION, Best.HIGHEST),
    RAW_CHROMA_ACCURACY("raw chroma", Unit.FRACTION, Best.HIGHEST),
    OVERALL_ACCURACY("overall accuracy", Unit.FRACTION, Best.HIGHEST),
    VOICING_RECALL("voicing recall", Unit.FRACTION, Best.HIGHEST),
    VOICING_FALSE_ALARM("voicing false alarm", Unit.FRACTION, Best.ZERO),
    OCTAVE_UP("octave up", Unit.FRACTION, Best.ZERO),
    OCTAVE_DOWN("octave down", Unit.FRACTION, Best.ZERO),
    FINE_BIAS_CENTS("fine bias", Unit.CENTS, Best.ZERO),
    FINE_SD_CENTS("fine SD", Unit.CENTS, Best.ZERO),
    FINE_MAE_CENTS("mean absolute error", Unit.CENTS, Best.ZERO),
    VOICING_PRECISION("voicing precision", Unit.FRACTION, Best.HIGHEST),
    VOICING_F1("voicing F1", Unit.FRACTION, Best.HIGHEST);

    private enum Unit {
        FRACTION,
        CENTS
    }

    private enum Best {
        HIGHEST,
        ZERO
    }

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String label;
    private final Unit unit;
    private final Best best;

    Score(String label, Unit unit, Best best) {
        this.label = label;
        this.unit = unit;
        this.best = best;
    }

    /**
     * The score with this {@link #key}.
     *
     * @throws SettingsException if there is none
     */
    public static Score named(String key) {
        List<String> keys = Arrays.stream(values()).map(Score::key).toList();
        if (!keys.contains(key)) {
            throw new SettingsException("there is no score '" + key + "'", "Choose from " + String.join(", ", keys));
        }
        return values()[keys.indexOf(key)];
    }

    /** The name in JSON, in CSV headers and on the command line. */
    public String key() {
        return key;
    }

    /** The name in words, without the unit. */
    public String label() {
        return label;
    }

    /** Whether it is a fraction in 0..1. Any other score is in cents. */
    public boolean isRate() {
        return unit == Unit.FRACTION;
    }

    /** A value of this score on a scale where more is better. */
    public double merit(double value) {
        return best == Best.HIGHEST ? value : -Math.abs(value);
    }
}
