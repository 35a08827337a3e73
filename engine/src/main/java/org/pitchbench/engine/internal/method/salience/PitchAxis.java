package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.SettingsException;

/**
 * The part of the model's pitch axis that is computed. The axis has one position for each semitone.
 *
 * @param first the lowest position, in semitones above {@link #LOWEST_HZ}
 * @param count how many positions there are
 */
record PitchAxis(int first, int count) {
    static final double LOWEST_HZ = 440 * StrictMath.pow(2, -49 / 12.0);

    /** Each position scores its own pitch, and a third of a semitone below and above it. */
    static final int CLASSES_PER_SEMITONE = 3;

    /** The narrowest axis that the network was trained on. */
    private static final int LEAST_COUNT = 24;

    private static final double MARGIN_SEMITONES = 0.5;

    static PitchAxis covering(Framing framing, double minHz, double maxHz) {
        int low = Math.max(0, (int) Math.floor(semitones(minHz) - MARGIN_SEMITONES));
        int high = Math.min(framing.semitones() - 1, (int) Math.ceil(semitones(maxHz) + MARGIN_SEMITONES));
        if (low >= high) {
            throw new SettingsException(
                    "salience finds F0 from 26 to " + (framing == Framing.VERSION_1 ? "3,100" : "4,400")
                            + " Hz, and the range lies outside that",
                    "Change the range, or choose another estimator, such as yin");
        }
        int count = Math.max(LEAST_COUNT, high - low + 1);
        return new PitchAxis(Math.max(0, Math.min(framing.semitones() - count, (low + high + 1 - count) / 2)), count);
    }

    static double semitones(double hz) {
        return 12 * Math.log(hz / LOWEST_HZ) / Math.log(2);
    }

    /** The feature that tells a network where it is, from the semitones above {@link #LOWEST_HZ}. */
    static float height(float semitones) {
        return (semitones - 36) / 18;
    }

    /** The feature that marks the two lowest octaves. */
    static float lowness(float semitones) {
        return Math.max(0, 24 - semitones) / 8;
    }

    /** A record's own {@code equals} takes a short run a twentieth of a second to set up. */
    boolean isSameAs(PitchAxis other) {
        return first == other.first && count == other.count;
    }

    int classes() {
        return count * CLASSES_PER_SEMITONE;
    }

    /** The pitch of a class, or of a place between two. */
    double hz(double classIndex) {
        return LOWEST_HZ * StrictMath.exp((first + (classIndex - 1) / CLASSES_PER_SEMITONE) * Math.log(2) / 12);
    }
}
