package org.pitchbench.engine.internal.method.salience;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the features and the network to the training code, which writes golden.txt with its command "golden". */
class GoldenTest {
    private static final int STEPS = 230;
    private static final PitchAxis AXIS = new PitchAxis(10, 46);

    private final FeatureExtractor features = new FeatureExtractor(AXIS, 1);

    private final float[] signal = signal();

    /** The signal of golden.py, with room for the windows on both sides. */
    private static float[] signal() {
        float[] samples = new float[Window.BEHIND + STEPS * Window.STEP_SAMPLES + Window.AHEAD];
        for (int i = 0; i < STEPS * Window.STEP_SAMPLES; i++) {
            double time = i / (double) Window.RATE_HZ;
            double cycles = 150 * time + 6 * Math.sin(5 * time);
            double tone = 0;
            for (int h = 1; h <= 12; h++) {
                tone += Math.sin(2 * Math.PI * h * cycles) / h;
            }
            double noise = (long) i * i * 7919 % 10_007 / 10_007.0;
            samples[Window.BEHIND + i] = (float) (0.2 * Math.pow(Math.sin(4 * time), 2) * tone + 0.02 * noise);
        }
        return samples;
    }

    private void measure(int step) {
        features.add(signal, Window.BEHIND + step * Window.STEP_SAMPLES);
        features.transform();
        features.measure(0);
    }

    private static float[] golden(String name) throws IOException {
        try (InputStream in = GoldenTest.class.getResourceAsStream("golden.txt")) {
            String[] words = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(name + " "))
                    .findFirst()
                    .orElseThrow()
                    .split(" ", -1);
            float[] values = new float[words.length - 1];
            for (int i = 0; i < values.length; i++) {
                values[i] = Float.parseFloat(words[i + 1]);
            }
            return values;
        }
    }

    @Test
    void featuresAreThoseOfTheTrainingCode() throws IOException {
        for (int step = 0; step <= 20; step++) {
            measure(step);
        }
        assertThat(features.frame).containsExactly(golden("frame"), within(5e-4f));
        for (int position : new int[] {0, 21, 45}) {
            float[] values = new float[features.taps.length];
            for (int k = 0; k < values.length; k++) {
                values[k] = features.rows[features.taps[k] + position];
            }
            assertThat(values).containsExactly(golden("pitch:" + position), within(5e-4f));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"live", "file"})
    void logitsAreThoseOfTheTrainingCode(String mode) throws IOException {
        List<float[]> rows = new ArrayList<>();
        StepLog log = new StepLog();
        Network network = new Network(
                SalienceModel.of(""),
                AXIS,
                features.taps.length,
                log,
                mode.equals("live"),
                step -> Arrays.stream(step).map(float[]::clone).forEach(rows::add));
        for (int step = 0; step < STEPS; step++) {
            measure(step);
            log.note(step, features);
            network.next(features);
        }
        network.finish();
        assertThat(rows).hasSize(2 * (STEPS - Network.DELAY_STEPS));
        for (int row : new int[] {0, 41, 110, 251}) {
            float[] expected = golden(mode + ":" + row);
            float[] logits = new float[expected.length];
            for (int i = 0; i < logits.length; i++) {
                logits[i] = rows.get(row)[3 + 5 * i];
            }
            assertThat(logits).as("row %d", row).containsExactly(expected, within(5e-3f));
        }
    }
}
