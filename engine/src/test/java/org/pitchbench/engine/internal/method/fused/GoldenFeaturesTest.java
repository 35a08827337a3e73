package org.pitchbench.engine.internal.method.fused;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;

/** Stored models depend on the order and scale of the features. */
class GoldenFeaturesTest {
    private static final int FRAME = 30;

    /** The best candidate's features in context, which start with those of its own frame. */
    static float[] features() {
        FusedModel stored = FusedModel.of(Needs.projectRoot()
                .resolve("engine/src/test/resources/org/pitchbench/engine/internal/method/fused/version-1.bin")
                .toString());
        List<float[]> frames = new ArrayList<>();
        Method tap = new Method() {
            @Override
            public String name() {
                return "tap";
            }

            @Override
            public String summary() {
                return "keeps the features";
            }

            @Override
            public Analysis start(Setup setup, Rows rows) {
                return FusedAnalysis.upToContext(
                        setup, List.of(stored.screen(), stored.frame()), (candidates, count) -> {
                            frames.add(candidates[0].features.clone());
                            rows.add(0, false, 0);
                        });
            }
        };
        float[] samples = Tones.rich(8000, 0.5, t -> 140 + 25 * Math.sin(17 * t));
        float[] noise = Tones.whiteNoise(samples.length, 1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (samples[i] * (1 + 0.6 * Math.sin(i / 200.0)) + 0.3 * noise[i]);
        }
        Estimator.of(tap).track(Audio.of(samples, 8000));
        return frames.get(FRAME);
    }

    @Test
    void featuresKeepTheirOrderAndScale() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("golden-features.txt")) {
            String[] words = new String(in.readAllBytes(), UTF_8).strip().split("\\s+", -1);
            float[] expected = new float[words.length];
            for (int i = 0; i < expected.length; i++) {
                expected[i] = Float.parseFloat(words[i]);
            }
            assertThat(features()).containsExactly(expected, within(2e-3f));
        }
    }
}
