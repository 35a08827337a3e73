package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.harmonics;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class HarmonicReadingTest {
    private static final int ROW_SAMPLES = 80;
    private static final double GUESS_HZ = 200;

    /** How far the readings of five rows in turn move the same guess, in cents. */
    private static double[] movesCents(DoubleUnaryOperator f0Hz, double... amplitudes) {
        float[] tone = harmonics(8000, 0.4, f0Hz, amplitudes);
        HarmonicReading reading = new HarmonicReading(Framing.VERSION_1.band, HarmonicReading.MOST_REACH);
        double[] cents = new double[5];
        for (int row = 0; row < cents.length; row++) {
            double hz = reading.refine(tone, (18 + row) * ROW_SAMPLES, GUESS_HZ, 0);
            cents[row] = 1200 * Math.log(hz / GUESS_HZ) / Math.log(2);
        }
        return cents;
    }

    @Test
    void aSteadySineIsReadExactlyFromItsFirstRow() {
        double[] cents = movesCents(t -> GUESS_HZ * Math.pow(2, -40 / 1200.0), 1);
        assertThat(cents).containsExactly(new double[] {-40, -40, -40, -40, -40}, within(0.1));
    }

    @Test
    void harmonicsThatAgreeAreBelievedAtOnce() {
        double[] cents = movesCents(t -> GUESS_HZ * Math.pow(2, -20 / 1200.0), 1, 1, 0.5);
        assertThat(cents[0]).isCloseTo(-20, within(0.1));
    }

    @Test
    void aBriefDipOfOneHarmonicMovesThePitchLittle() {
        double[] cents = movesCents(t -> GUESS_HZ - 8 * Math.exp(-Math.pow((t - 0.2) / 0.03, 2)), 1);
        assertThat(cents).containsExactly(new double[] {-8.7, -8.7, -8.7, -8.7, -8.7}, within(0.1));
    }
}
