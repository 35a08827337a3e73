package org.pitchbench.engine.internal.contour;

import org.pitchbench.engine.Track;

/** A track's pitch at any time, whatever its hop. NaN stands for unvoiced. Immutable. */
public final class Contour {
    /** The step at which notes and vibrato are looked for. */
    public static final double STEP_SECONDS = 0.01;

    private static final double LEAST_REACH_SECONDS = 0.02;
    private static final double SEMITONES_PER_NEPER = 12 / StrictMath.log(2);
    private static final double A4_HZ = 440;
    private static final int A4_MIDI = 69;

    private final Track track;

    /** How far from its time a row holds. Beyond it lies a gap in a track that lists only its voiced rows. */
    private final double reachSeconds;

    public Contour(Track track) {
        double hop = Double.POSITIVE_INFINITY;
        for (int row = 1; row < track.size(); row++) {
            double step = track.timeSeconds(row) - track.timeSeconds(row - 1);
            hop = step > 0 && step < hop ? step : hop;
        }
        this.track = track;
        this.reachSeconds = Double.isFinite(hop) ? Math.max(hop, LEAST_REACH_SECONDS) : LEAST_REACH_SECONDS;
    }

    public static double midiOf(double hz) {
        return A4_MIDI + SEMITONES_PER_NEPER * StrictMath.log(hz / A4_HZ);
    }

    public static double hzOf(double midi) {
        return A4_HZ * StrictMath.exp((midi - A4_MIDI) / SEMITONES_PER_NEPER);
    }

    /** The first row at or after a time, or the number of rows. */
    public int rowFrom(double seconds) {
        int low = 0;
        for (int high = track.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (track.timeSeconds(middle) < seconds) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** On the line between two voiced rows, and otherwise as the nearest row has it. */
    public double hzAt(double seconds) {
        if (track.size() == 0) {
            return Double.NaN;
        }
        int after = Math.min(rowFrom(seconds), track.size() - 1);
        int before = Math.max(after - 1, 0);
        double since = seconds - track.timeSeconds(before);
        double until = track.timeSeconds(after) - seconds;
        int nearest = since < until ? before : after;
        if (!track.isVoiced(nearest) || Math.abs(track.timeSeconds(nearest) - seconds) > reachSeconds) {
            return Double.NaN;
        }
        boolean between = since > 0 && until > 0 && since + until <= 2 * reachSeconds;
        if (!between || !track.isVoiced(before) || !track.isVoiced(after)) {
            return track.f0Hz(nearest);
        }
        return (until * track.f0Hz(before) + since * track.f0Hz(after)) / (since + until);
    }

    public double midiAt(double seconds) {
        return midiOf(hzAt(seconds));
    }

    /** The pitch at every step from one time until another. */
    public double[] midiBetween(double startSeconds, double endSeconds) {
        double[] midi = new double[(int) Math.max(0, Math.round((endSeconds - startSeconds) / STEP_SECONDS))];
        for (int step = 0; step < midi.length; step++) {
            midi[step] = midiAt(startSeconds + step * STEP_SECONDS);
        }
        return midi;
    }
}
