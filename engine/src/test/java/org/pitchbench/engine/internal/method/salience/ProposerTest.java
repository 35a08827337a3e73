package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProposerTest {
    private static final Framing FRAMING = Framing.CENTRED;
    private static final PitchAxis AXIS = PitchAxis.covering(FRAMING, 50, 600);
    private static final int STEPS = 40;

    /** The cells of each step of a 220 Hz sawtooth in white noise, but for the first two, which lack earlier votes. */
    private static int[][] cells(float toneAmplitude, boolean isFaint) {
        Random random = new Random(1);
        float[] samples = new float[STEPS * FRAMING.stepSamples() + Window.LONG];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = toneAmplitude * (220f * i / FRAMING.rateHz() % 1) + 0.01f * (float) random.nextGaussian();
        }
        FeatureExtractor features = new FeatureExtractor(FRAMING, AXIS);
        Proposer proposer = new Proposer(SalienceModel.of(""), AXIS, features);
        Cells cells = new Cells(AXIS);
        int[][] positions = new int[STEPS][];
        for (int step = 0; step < STEPS; step++) {
            features.measure(samples, FRAMING.behind() + step * FRAMING.stepSamples(), 1);
            proposer.choose(0, isFaint, cells);
            positions[step] = Arrays.copyOf(cells.positions, cells.count);
        }
        return Arrays.copyOfRange(positions, 2, STEPS);
    }

    private static int medianCount(int[][] cells) {
        return Arrays.stream(cells).mapToInt(step -> step.length).sorted().toArray()[cells.length / 2];
    }

    @Test
    void noiseIsAPauseOfOneCellOnlyWhereItIsFaint() {
        assertThat(medianCount(cells(0, true))).isEqualTo(1);
        assertThat(medianCount(cells(0, false))).isGreaterThan(1);
    }

    @Test
    void aFaintToneKeepsItsCells() {
        int position = (int) Math.round(PitchAxis.semitones(220)) - AXIS.first();

        assertThat(cells(0.2f, true)).isDeepEqualTo(cells(0.2f, false));
        assertThat(Arrays.asList(cells(0.2f, true)))
                .allMatch(step -> IntStream.of(step).anyMatch(cell -> cell == position));
    }
}
