package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.shared.score.Cents;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.accuracy.shared.score.Counts.Count;
import org.pitchbench.accuracy.shared.score.Interpolator;
import org.pitchbench.accuracy.shared.score.Truth;
import org.pitchbench.engine.Track;

/** How estimates would score if a row were voiced whenever it has a pitch or a guess, and enough confidence. */
public final class ThresholdSweep implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int STEPS = 40;

    private static final int TWICE_HITS = 0;
    private static final int VOICED_IN_EACH = 1;
    private static final int RECALLED = 2;
    private static final int VOICED = 3;
    private static final int FALSE_ALARMS = 4;
    private static final int UNVOICED = 5;

    private final Bins bins = new Bins(STEPS, 6);
    private boolean graded;

    static ThresholdSweep of(Truth truth, Track estimate, Interpolator contour) {
        ThresholdSweep sweep = new ThresholdSweep();
        double[] cents = new double[estimate.size()];
        for (int row = 0; row < cents.length; row++) {
            cents[row] = Cents.of(estimate.f0Hz(row) + estimate.guessHz(row));
            sweep.graded |= estimate.confidence(row) > 0 && estimate.confidence(row) < 1;
        }
        double[] thresholds = thresholds();
        for (int step = 0; step < STEPS; step++) {
            double least = thresholds[step];
            Interpolator voiced =
                    contour.withPitches(row -> estimate.confidence(row) >= least ? cents[row] : Cents.NONE);
            sweep.count(step, truth.count(truth.sample(voiced, 0)));
        }
        return sweep;
    }

    private void count(int step, Counts counts) {
        long reference = (long) counts.get(Count.REFERENCE_VOICED);
        long estimate = (long) counts.get(Count.ESTIMATE_VOICED);
        long both = (long) counts.get(Count.BOTH_VOICED);
        bins.add(step, TWICE_HITS, 2 * (long) counts.get(Count.HITS));
        bins.add(step, VOICED_IN_EACH, reference + estimate);
        bins.add(step, RECALLED, both);
        bins.add(step, VOICED, reference);
        bins.add(step, FALSE_ALARMS, estimate - both);
        bins.add(step, UNVOICED, (long) counts.get(Count.FRAMES) - reference);
    }

    void add(ThresholdSweep other) {
        bins.add(other.bins);
        graded |= other.graded;
    }

    /** Whether any confidence lay between 0 and 1, without which there is nothing to sweep. */
    public boolean isGraded() {
        return graded;
    }

    public static double[] thresholds() {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> step / (double) STEPS)
                .toArray();
    }

    public double[] f1() {
        return bins.shares(TWICE_HITS, VOICED_IN_EACH);
    }

    public double[] recall() {
        return bins.shares(RECALLED, VOICED);
    }

    public double[] falseAlarm() {
        return bins.shares(FALSE_ALARMS, UNVOICED);
    }
}
