package org.pitchbench.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchbench.reports.shared.data.FigureGroup;

/** The expected values were computed apart from this code, in double precision. */
class FourierTExperimentsTest {
    private static double[] numbers(FigureGroup figureGroup, int row) {
        List<String> cells = figureGroup.tables().get(0).rows().get(row);
        return cells.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void theBeatMovesTheMaximaAndFillsTheDip() {
        FigureGroup beat = FourierTExperiments.beat();
        assertThat(numbers(beat, 0)).containsExactly(new double[] {974, 1026, 14.7}, within(1.0));
        assertThat(numbers(beat, 1)).containsExactly(new double[] {976.5, 1023.5, 4.6}, within(1.0));
    }

    @Test
    void smoothingLeavesOneMaximumAfterAnOnset() {
        FigureGroup onset = FourierTExperiments.onset();
        assertThat(numbers(onset, 0)[0]).isBetween(13.0, 15.0);
        assertThat(numbers(onset, 1)).containsExactly(1);
    }

    @Test
    void theJustNoticeableDifferenceFallsToAPlateau() {
        double[] expectedHz = {68.5, 34.2, 17.2, 7.04, 3.72, 2.18, 1.56, 1.53};
        double[] measuredHz = numbers(FourierTExperiments.justNoticeableDifference(), 1);
        for (int i = 0; i < expectedHz.length; i++) {
            assertThat(measuredHz[i]).isCloseTo(expectedHz[i], withinPercentage(5));
        }
    }
}
