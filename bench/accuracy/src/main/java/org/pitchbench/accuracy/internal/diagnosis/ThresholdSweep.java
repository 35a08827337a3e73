package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/**
 * How estimates would score if a row were voiced whenever it has a pitch or a guess, and enough confidence.
 *
 * <p>It also keeps F1 for a few ways of splitting the recordings into two folds, each by one bit of a hash of the
 * speaker's or the recording's name. A recording can then be counted with no knowledge of the others, on any machine,
 * and {@link CrossFit} takes the most even split afterwards.
 */
public final class ThresholdSweep implements Serializable {
    /** The first splits keep each speaker in one fold. The others keep only each recording in one. */
    static final int SPEAKER_SPLITS = 4;

    static final int SPLITS = 6;
    static final int STEPS = 40;

    private static final long serialVersionUID = 2;
    private static final int TWICE_HITS = 0;
    private static final int VOICED_IN_EACH = 1;
    private static final int RECALLED = 2;

    private final Bins whole = new Bins(STEPS, 3);

    /** A bin for each split and step. The second fold is the whole less the first. */
    private final Bins firstFolds = new Bins(SPLITS * STEPS, 2);

    private final long[] voicedInFirstFolds = new long[SPLITS];
    private long voiced;
    private long unvoiced;
    private boolean graded;
    private boolean anyGuess;
    private boolean anySpeaker;

    void count(Truth truth, Track estimate, Interpolator contour, String recording, Optional<String> speaker) {
        double[] cents = new double[estimate.size()];
        for (int row = 0; row < cents.length; row++) {
            cents[row] = Cents.of(estimate.f0Hz(row) + estimate.guessHz(row));
            graded |= estimate.confidence(row) > 0 && estimate.confidence(row) < 1;
            anyGuess |= estimate.guessHz(row) > 0;
        }
        anySpeaker |= speaker.isPresent();
        int[] inFirstFold = IntStream.range(0, SPLITS)
                .filter(split -> hashBit(split < SPEAKER_SPLITS ? speaker.orElse(recording) : recording, split))
                .toArray();
        double[] thresholds = thresholds();
        for (int step = 0; step < STEPS; step++) {
            double least = thresholds[step];
            Interpolator kept = contour.withPitches(row -> estimate.confidence(row) >= least ? cents[row] : Cents.NONE);
            count(step, truth.count(truth.sample(kept, 0)), inFirstFold);
        }
    }

    /** Names that differ in one letter have close hash codes, so those are mixed first. */
    private static boolean hashBit(String name, int bit) {
        return (new SplittableRandom(name.hashCode()).nextLong() >>> bit & 1) == 1;
    }

    private void count(int step, Counts counts, int[] inFirstFold) {
        long reference = (long) counts.get(Count.REFERENCE_VOICED);
        long twiceHits = 2 * (long) counts.get(Count.HITS);
        long inEach = reference + (long) counts.get(Count.ESTIMATE_VOICED);
        whole.add(step, TWICE_HITS, twiceHits);
        whole.add(step, VOICED_IN_EACH, inEach);
        whole.add(step, RECALLED, (long) counts.get(Count.BOTH_VOICED));
        for (int split : inFirstFold) {
            firstFolds.add(split * STEPS + step, TWICE_HITS, twiceHits);
            firstFolds.add(split * STEPS + step, VOICED_IN_EACH, inEach);
            voicedInFirstFolds[split] += step == 0 ? reference : 0;
        }
        if (step == 0) {
            voiced += reference;
            unvoiced += (long) counts.get(Count.FRAMES) - reference;
        }
    }

    void add(ThresholdSweep other) {
        whole.add(other.whole);
        firstFolds.add(other.firstFolds);
        for (int split = 0; split < SPLITS; split++) {
            voicedInFirstFolds[split] += other.voicedInFirstFolds[split];
        }
        voiced += other.voiced;
        unvoiced += other.unvoiced;
        graded |= other.graded;
        anyGuess |= other.anyGuess;
        anySpeaker |= other.anySpeaker;
    }

    /** Whether any confidence lay between 0 and 1, without which there is nothing to sweep. */
    public boolean isGraded() {
        return graded;
    }

    /** Whether any unvoiced row had a guess, without which a lower threshold voices nothing more. */
    boolean hasGuesses() {
        return anyGuess;
    }

    boolean knowsSpeakers() {
        return anySpeaker;
    }

    public static double[] thresholds() {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> step / (double) STEPS)
                .toArray();
    }

    /** NaN throughout where the reference has no pitch, since such a test set has no part in the ranking's F1. */
    public double[] f1() {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> voiced == 0 ? Double.NaN : share(whole.get(step, TWICE_HITS), inEach(step)))
                .toArray();
    }

    public double[] recall() {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> share(whole.get(step, RECALLED), voiced))
                .toArray();
    }

    public double[] falseAlarm() {
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> share(inEach(step) - voiced - whole.get(step, RECALLED), unvoiced))
                .toArray();
    }

    /** The share of the reference's voiced frames that lies in fold 0 or 1 of a split. */
    double voicedShare(int split, int fold) {
        return share(fold == 0 ? voicedInFirstFolds[split] : voiced - voicedInFirstFolds[split], voiced);
    }

    /** F1 on one fold; NaN if the reference has no pitch there. */
    double f1(int split, int fold, int step) {
        return voicedShare(split, fold) > 0
                ? share(tally(split, fold, step, TWICE_HITS), tally(split, fold, step, VOICED_IN_EACH))
                : Double.NaN;
    }

    /** F1 on both folds together, each with its own threshold. */
    double f1OfBoth(int split, int firstStep, int secondStep) {
        return share(
                tally(split, 0, firstStep, TWICE_HITS) + tally(split, 1, secondStep, TWICE_HITS),
                tally(split, 0, firstStep, VOICED_IN_EACH) + tally(split, 1, secondStep, VOICED_IN_EACH));
    }

    private long tally(int split, int fold, int step, int tally) {
        long first = firstFolds.get(split * STEPS + step, tally);
        return fold == 0 ? first : whole.get(step, tally) - first;
    }

    private long inEach(int step) {
        return whole.get(step, VOICED_IN_EACH);
    }

    private static double share(long part, long all) {
        return all == 0 ? Double.NaN : part / (double) all;
    }
}
