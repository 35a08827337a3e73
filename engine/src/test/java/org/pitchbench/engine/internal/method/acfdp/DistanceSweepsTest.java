package org.pitchbench.engine.internal.method.acfdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.dsp.Transitions;

class DistanceSweepsTest {
    private static final int FRAMES = 40;
    private static final Transitions QUADRATIC =
            Transitions.everyPair((from, i, to, j) -> Math.abs(from.position(i) - to.position(j)));

    @Property(tries = 100, seed = "1")
    void findsThePathAndCostOfTheQuadraticSearch(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int lags, @ForAll @IntRange(max = 3) int decades) {
        List<Integer> sweptPath = new ArrayList<>();
        List<Integer> quadraticPath = new ArrayList<>();
        PathSearch swept =
                new PathSearch(lags, FRAMES, false, new DistanceSweeps(), (frame, state) -> sweptPath.add(state));
        PathSearch quadratic =
                new PathSearch(lags, FRAMES, false, QUADRATIC, (frame, state) -> quadraticPath.add(state));
        Random random = new Random(seed);
        Candidates states = new Candidates(lags);
        for (int frame = 0; frame < FRAMES; frame++) {
            states.clear();
            for (int lag = 5; lag < 5 + lags; lag++) {
                states.addVoiced(0, 1.0 / lag, -random.nextDouble() / Math.pow(10, decades), 0);
            }
            swept.next(states);
            quadratic.next(states);
            assertThat(swept.bestCost()).isCloseTo(quadratic.bestCost(), within(1e-12));
        }
        swept.finish();
        quadratic.finish();
        assertThat(sweptPath).hasSize(FRAMES).isEqualTo(quadraticPath);
    }
}
