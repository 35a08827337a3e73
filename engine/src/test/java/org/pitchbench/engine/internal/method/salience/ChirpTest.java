package org.pitchbench.engine.internal.method.salience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ChirpTest {
    @Property(seed = "1", tries = 40)
    void followsItsPhase(
            @ForAll @IntRange(min = 100, max = 1500) int count, @ForAll @IntRange(min = -30, max = 30) int bend) {
        double step = 3.0 / count;
        double curve = step * bend / 100 / count;
        float[] cosine = new float[count];
        float[] sine = new float[count];
        Chirp.fill(-1.7, step, curve, count, cosine, sine);
        for (int i = 0; i < count; i++) {
            double turn = 2 * Math.PI * (-1.7 + step * i + curve * i * i);
            assertThat((double) cosine[i]).isCloseTo(Math.cos(turn), within(1e-5));
            assertThat((double) sine[i]).isCloseTo(Math.sin(turn), within(1e-5));
        }
    }
}
