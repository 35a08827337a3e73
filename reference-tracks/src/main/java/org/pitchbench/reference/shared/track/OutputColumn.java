package org.pitchbench.reference.shared.track;

import java.util.Arrays;
import java.util.Locale;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.internal.track.Formats;
import org.pitchbench.reference.internal.track.PitchUnit;

/** A column that a written track may be asked to have. An unvoiced row has 0 where a column needs a pitch. */
public enum OutputColumn {
    TIME,
    F0,
    CONFIDENCE,
    /** 1 or 0. */
    VOICED,
    /** Joins the voiced rows on either side by a straight line in log F0, and holds the first and the last. */
    F0_INTERPOLATED,
    /** The natural logarithm. */
    LOG_F0,
    LOG_F0_INTERPOLATED,
    /** With its fraction: 69 is 440 Hz. */
    MIDI,
    /** The nearest one, such as {@code A#4}; in an array, its MIDI number. */
    NOTE,
    /** From the nearest note, -50 to 50. */
    CENTS;

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a row's value depends on later rows. */
    public boolean isInterpolated() {
        return this == F0_INTERPOLATED || this == LOG_F0_INTERPOLATED;
    }

    /** @param interpolatedHz the row's value in {@link #interpolatedHz} */
    double value(Row row, double interpolatedHz) {
        double hz = isInterpolated() ? interpolatedHz : row.f0Hz();
        return switch (this) {
            case TIME -> row.timeSeconds();
            case CONFIDENCE -> row.confidence();
            case VOICED -> row.isVoiced() ? 1 : 0;
            case F0, F0_INTERPOLATED -> hz;
            case LOG_F0, LOG_F0_INTERPOLATED -> hz > 0 ? StrictMath.log(hz) : 0;
            case MIDI -> hz > 0 ? PitchUnit.midi(hz) : 0;
            case NOTE -> hz > 0 ? Math.rint(PitchUnit.midi(hz)) : 0;
            case CENTS -> hz > 0 ? 100 * (PitchUnit.midi(hz) - Math.rint(PitchUnit.midi(hz))) : 0;
        };
    }

    String text(Row row, double interpolatedHz) {
        double value = value(row, interpolatedHz);
        return switch (this) {
            case VOICED -> Decimals.fixed(value, 0);
            case NOTE -> row.isVoiced() ? Note.nameOf((int) value) : "";
            default -> Formats.value(value);
        };
    }

    /** F0 in every row, or 0 in every row if none is voiced. */
    static double[] interpolatedHz(Track track) {
        double[] hz = new double[track.size()];
        int last = -1;
        for (int row = 0; row < hz.length; row++) {
            if (track.isVoiced(row)) {
                hz[row] = track.f0Hz(row);
                for (int between = last + 1; between < row; between++) {
                    hz[between] = last < 0
                            ? hz[row]
                            : hz[last] * StrictMath.pow(hz[row] / hz[last], share(track, last, between, row));
                }
                last = row;
            }
        }
        Arrays.fill(hz, last + 1, hz.length, last < 0 ? 0 : hz[last]);
        return hz;
    }

    private static double share(Track track, int from, int at, int to) {
        double span = track.timeSeconds(to) - track.timeSeconds(from);
        return span > 0 ? (track.timeSeconds(at) - track.timeSeconds(from)) / span : 0;
    }
}
