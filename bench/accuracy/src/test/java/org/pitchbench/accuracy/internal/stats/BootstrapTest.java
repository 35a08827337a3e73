package org.pitchbench.accuracy.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.accuracy.shared.score.Counts;
import org.pitchbench.accuracy.shared.score.Counts.Count;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict.Outcome;

class BootstrapTest {
    private static final double TRUE_GAIN = 0.02;

    private static Counts recording(int frames, double hitRate) {
        return new Counts.Builder()
                .add(Count.REFERENCE_VOICED, frames)
                .add(Count.ESTIMATE_VOICED, frames)
                .add(Count.HITS, Math.rint(frames * hitRate))
                .build();
    }

    private static Bootstrap f1(SortedMap<String, Counts> units, long seed) {
        return Bootstrap.of(units, counts -> counts.score(Score.F1), seed);
    }

    /** Recordings differ in length, and in difficulty far more than the two variants differ. */
    private static Bootstrap gain(int recordings, Random random) {
        SortedMap<String, Counts> base = new TreeMap<>();
        SortedMap<String, Counts> better = new TreeMap<>();
        for (int i = 0; i < recordings; i++) {
            int frames = 200 + random.nextInt(600);
            double ease = 0.5 + 0.35 * random.nextDouble();
            base.put("r" + i, recording(frames, ease + 0.015 * random.nextGaussian()));
            better.put("r" + i, recording(frames, ease + TRUE_GAIN + 0.015 * random.nextGaussian()));
        }
        long seed = random.nextLong();
        return f1(better, seed).minus(f1(base, seed));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 10, 30})
    void theIntervalCoversTheTrueDifferenceInAbout95PercentOfTrials(int recordings) {
        Random random = new Random(recordings);
        int trials = 500;
        int covered = 0;
        for (int trial = 0; trial < trials; trial++) {
            Interval interval = gain(recordings, random).interval(-1, 1);
            covered += interval.low() <= TRUE_GAIN && TRUE_GAIN <= interval.high() ? 1 : 0;
        }

        System.out.println("Coverage with " + recordings + " recordings: " + covered + " of " + trials);
        assertThat(covered / (double) trials).isBetween(0.92, 0.98);
    }

    @Test
    void pairingFindsAGainThatIsSmallerThanTheSpreadOfRecordings() {
        assertThat(Bootstrap.outcome(gain(30, new Random(1)).interval(-1, 1))).isEqualTo(Outcome.BETTER);
    }

    @Test
    void copiesOfACorpusDoNotNarrowTheInterval() {
        SortedMap<String, Counts> corpus = new TreeMap<>();
        for (int i = 0; i < 8; i++) {
            corpus.put("r" + i, recording(100, 0.5 + i * 0.05));
        }

        assertThat(Bootstrap.mean(List.of(f1(corpus, 1), f1(corpus, 1))).interval(0, 1))
                .isEqualTo(f1(corpus, 1).interval(0, 1));
    }

    @Test
    void oneRecordingGivesNoVerdict() {
        Interval interval = gain(1, new Random(1)).interval(-1, 1);

        assertThat(interval.exists()).isFalse();
        assertThat(Bootstrap.outcome(interval)).isEqualTo(Outcome.NO_CLEAR_DIFFERENCE);
    }
}
