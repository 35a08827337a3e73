package org.pitchbench.accuracy.internal.hearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.internal.data.Exhibit;

/** The expected values were computed apart from this code, in double precision. */
class HearingTest {
    private static double[] numbers(Exhibit exhibit, int row) {
        List<String> cells = exhibit.tables().get(0).rows().get(row);
        return cells.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void theBeatMovesTheMaximaAndFillsTheDip() {
        Exhibit beat = Hearing.beat();
        assertThat(numbers(beat, 0)).containsExactly(new double[] {974, 1026, 14.7}, within(1.0));
        assertThat(numbers(beat, 1)).containsExactly(new double[] {976.5, 1023.5, 4.6}, within(1.0));
    }

    @Test
    void smoothingLeavesOneMaximumAfterAnOnset() {
        Exhibit onset = Hearing.onset();
        assertThat(numbers(onset, 0)[0]).isBetween(13.0, 15.0);
        assertThat(numbers(onset, 1)).containsExactly(1);
    }

    @Test
    void theJustNoticeableDifferenceFallsToAPlateau() {
        double[] expectedHz = {68.5, 34.2, 17.2, 7.04, 3.72, 2.18, 1.56, 1.53};
        double[] measuredHz = numbers(Hearing.justNoticeableDifference(), 1);
        for (int i = 0; i < expectedHz.length; i++) {
            assertThat(measuredHz[i]).isCloseTo(expectedHz[i], withinPercentage(5));
        }
    }
}
