package org.pitchbench.accuracy.internal.gate;

import static org.pitchbench.reference.BuiltInSuite.GLIDES;
import static org.pitchbench.reference.BuiltInSuite.NOTES;
import static org.pitchbench.reference.BuiltInSuite.SWEEP;
import static org.pitchbench.reference.BuiltInSuite.TONES;
import static org.pitchbench.reference.BuiltInSuite.VOWELS;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.diagnosis.OffsetSweep;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/** What the estimators promise on the clean built-in suite, where the truth is exact. No baseline can loosen these. */
public final class Bounds {
    public static final String GATE = "bounds";

    public static final List<Bound> ALL = List.of(
            new Bound("acf", TONES, Measure.PITCH, 5),
            new Bound("acf", SWEEP, Measure.PITCH, 5),
            new Bound("acols", TONES, Measure.PITCH, 5),
            new Bound("ftt", TONES, Measure.PITCH, 2),
            new Bound("fused", TONES, Measure.PITCH, 0.5),
            new Bound("fused", SWEEP, Measure.PITCH, 0.5),
            new Bound("fused", GLIDES, Measure.PITCH, 15),
            new Bound("fused", GLIDES, Measure.TIME, 1),
            new Bound("salience", TONES, Measure.PITCH, 0.5),
            new Bound("salience", SWEEP, Measure.PITCH, 0.5),
            new Bound("salience", VOWELS, Measure.MISSES, 2),
            new Bound("salience", GLIDES, Measure.PITCH, 15),
            new Bound("salience", GLIDES, Measure.TIME, 1),
            new Bound("salience", NOTES, Measure.FRAMES, 5),
            new Bound("warp", TONES, Measure.PITCH, 1),
            new Bound("warp", SWEEP, Measure.PITCH, 1),
            new Bound("warp", VOWELS, Measure.MISSES, 2),
            new Bound("warp", GLIDES, Measure.PITCH, 15),
            new Bound("warp", GLIDES, Measure.SLOPE, 1),
            new Bound("yin", TONES, Measure.PITCH, 1),
            new Bound("yin", SWEEP, Measure.PITCH, 1));

    /** An estimator may not meet a bound on pitch by calling the hard frames unvoiced. */
    private static final double LEAST_VOICED_SHARE = 0.95;

    public enum Measure {
        PITCH("mean absolute error of each recording", "cents"),
        SLOPE("mean absolute error of each recording's slope", "oct/s"),
        FRAMES("wrong frames of each recording", "%"),
        MISSES("raw pitch accuracy's distance from 100%", "points"),
        TIME("best time offset", "ms");

        private final String words;
        private final String unit;

        Measure(String words, String unit) {
            this.words = words;
            this.unit = unit;
        }
    }

    public record Bound(String variant, String corpus, Measure measure, double most) {}

    private record Pair(String recording, Truth truth, Track estimate) {}

    private Bounds() {}

    public static Check check(Bound bound) {
        Corpus corpus = BuiltInSuite.corpus(bound.corpus());
        Estimator estimator = Estimator.of(bound.variant());
        List<Pair> pairs = corpus.entries().stream()
                .map(entry -> new Pair(
                        entry.name(), new Truth(entry.reference()), estimator.track(entry.audio(), corpus.settings())))
                .toList();
        return switch (bound.measure()) {
            case PITCH, SLOPE, FRAMES -> checkWorst(bound, pairs);
            case MISSES -> verdict(bound, 100 * (1 - rawPitchAccuracy(pairs)), "");
            case TIME -> verdict(bound, Math.abs(bestLateMs(pairs)), "");
        };
    }

    private static Check checkWorst(Bound bound, List<Pair> pairs) {
        double worst = -1;
        String where = "";
        for (Pair pair : pairs) {
            double error = switch (bound.measure()) {
                case SLOPE -> meanSlopeError(pair);
                case FRAMES -> 100 * pair.truth().count(pair.estimate()).score(Score.F0_FRAME_ERROR);
                default -> meanCents(pair);
            };
            if (Double.compare(error, worst) > 0) {
                worst = error;
                where = " on " + pair.recording() + ", the worst";
            }
        }
        return verdict(bound, worst, where);
    }

    private static Check verdict(Bound bound, double value, String where) {
        Measure measure = bound.measure();
        return new Check(
                GATE,
                bound.variant() + " on " + bound.corpus() + ": " + measure.words + " within "
                        + Decimals.shortest(bound.most()) + " " + measure.unit,
                value <= bound.most() ? Check.Status.PASSED : Check.Status.FAILED,
                (Double.isNaN(value) ? "too few voiced frames" : Decimals.fixed(value, 2) + " " + measure.unit)
                        + where);
    }

    /** Gross errors count in full. NaN if too much is left unvoiced. */
    private static double meanCents(Pair pair) {
        Truth truth = pair.truth();
        double[] cents = truth.sample(Interpolator.of(pair.estimate()), 0);
        var errors = voicedFrames(truth)
                .mapToDouble(frame -> Math.abs(cents[frame] - truth.cents(frame)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return errors.getCount()
                        < LEAST_VOICED_SHARE * (double) voicedFrames(truth).count()
                ? Double.NaN
                : errors.getAverage();
    }

    private static double meanSlopeError(Pair pair) {
        Truth truth = pair.truth();
        Track estimate = pair.estimate();
        int trueSlope = truth.track().columns().indexOf(TrackFiles.SLOPE);
        int foundSlope = estimate.columns().indexOf(TrackFiles.SLOPE);
        double hopSeconds = estimate.timeSeconds(1);
        return voicedFrames(truth)
                .mapToDouble(frame ->
                        Math.abs(estimate.column((int) Math.round(truth.seconds(frame) / hopSeconds), foundSlope)
                                - truth.track().column(truth.row(frame), trueSlope)))
                .average()
                .orElse(Double.NaN);
    }

    private static IntStream voicedFrames(Truth truth) {
        return IntStream.range(0, truth.frames()).filter(frame -> Cents.isPitch(truth.cents(frame)));
    }

    private static double rawPitchAccuracy(List<Pair> pairs) {
        return Counts.sum(pairs.stream()
                        .map(pair -> pair.truth().count(pair.estimate()))
                        .toList())
                .score(Score.RAW_PITCH_ACCURACY);
    }

    private static double bestLateMs(List<Pair> pairs) {
        OffsetSweep sweep = new OffsetSweep();
        pairs.forEach(pair -> sweep.add(OffsetSweep.of(pair.truth(), Interpolator.of(pair.estimate()))));
        return sweep.isSharp() ? sweep.bestLateMs() : Double.NaN;
    }
}
