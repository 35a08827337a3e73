package org.pitchbench.reference.shared.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitchbench.engine.Row;
import org.pitchbench.reference.internal.synthetic.Compass;
import org.pitchbench.reference.shared.synthetic.RandomScene.Kind;

class RandomSceneTest {
    @Property(tries = 10, seed = "1")
    void aSeedGivesOneScene(@ForAll Kind kind, @ForAll long seed) {
        float[] samples = RandomScene.of(kind, seed).audio().samples();
        assertThat(samples).isEqualTo(RandomScene.of(kind, seed).audio().samples());
        assertThat(samples).isNotEqualTo(RandomScene.of(kind, seed + 1).audio().samples());
    }

    @Property(tries = 45, seed = "2")
    void theSoundRepeatsAtThePeriodThatItsReferenceGives(@ForAll Kind kind, @ForAll long seed) {
        RandomScene scene = RandomScene.of(kind, seed);
        float[] samples = scene.audio().samples();
        double sum = 0;
        int rows = 0;
        for (Row row : scene.reference()) {
            if (row.isVoiced() && row.column(0) > 0) {
                assertThat(row.f0Hz())
                        .isBetween(compass(kind).minHz(), compass(kind).maxHz());
                sum += likeness(samples, (int) (row.timeSeconds() * 16_000), (int) Math.round(16_000 / row.f0Hz()));
                rows++;
            }
        }
        assertThat(sum / rows).isGreaterThan(0.7);
    }

    private static double likeness(float[] samples, int centre, int period) {
        double product = 0;
        double power = 0;
        for (int i = centre - period; i < centre; i++) {
            product += 2 * samples[i] * samples[i + period];
            power += samples[i] * samples[i] + samples[i + period] * samples[i + period];
        }
        return product / power;
    }

    private static Compass compass(Kind kind) {
        return switch (kind) {
            case SPEECH -> Compass.SPEECH;
            case SINGING -> Compass.SINGING;
            case INSTRUMENT -> Compass.INSTRUMENT;
        };
    }
}
