package org.pitchbench.engine.internal.voice;

import org.pitchbench.engine.spi.Recording;

/**
 * Places marks to a small fraction of a sample. A pulse's peak says where in its cycle a mark belongs, but only
 * roughly, and matching the waveforms of two cycles says exactly how far apart they are. The marks that come out are
 * the least-squares fit to both.
 */
public final class MarkAligner {
    /** A matched interval counts for this many marks, over the share of its two cycles that differs. */
    private static final double WEIGHT = 1;

    private static final double LEAST_DIFFERENCE = 0.002;

    /** Of the interval to either neighbour, so that the marks stay in order. */
    private static final double MOST_SHIFT = 0.3;

    private final double[] seconds;
    private final Waveform waveform;
    private final CyclePair pair;

    /** For each interval, its weight, and how much longer the waveform says that it is. */
    private final double[] weights;

    private final double[] excessSeconds;
    private int next;

    private MarkAligner(Recording recording, int rateHz, double[] seconds) {
        this.seconds = seconds;
        this.waveform = new Waveform(recording, rateHz);
        this.pair = new CyclePair(waveform);
        this.weights = new double[seconds.length];
        this.excessSeconds = new double[seconds.length];
    }

    /** Takes marks in rising order, within the recording, and gives as many that are so too. */
    public static double[] align(Recording recording, int rateHz, double[] seconds) {
        MarkAligner aligner = new MarkAligner(recording, rateHz, seconds);
        aligner.waveform.replay(aligner::matchUntil);
        double[] shifts = aligner.shifts();
        double[] aligned = new double[seconds.length];
        for (int i = 0; i < seconds.length; i++) {
            double earliest = i == 0 ? -seconds[0] : MOST_SHIFT * (seconds[i - 1] - seconds[i]);
            double latest = i + 1 == seconds.length
                    ? aligner.waveform.durationSeconds() - seconds[i]
                    : MOST_SHIFT * (seconds[i + 1] - seconds[i]);
            aligned[i] = seconds[i] + Math.max(earliest, Math.min(latest, shifts[i]));
        }
        return aligned;
    }

    private void matchUntil(double untilSeconds) {
        for (; next + 1 < seconds.length && seconds[next] < untilSeconds; next++) {
            double interval = seconds[next + 1] - seconds[next];
            if (waveform.suits(1 / interval)) {
                pair.moveTo(seconds[next], interval);
                if (pair.match()) {
                    weights[next] = WEIGHT / Math.max(LEAST_DIFFERENCE, 1 - pair.correlation());
                    excessSeconds[next] = pair.periodSeconds() - interval;
                }
            }
        }
    }

    /** Minimises Σ shift² + Σ weight · (next shift − shift − excess)², by elimination forward and substitution back. */
    private double[] shifts() {
        double[] shifts = new double[seconds.length];
        double[] carries = new double[seconds.length];
        for (int i = 0; i < shifts.length; i++) {
            double before = i == 0 ? 0 : weights[i - 1];
            double pivot = 1 + weights[i] + (i == 0 ? 0 : before * (1 - carries[i - 1]));
            double pull = i == 0 ? 0 : before * (excessSeconds[i - 1] + shifts[i - 1]);
            carries[i] = weights[i] / pivot;
            shifts[i] = (pull - weights[i] * excessSeconds[i]) / pivot;
        }
        for (int i = shifts.length - 2; i >= 0; i--) {
            shifts[i] += carries[i] * shifts[i + 1];
        }
        return shifts;
    }
}
