package org.pitchbench.accuracy.shared.tracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimingTest {
    private static final int TRIALS = 2000;
    private final Random random = new Random(1);

    private double[] times(double typical) {
        return IntStream.range(0, 5)
                .mapToDouble(i -> typical * Math.exp(0.1 * random.nextGaussian()))
                .toArray();
    }

    private double coverage(BiFunction<double[], double[], Timing> ratio) {
        return IntStream.range(0, TRIALS)
                        .mapToObj(trial -> ratio.apply(times(6), times(2)).interval())
                        .filter(interval -> interval.low() < 3 && 3 < interval.high())
                        .count()
                / (double) TRIALS;
    }

    @Test
    void intervalsCoverTheTrueRatio() {
        assertThat(coverage(Timing::paired)).isBetween(0.935, 0.965);
        assertThat(coverage(Timing::unpaired)).isBetween(0.95, 0.99);
    }

    @Test
    void pairingCancelsASlowSpell() {
        assertThat(Timing.paired(new double[] {2, 20, 4}, new double[] {1, 10, 2}))
                .hasToString("2.00 (2.00 to 2.00)");
    }

    @Test
    void aMeanHasStudentsIntervalAndNoTimeIsUnknown() {
        assertThat(Timing.mean(new double[] {9, 10, 11})).hasToString("10.00 (7.52 to 12.48)");
        assertThat(Timing.mean(new double[] {-1, 0.5})).isEqualTo(Timing.UNKNOWN);
        assertThat(Timing.mean(new double[] {1, Double.NaN})).isEqualTo(Timing.UNKNOWN);
    }
}
