package org.pitchbench.engine.internal.contour;

/** The rate at which notes and cycles are looked for along a contour. */
public final class WorkingRate {
    public static final int HIGHEST_HZ = 16_000;

    private static final int THIRD_OF_CD_HZ = 14_700;

    private WorkingRate() {}

    /** It stands in a simple ratio to every usual rate, at which resampling is several times faster. */
    public static int hzFor(int inputRateHz) {
        return inputRateHz % 11_025 == 0 ? THIRD_OF_CD_HZ : HIGHEST_HZ;
    }
}
