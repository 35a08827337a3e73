package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.Optional;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Truth;

/** Tells wrong voicing that clings to one edge of the notes, which is a fault of timing, from the rest. */
public final class NoteEdges implements Serializable {
    private static final long serialVersionUID = 1;

    /** A run of wrong frames touches neither change of voicing, the one before it, the one after it, or both. */
    private static final int AFTER_CHANGE = 1;

    private static final int BEFORE_CHANGE = 2;
    private static final int PLACES = 4;

    private static final int FRAMES = 0;
    private static final int RUNS = 1;
    private static final int MS = 2;

    /** A threshold that is off errs at both edges, though more at a note's slow decay. */
    private static final double LOPSIDED = 4;

    private static final int LEAST_RUNS = 3;

    /** A longer run, such as hum through a pause, touches an edge only by the way. */
    private static final double LONGEST_SECONDS = 0.6;

    /**
     * The edge that holds most of one kind of wrong voicing.
     *
     * @param late whether the estimate changes its voicing after the reference does
     * @param share of the frames with that error
     */
    public record Edge(boolean late, double share, long meanMs) {}

    private final Bins falseAlarms = new Bins(PLACES, 3);
    private final Bins misses = new Bins(PLACES, 3);

    void count(Truth truth, FrameError[] errors) {
        for (int first = 0, end = 0; first < errors.length; first = end) {
            while (end < errors.length && errors[end] == errors[first]) {
                end++;
            }
            if (errors[first] == FrameError.FALSE_ALARM || errors[first] == FrameError.MISSED) {
                int place = (changesAt(truth, first) ? AFTER_CHANGE : 0) + (changesAt(truth, end) ? BEFORE_CHANGE : 0);
                double seconds = place == AFTER_CHANGE
                        ? truth.seconds(end - 1) - truth.seconds(first - 1)
                        : truth.seconds(Math.min(end, errors.length - 1)) - truth.seconds(first);
                place = seconds > LONGEST_SECONDS ? 0 : place;
                Bins bins = of(errors[first]);
                bins.add(place, FRAMES, end - first);
                bins.add(place, RUNS, 1);
                bins.add(place, MS, Math.round(1000 * seconds));
            }
        }
    }

    private static boolean changesAt(Truth truth, int frame) {
        return frame > 0
                && frame < truth.frames()
                && Cents.isPitch(truth.cents(frame)) != Cents.isPitch(truth.cents(frame - 1));
    }

    private Bins of(FrameError voicing) {
        return voicing == FrameError.MISSED ? misses : falseAlarms;
    }

    void add(NoteEdges other) {
        falseAlarms.add(other.falseAlarms);
        misses.add(other.misses);
    }

    /** For missed or false voicing. A run that fills a whole gap or note could come from either edge. */
    public Optional<Edge> edgeOf(FrameError voicing) {
        Bins bins = of(voicing);
        boolean late = bins.get(AFTER_CHANGE, FRAMES) > bins.get(BEFORE_CHANGE, FRAMES);
        int place = late ? AFTER_CHANGE : BEFORE_CHANGE;
        double frames = (double) bins.get(place, FRAMES);
        long opposite = bins.get(late ? BEFORE_CHANGE : AFTER_CHANGE, FRAMES);
        long apart = bins.get(0, FRAMES);
        double share = frames / (frames + opposite + apart + bins.get(AFTER_CHANGE + BEFORE_CHANGE, FRAMES));
        return bins.get(place, RUNS) >= LEAST_RUNS && frames > LOPSIDED * opposite && frames > apart && share > 1 / 3.0
                ? Optional.of(new Edge(late, share, bins.get(place, MS) / bins.get(place, RUNS)))
                : Optional.empty();
    }
}
