package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.kernel.LayerKernel;

/**
 * The part of the model's pitch axis that is computed. The axis has one position for each semitone.
 *
 * @param first the lowest position, in semitones above {@link #LOWEST_HZ}
 * @param count how many positions there are
 */
record PitchAxis(int first, int count) {
    static final double LOWEST_HZ = 440 * StrictMath.pow(2, -49 / 12.0);
    static final int SEMITONES = 84;

    /** Each position scores its own pitch, and a third of a semitone below and above it. */
    static final int CLASSES_PER_SEMITONE = 3;

    /** The narrowest axis that the network was trained on. */
    private static final int LEAST_COUNT = 24;

    private static final double MARGIN_SEMITONES = 0.5;

    static PitchAxis covering(double minHz, double maxHz) {
        int low = Math.max(0, (int) Math.floor(semitones(minHz) - MARGIN_SEMITONES));
        int high = Math.min(SEMITONES - 1, (int) Math.ceil(semitones(maxHz) + MARGIN_SEMITONES));
        if (low >= high) {
            throw new SettingsException(
                    "salience finds F0 from 26 to 3,100 Hz, and the range lies outside that",
                    "Change the range, or choose another estimator, such as yin");
        }
        int count = Math.max(LEAST_COUNT, high - low + 1);
        return new PitchAxis(Math.max(0, Math.min(SEMITONES - count, (low + high + 1 - count) / 2)), count);
    }

    private static double semitones(double hz) {
        return 12 * Math.log(hz / LOWEST_HZ) / Math.log(2);
    }

    /** How many positions a convolution computes. Those past the count are thrown away. */
    int width() {
        return Math.max(LayerKernel.LEAST_WIDTH, count);
    }

    int classes() {
        return count * CLASSES_PER_SEMITONE;
    }

    /** The pitch of a class, or of a place between two. */
    double hz(double classIndex) {
        return LOWEST_HZ * StrictMath.exp((first + (classIndex - 1) / CLASSES_PER_SEMITONE) * Math.log(2) / 12);
    }
}
