package org.pitchbench.engine.internal.notes;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.engine.internal.contour.Contour;

/** Finds where the centre of the pitch moves from one held level to another, as a vibrato or a slow glide may hide. */
final class CentreSteps {
    /** In steps. One mean after the other leaves under a tenth of any vibrato from 4 Hz up. */
    private static final int SHORT_MEAN = 16;

    private static final int LONG_MEAN = 22;

    /** A level holds if the centre moves less than this in all, over so many steps to either side. */
    private static final double LEVEL_SEMITONES = 0.1;

    private static final int LEVEL_STEPS = 4;
    private static final double LEAST_SEMITONES = 0.7;

    private CentreSteps() {}

    /** Their times, in order. */
    static List<Double> secondsIn(Contour contour, double onsetSeconds, double offsetSeconds) {
        double[] centre = means(means(contour.midiBetween(onsetSeconds, offsetSeconds), SHORT_MEAN), LONG_MEAN);
        List<Double> seconds = new ArrayList<>();
        int lastLevel = -1;
        for (int step = LEVEL_STEPS; step < centre.length - LEVEL_STEPS; step++) {
            if (isLevel(centre, step)) {
                double size = lastLevel < 0 ? 0 : Math.abs(centre[step] - centre[lastLevel]);
                if (size >= LEAST_SEMITONES && size < NotePitch.SLIP_SEMITONES) {
                    double place = halfway(centre, lastLevel, size) + (SHORT_MEAN + LONG_MEAN - 3) / 2.0;
                    seconds.add(onsetSeconds + place * Contour.STEP_SECONDS);
                }
                lastLevel = step;
            }
        }
        return seconds;
    }

    private static boolean isLevel(double[] centre, int step) {
        return Math.abs(centre[step - LEVEL_STEPS] - centre[step]) + Math.abs(centre[step + LEVEL_STEPS] - centre[step])
                < LEVEL_SEMITONES;
    }

    private static int halfway(double[] centre, int from, double size) {
        int step = from;
        while (!(Math.abs(centre[step] - centre[from]) >= size / 2)) {
            step++;
        }
        return step;
    }

    /** Of each run of this many values. NaN if one of them is. */
    private static double[] means(double[] values, int count) {
        double[] means = new double[Math.max(0, values.length - count + 1)];
        for (int i = 0; i < count; i++) {
            for (int first = 0; first < means.length; first++) {
                means[first] += values[first + i] / count;
            }
        }
        return means;
    }
}
