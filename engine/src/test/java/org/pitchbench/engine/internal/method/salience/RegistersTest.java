package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RegistersTest {
    private static final int TURN_STEPS = 50;

    private final Registers registers = new Registers(PitchAxis.covering(Framing.CENTRED, 50, 600));
    private final Step step = new Step(Candidates.CLASSES);

    /** A loud and a soft voice speak an octave apart, by turns. Gives the features of the soft one's last step. */
    private float[] afterTurns(int pairs) {
        step.candidates = 1;
        step.probabilities[0] = 1;
        for (int i = 0; i < 2 * pairs * TURN_STEPS; i++) {
            boolean isSoft = i / TURN_STEPS % 2 == 1;
            step.positions[0] = isSoft ? 24 : 12;
            step.pitches[0] = step.positions[0];
            step.levels[0] = isSoft ? -2 : 0;
            registers.follow(step, Math.exp(2 * step.levels[0]));
        }
        registers.write(step, 0);
        return Arrays.copyOf(step.inputs[0], Registers.FEATURES);
    }

    @Test
    void aSoftVoiceStandsUnderTheMeanAfterFiveHoursAsAfterFiveMinutes() {
        registers.forget();
        float[] early = afterTurns(150);
        double loudShare = 1 / (1 + Math.pow(400 / 399.0, TURN_STEPS));
        double meanLevel = 0.5 * Math.log(loudShare + (1 - loudShare) * Math.exp(-4));

        assertThat((double) early[Registers.FEATURES - 1]).isCloseTo(-2 - meanLevel, within(1e-3));
        assertThat(afterTurns(9000)).containsExactly(early, within(1e-4f));
    }
}
