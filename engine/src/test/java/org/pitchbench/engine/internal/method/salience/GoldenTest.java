package org.pitchbench.engine.internal.method.salience;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the features, networks and selectors to the training code, which writes golden.txt with its command "golden". */
class GoldenTest {
    private static final PitchAxis AXIS = new PitchAxis(10, 46);

    private final List<float[][]> logits = new ArrayList<>();
    private final List<float[]> inputs = new ArrayList<>();

    private void keep(Step step) {
        logits.add(new float[][] {step.logits[0].clone(), step.logits[1].clone()});
        inputs.add(step.inputs[0].clone());
    }

    /** Gives a route the signal of golden.py, and then silence. */
    private static void run(Route route, Framing framing, int count) {
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            double time = i / (double) framing.rateHz();
            double cycles = 150 * time + 6 * Math.sin(5 * time);
            double tone = 0;
            for (int h = 1; h <= 12; h++) {
                tone += Math.sin(2 * Math.PI * h * cycles) / h;
            }
            double noise = (long) i * i * 7919 % 10_007 / 10_007.0;
            samples[i] = (float) (0.2 * Math.pow(Math.sin(4 * time), 2) * tone + 0.02 * noise);
        }
        route.push(samples, 0, count);
        route.stopAt(count / framing.stepSamples());
        while (route.needsMore()) {
            route.push(new float[100], 0, 100);
        }
        route.finish();
    }

    private static float[] golden(String file, String name) throws IOException {
        try (InputStream in = GoldenTest.class.getResourceAsStream(file)) {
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

    private static float[] offered(float[] all) {
        float[] kept = new float[all.length];
        int count = 0;
        for (float logit : all) {
            if (Float.isFinite(logit)) {
                kept[count++] = logit;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "stream", "low-delay"})
    void logitsAreThoseOfTheTrainingCode(String mode) throws IOException {
        SalienceModel model = SalienceModel.of("");
        Framing framing = mode.equals("low-delay") ? Framing.LOW_DELAY : Framing.CENTRED;
        Route route = mode.equals("file")
                ? new ChunkRoute(model, AXIS, 1, new InputSwing(framing, framing.rateHz()), this::keep)
                : new StepRoute(model, framing, AXIS, true, new InputSwing(framing, framing.rateHz()), this::keep);
        run(route, framing, 60_000);

        assertThat(logits).hasSize(60_000 / framing.stepSamples());
        for (int step : new int[] {20, 55, 125, 243, 244, 290}) {
            if (mode.equals("file")) {
                assertThat(inputs.get(step))
                        .as("step %d", step)
                        .containsExactly(golden("golden.txt", "file:inputs:" + step), within(5e-3f));
            }
            assertThat(offered(logits.get(step)[0]))
                    .as("step %d", step)
                    .containsExactly(golden("golden.txt", mode + ":logits:" + step), within(5e-3f));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"live", "file"})
    void aModelOfVersion1GivesTheLogitsThatItsTrainingCodeGave(String mode) throws IOException, URISyntaxException {
        SalienceModel model = SalienceModel.of(
                Path.of(GoldenTest.class.getResource("version-1.bin").toURI()).toString());
        Framing framing = Framing.VERSION_1;
        run(
                new StepRoute(
                        model,
                        framing,
                        AXIS,
                        mode.equals("live"),
                        new InputSwing(framing, framing.rateHz()),
                        this::keep),
                framing,
                36_800);

        for (int row : new int[] {0, 41, 110, 251}) {
            float[] expected = golden("version-1.txt", mode + ":" + row);
            float[] found = new float[expected.length];
            for (int i = 0; i < found.length; i++) {
                found[i] = logits.get(row / 2)[row % 2][3 + 5 * i];
            }
            assertThat(found).as("row %d", row).containsExactly(expected, within(5e-3f));
        }
    }
}
