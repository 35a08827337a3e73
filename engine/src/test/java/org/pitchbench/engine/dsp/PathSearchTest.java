package org.pitchbench.engine.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PathSearchTest {
    private static final Transitions.Move DISTANCE = (from, i, to, j) -> Math.abs(from.position(i) - to.position(j));

    @Property(seed = "1", tries = 100)
    void findsTheCheapestOfAllPaths(@ForAll long seed, @ForAll boolean prompt) {
        List<Candidates> frames = lattice(seed, 9);
        List<Integer> path = new ArrayList<>();
        PathSearch search =
                new PathSearch(3, 100, prompt, Transitions.everyPair(DISTANCE), (frame, state) -> path.add(state));
        frames.forEach(search::next);
        search.finish();
        double cost = 0;
        for (int t = 0; t < frames.size(); t++) {
            cost += step(frames, t, t == 0 ? 0 : path.get(t - 1), path.get(t));
        }
        assertThat(cost).isCloseTo(cheapest(frames, 0, 0), within(1e-9)).isCloseTo(search.bestCost(), within(1e-9));
    }

    @Example
    void commitsFramesLongBeforeTheEnd() {
        List<Integer> path = new ArrayList<>();
        PathSearch search =
                new PathSearch(3, 100_000, false, Transitions.everyPair(DISTANCE), (frame, state) -> path.add(state));
        lattice(5, 1000).forEach(search::next);
        assertThat(path).hasSizeGreaterThan(950);
    }

    @Example
    void pathsThatNeverMeetAreCommittedWhenOverdue() {
        Candidates apart = new Candidates(2);
        apart.addVoiced(100, 0, 0, 1);
        apart.addVoiced(200, 1, 0, 1);
        List<Integer> path = new ArrayList<>();
        PathSearch search =
                new PathSearch(2, 5, true, Transitions.everyPair(DISTANCE), (frame, state) -> path.add(state));
        for (int t = 0; t < 50; t++) {
            search.next(apart);
        }
        assertThat(path).hasSize(45);
    }

    private static List<Candidates> lattice(long seed, int length) {
        Random random = new Random(seed);
        List<Candidates> frames = new ArrayList<>();
        for (int t = 0; t < length; t++) {
            Candidates frame = new Candidates(3);
            for (int left = random.nextInt(3); left >= 0; left--) {
                frame.addVoiced(100, random.nextDouble(), random.nextDouble(), 1);
            }
            frames.add(frame);
        }
        return frames;
    }

    private static double cheapest(List<Candidates> frames, int t, int before) {
        if (t == frames.size()) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < frames.get(t).count(); state++) {
            least = Math.min(least, step(frames, t, before, state) + cheapest(frames, t + 1, state));
        }
        return least;
    }

    private static double step(List<Candidates> frames, int t, int before, int state) {
        return frames.get(t).cost(state)
                + (t == 0 ? 0 : DISTANCE.cost(frames.get(t - 1), before, frames.get(t), state));
    }
}
