package org.pitchbench.reference.internal.track;

/** How a file states pitch. */
public enum PitchUnit {
    HERTZ,
    KILOHERTZ,
    MIDI;

    private static final double A4_HZ = 440;
    private static final double A4_MIDI = 69;

    public static double midi(double hz) {
        return A4_MIDI + 12 * StrictMath.log(hz / A4_HZ) / StrictMath.log(2);
    }

    /** 0 and the sign keep their meaning. */
    double toHz(double value) {
        return switch (this) {
            case HERTZ -> value;
            case KILOHERTZ -> 1000 * value;
            case MIDI -> Math.signum(value) * A4_HZ * StrictMath.pow(2, (Math.abs(value) - A4_MIDI) / 12);
        };
    }
}
