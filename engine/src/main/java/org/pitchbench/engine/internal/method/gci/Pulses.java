package org.pitchbench.engine.internal.method.gci;

import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.voice.SampleBuffer;

/** The candidate closures of the latest slices: in each, the residual's best peak, graded by height and shape. */
final class Pulses {
    private static final double EDGE_MS = 0.375;
    private static final double SHAPE_WEIGHT = 0.2;

    /** The score, in local RMS, that earns a grade of one half. */
    private static final double MIDDLE_SCORE = 3;

    private final SampleBuffer residual;
    private final Polarity polarity;
    private final int slice;
    private final int edge;
    private final double[] positions;
    private final double[] grades;
    private long count;

    Pulses(Scales scales, SampleBuffer residual, Polarity polarity) {
        this.residual = residual;
        this.polarity = polarity;
        this.slice = scales.slice();
        this.edge = scales.band().samples(EDGE_MS);
        this.positions = new double[Integer.highestOneBit(scales.slicesInLongestCycle()) * 2];
        this.grades = new double[positions.length];
    }

    /** How many samples it reads past a slice's start. */
    int reach() {
        return slice + edge;
    }

    /** Finds the candidates of the slices through this one, forgetting those more than a longest cycle before it. */
    void findThrough(long lastSlice) {
        for (; count <= lastSlice; count++) {
            int start = residual.place(count * slice);
            float[] samples = residual.samples;
            polarity.push(samples, start, slice);
            float direction = polarity.direction();
            double best = 0;
            for (int i = start; i < start + slice; i++) {
                float height = direction * samples[i];
                if (height > 0 && height > direction * samples[i - 1] && height >= direction * samples[i + 1]) {
                    // The flow falls slowly toward a closure, and stops at once.
                    double score = height + SHAPE_WEIGHT * direction * (samples[i - edge] - samples[i + edge]);
                    if (score > best) {
                        best = score;
                        positions[place(count)] = count * slice
                                + (i - start)
                                + PeakInterpolator.parabolicOffset(samples[i - 1], samples[i], samples[i + 1]);
                    }
                }
            }
            grades[place(count)] = best / (best + MIDDLE_SCORE);
        }
    }

    boolean has(long inSlice) {
        return grade(inSlice) > 0;
    }

    /** From 0, for no candidate, toward 1. */
    double grade(long inSlice) {
        return grades[place(inSlice)];
    }

    /** In samples from the signal's start. */
    double position(long inSlice) {
        return positions[place(inSlice)];
    }

    private int place(long inSlice) {
        return (int) inSlice & (grades.length - 1);
    }
}
