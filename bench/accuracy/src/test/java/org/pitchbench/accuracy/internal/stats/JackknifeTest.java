package org.pitchbench.accuracy.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict.Outcome;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.RecordingCounts;

class JackknifeTest {
    private static final double TRUE_GAIN = 0.02;
    private static final int TRACKERS = 12;

    private static Counts recording(int frames, double hitRate) {
        return new Counts.Builder()
                .add(Count.REFERENCE_VOICED, frames)
                .add(Count.ESTIMATE_VOICED, frames)
                .add(Count.HITS, Math.rint(frames * hitRate))
                .build();
    }

    private static Jackknife f1(SortedMap<String, Counts> units) {
        return Jackknife.of(units, counts -> counts.score(Score.F1));
    }

    /** Recordings differ in length, and in difficulty far more than the two variants differ. */
    private static Jackknife gain(int recordings, Random random) {
        SortedMap<String, Counts> base = new TreeMap<>();
        SortedMap<String, Counts> better = new TreeMap<>();
        for (int i = 0; i < recordings; i++) {
            int frames = 200 + random.nextInt(600);
            double ease = 0.5 + 0.35 * random.nextDouble();
            base.put("r" + i, recording(frames, ease + 0.015 * random.nextGaussian()));
            better.put("r" + i, recording(frames, ease + TRUE_GAIN + 0.015 * random.nextGaussian()));
        }
        return f1(better).minus(f1(base));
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
        assertThat(Jackknife.outcome(gain(30, new Random(1)).interval(-1, 1))).isEqualTo(Outcome.BETTER);
    }

    @Test
    void copiesOfACorpusDoNotNarrowTheInterval() {
        SortedMap<String, Counts> corpus = new TreeMap<>();
        for (int i = 0; i < 8; i++) {
            corpus.put("r" + i, recording(100, 0.5 + i * 0.05));
        }

        assertThat(Jackknife.mean(List.of(f1(corpus), f1(corpus))).interval(0, 1))
                .isEqualTo(f1(corpus).interval(0, 1));
    }

    @Test
    void norDoesACopyOfMostOfIt() {
        SortedMap<String, Counts> corpus = new TreeMap<>();
        for (int i = 0; i < 9; i++) {
            corpus.put("r" + i, recording(100, 0.5 + i * 7 % 9 * 0.05));
        }
        Interval alone = f1(corpus).interval(0, 1);
        Interval both =
                Jackknife.mean(List.of(f1(corpus), f1(corpus.headMap("r8")))).interval(0, 1);

        assertThat(both.high() - both.low()).isGreaterThan(0.97 * (alone.high() - alone.low()));
    }

    @Test
    void aRenamedCopyFallsIntoTheUnitsOfItsSpeakers() {
        Function<String, List<RecordingCounts>> corpus = name -> IntStream.range(0, 10)
                .mapToObj(i -> new RecordingCounts(
                        "v",
                        name,
                        "clean",
                        name + i,
                        name.equals("a") ? "s" + i % 5 : "",
                        "digest" + i,
                        false,
                        recording(100, 1)))
                .toList();

        assertThat(SamplingUnits.of(List.of(corpus.apply("b"), corpus.apply("a"))))
                .allSatisfy(units -> assertThat(units).hasSize(5).containsKey("speaker s0"));
    }

    /** Each tracker's mean F1 over corpora of these sizes. The first is ahead by a gap, and the rest are equal. */
    private static List<Jackknife> trackers(int[] sizes, double gap, Random random) {
        List<List<Jackknife>> parts =
                Stream.<List<Jackknife>>generate(ArrayList::new).limit(TRACKERS).toList();
        for (int corpus = 0; corpus < sizes.length; corpus++) {
            int[] frames = random.ints(sizes[corpus], 200, 800).toArray();
            double[] ease = random.doubles(sizes[corpus], 0.5, 0.85).toArray();
            for (int tracker = 0; tracker < TRACKERS; tracker++) {
                SortedMap<String, Counts> units = new TreeMap<>();
                for (int i = 0; i < frames.length; i++) {
                    units.put(
                            corpus + "/" + i,
                            recording(frames[i], ease[i] + (tracker == 0 ? gap : 0) + 0.025 * random.nextGaussian()));
                }
                parts.get(tracker).add(f1(units));
            }
        }
        return parts.stream().map(Jackknife::mean).toList();
    }

    private static Outcome verdict(Jackknife one, Jackknife other) {
        return Jackknife.outcome(one.minus(other).interval(-1, 1, TRACKERS * (TRACKERS - 1) / 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "2 20", "1 10", "1 1 20"})
    void fewRunsOfTwelveEqualTrackersHoldAnyFalseVerdict(String corpora) {
        int[] sizes =
                Stream.of(corpora.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        Random random = new Random(1);
        int runs = 400;
        int wrong = 0;
        for (int run = 0; run < runs; run++) {
            List<Jackknife> equal = trackers(sizes, 0, random);
            wrong += IntStream.range(0, TRACKERS)
                            .anyMatch(a -> IntStream.range(0, a)
                                    .anyMatch(b -> verdict(equal.get(a), equal.get(b)) != Outcome.NO_CLEAR_DIFFERENCE))
                    ? 1
                    : 0;
        }
        System.out.println("Runs with a false verdict on corpora of " + corpora + ": " + wrong + " of " + runs);
        assertThat(wrong / (double) runs).isLessThanOrEqualTo(0.07);
    }

    @Test
    void aGapOfThreePointsOverFiftyRecordingsIsStillFound() {
        Random random = new Random(1);
        long found = Stream.generate(() -> trackers(new int[] {50}, 0.03, random))
                .limit(200)
                .filter(all -> verdict(all.get(0), all.get(1)) == Outcome.BETTER)
                .count();
        System.out.println("A gap of 3 points was found in " + found + " of 200 runs");
        assertThat(found).isGreaterThanOrEqualTo(180);
    }

    @Test
    void oneRecordingGivesNoVerdict() {
        Interval interval = gain(1, new Random(1)).interval(-1, 1);

        assertThat(interval.exists()).isFalse();
        assertThat(Jackknife.outcome(interval)).isEqualTo(Outcome.COULD_NOT_TELL);
    }
}
