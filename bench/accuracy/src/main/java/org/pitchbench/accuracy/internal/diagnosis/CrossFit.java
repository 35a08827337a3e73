package org.pitchbench.accuracy.internal.diagnosis;

import static org.pitchbench.accuracy.internal.diagnosis.ThresholdSweep.SPEAKER_SPLITS;
import static org.pitchbench.accuracy.internal.diagnosis.ThresholdSweep.SPLITS;
import static org.pitchbench.accuracy.internal.diagnosis.ThresholdSweep.STEPS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.scores.shared.VoicingThreshold;

/** Chooses a variant's voicing threshold on one fold of the recordings, and scores it on the other, both ways round. */
public final class CrossFit {
    private final List<ThresholdSweep> testSets;
    private final boolean guesses;

    private CrossFit(List<ThresholdSweep> testSets) {
        this.testSets = testSets;
        this.guesses = testSets.stream().anyMatch(ThresholdSweep::hasGuesses);
    }

    /** Takes a sweep for each test set that counts in the ranking. They count equally here too. */
    public static VoicingThreshold of(List<ThresholdSweep> testSets) {
        return testSets.stream().anyMatch(ThresholdSweep::isGraded)
                ? new CrossFit(testSets).threshold()
                : VoicingThreshold.NONE;
    }

    private VoicingThreshold threshold() {
        double[] thresholds = ThresholdSweep.thresholds();
        double best = thresholds[bestStep(step -> mean(sweep -> sweep.f1()[step]))];
        Optional<Integer> chosen = evenest(0, SPEAKER_SPLITS).or(() -> evenest(SPEAKER_SPLITS, SPLITS));
        if (chosen.isEmpty()) {
            return new VoicingThreshold(best, List.of(), "", Double.NaN, guesses);
        }
        int split = chosen.get();
        int forFirst = bestStep(step -> mean(sweep -> sweep.f1(split, 1, step)));
        int forSecond = bestStep(step -> mean(sweep -> sweep.f1(split, 0, step)));
        return new VoicingThreshold(
                best,
                List.of(thresholds[forFirst], thresholds[forSecond]),
                folds(split),
                mean(sweep -> sweep.f1OfBoth(split, forFirst, forSecond)),
                guesses);
    }

    private String folds(int split) {
        long known = testSets.stream().filter(ThresholdSweep::knowsSpeakers).count();
        if (split >= SPEAKER_SPLITS || known == 0) {
            return "recordings";
        }
        return known == testSets.size() ? "speakers" : "speakers where known";
    }

    /**
     * Of the splits that leave voiced frames in both folds, the one that comes nearest to halving every test set. That
     * depends on the references alone, so every variant gets the same folds.
     */
    private Optional<Integer> evenest(int from, int to) {
        return IntStream.range(from, to)
                .filter(split -> evenOverall(split) > 0)
                .boxed()
                .max(Comparator.comparingDouble(split -> evenOverall(split)
                        + mean(sweep -> Math.min(sweep.voicedShare(split, 0), sweep.voicedShare(split, 1)))));
    }

    private double evenOverall(int split) {
        return Math.min(mean(sweep -> sweep.voicedShare(split, 0)), mean(sweep -> sweep.voicedShare(split, 1)));
    }

    /**
     * Of steps that are equally good, the middle one is the safest on other recordings. With no guesses, all steps up
     * to the variant's own threshold give the same tracks, and only the last of them was really tried.
     */
    private int bestStep(IntToDoubleFunction f1OfStep) {
        double[] f1 = IntStream.range(0, STEPS).mapToDouble(f1OfStep).toArray();
        double highest = Arrays.stream(f1).max().orElseThrow();
        int[] best = IntStream.range(0, STEPS)
                .filter(step -> Double.compare(f1[step], highest) == 0)
                .toArray();
        return best[!guesses && best[0] == 0 ? best.length - 1 : best.length / 2];
    }

    private double mean(ToDoubleFunction<ThresholdSweep> value) {
        return MacroAverage.meanOfDefined(testSets, value);
    }
}
