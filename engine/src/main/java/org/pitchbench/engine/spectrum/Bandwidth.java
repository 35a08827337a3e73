package org.pitchbench.engine.spectrum;

import java.util.function.DoubleUnaryOperator;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.internal.fouriert.Bark;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * How wide each channel is between its half-power points. A channel B Hz wide forgets with a time constant of 1/(πB)
 * seconds. Immutable. Each factory throws {@link SettingsException} for a value that is not above 0.
 */
public final class Bandwidth {
    private final double factor;
    private final String unit;
    private final DoubleUnaryOperator rule;

    private Bandwidth(double factor, String unit, DoubleUnaryOperator rule) {
        this.factor = factor;
        this.unit = unit;
        this.rule = rule;
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new SettingsException("the bandwidth cannot be " + this, "Give a number above 0");
        }
    }

    /** A fraction of the ear's critical band at each frequency. 0.1 is usual; 0.05 is closest to hearing. */
    public static Bandwidth ofCriticalBand(double fraction) {
        return new Bandwidth(fraction, "of a critical band", Bark::criticalBandHz);
    }

    /** A fraction of each channel's frequency. */
    public static Bandwidth ofFrequency(double fraction) {
        return new Bandwidth(fraction, "of the frequency", hz -> hz);
    }

    /** The same width for every channel. */
    public static Bandwidth ofHz(double hz) {
        return new Bandwidth(hz, "Hz", any -> 1);
    }

    /** The width of a channel at this frequency. */
    public double hzAt(double frequencyHz) {
        return factor * rule.applyAsDouble(frequencyHz);
    }

    @Override
    public String toString() {
        return Decimals.shortest(factor) + " " + unit;
    }
}
