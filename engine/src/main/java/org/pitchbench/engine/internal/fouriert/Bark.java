package org.pitchbench.engine.internal.fouriert;

/** Zwicker and Terhardt's formulas for the ear's critical bands. */
public final class Bark {
    private static final int BISECTIONS = 40;

    private Bark() {}

    public static double of(double hz) {
        return 13 * StrictMath.atan(0.00076 * hz) + 3.5 * StrictMath.atan(hz * hz / (7500.0 * 7500));
    }

    public static double criticalBandHz(double hz) {
        return 25 + 75 * StrictMath.pow(1 + 1.4e-6 * hz * hz, 0.69);
    }

    /** Frequencies evenly spaced in Bark, from {@code lowHz} to no more than {@code highHz}. */
    public static double[] gridHz(double lowHz, double highHz, double channelsPerBark) {
        double[] grid = new double[(int) ((of(highHz) - of(lowHz)) * channelsPerBark) + 1];
        grid[0] = lowHz;
        for (int channel = 1; channel < grid.length; channel++) {
            double bark = of(lowHz) + channel / channelsPerBark;
            double below = grid[channel - 1];
            double above = highHz;
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = (below + above) / 2;
                if (of(middle) < bark) {
                    below = middle;
                } else {
                    above = middle;
                }
            }
            grid[channel] = below;
        }
        return grid;
    }
}
