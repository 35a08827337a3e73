package org.pitchbench.accuracy.internal.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.internal.diagnosis.Breakdown;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.accuracy.internal.stats.MacroAverage;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.MainLoss;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.Counts.Count;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.ScoreText;
import org.pitchbench.scores.shared.VoicingThreshold;

/** Says what the errors of a part have in common, where that points to a cause. */
final class LossNotes {
    /** One kind of voicing error must cost this many times the other before the threshold is suspected. */
    private static final double LOPSIDED = 3;

    private static final double LEAST_GAIN = 0.005;
    private static final double LEAST_BIAS_CENTS = 10;
    private static final int FIRST_GLIDE_BIN = 3;

    private final double f1;
    private final Map<FrameError, Double> parts;
    private final List<Counts> testSets;
    private final Diagnosis pooled;
    private final VoicingThreshold threshold;

    LossNotes(
            double f1,
            Map<FrameError, Double> parts,
            List<Counts> testSets,
            Diagnosis pooled,
            VoicingThreshold threshold) {
        this.f1 = f1;
        this.parts = parts;
        this.testSets = testSets;
        this.pooled = pooled;
        this.threshold = threshold;
    }

    Map<FrameError, String> all() {
        Map<FrameError, String> notes = new EnumMap<>(FrameError.class);
        notes.put(FrameError.MISSED, missed());
        notes.put(FrameError.FALSE_ALARM, falseVoicing());
        notes.put(FrameError.NEAR, nearMisses());
        notes.entrySet().removeIf(note -> note.getValue().isEmpty() || cost(note.getKey()) < MainLoss.LEAST);
        return notes;
    }

    private String missed() {
        return "It leaves " + percentOf(FrameError.MISSED, counts -> counts.get(Count.REFERENCE_VOICED))
                + " of the voiced frames unvoiced." + remedy(FrameError.MISSED, FrameError.FALSE_ALARM, "strict");
    }

    private String falseVoicing() {
        return "It voices "
                + percentOf(
                        FrameError.FALSE_ALARM, counts -> counts.get(Count.FRAMES) - counts.get(Count.REFERENCE_VOICED))
                + " of the unvoiced frames." + remedy(FrameError.FALSE_ALARM, FrameError.MISSED, "lax");
    }

    private String remedy(FrameError part, FrameError opposite, String fault) {
        if (threshold.heldOutF1() - f1 >= LEAST_GAIN && cost(part) > cost(opposite)) {
            return " Its voicing threshold is too " + fault + ": a threshold on its confidence that was chosen on other"
                    + " recordings raises its F1 from " + ScoreText.percent(f1) + "% to "
                    + ScoreText.percent(threshold.heldOutF1()) + "%.";
        }
        boolean tried = !Double.isNaN(threshold.heldOutF1()) && (part != FrameError.MISSED || threshold.guesses());
        return !tried && cost(part) > LOPSIDED * cost(opposite)
                ? " It errs far less the other way, so its voicing threshold may be too " + fault + "."
                : "";
    }

    private String nearMisses() {
        double biasCents = MacroAverage.of(Score.FINE_BIAS_CENTS, testSets);
        if (Math.abs(biasCents) >= LEAST_BIAS_CENTS) {
            return "Apart from gross errors, it is " + Math.round(Math.abs(biasCents)) + " cents "
                    + (biasCents > 0 ? "sharp" : "flat") + " on average.";
        }
        double[] frames = pooled.frameShares(Breakdown.SLOPE);
        double[] rates = pooled.nearMissShares(Breakdown.SLOPE);
        IntToDoubleFunction misses = bin -> frames[bin] > 0 ? frames[bin] * rates[bin] : 0;
        double onGlides = sumFrom(FIRST_GLIDE_BIN, misses) / sumFrom(0, misses);
        double glides = sumFrom(FIRST_GLIDE_BIN, bin -> frames[bin]);
        return onGlides > 0.5 && onGlides > 1.5 * glides
                ? "Of its near misses, " + ScoreText.percent(onGlides) + "% lie on glides of "
                        + Decimals.shortest(Breakdown.SLOPE.lowerEdge(FIRST_GLIDE_BIN))
                        + " octaves a second or more, which hold " + ScoreText.percent(glides)
                        + "% of the voiced frames."
                : "";
    }

    private static double sumFrom(int firstBin, IntToDoubleFunction value) {
        return IntStream.range(firstBin, Breakdown.SLOPE.binNames().size())
                .mapToDouble(value)
                .sum();
    }

    private String percentOf(FrameError part, ToDoubleFunction<Counts> whole) {
        return ScoreText.percent(MacroAverage.meanOfDefined(
                        testSets, counts -> FrameErrors.frames(part, counts) / whole.applyAsDouble(counts)))
                + "%";
    }

    private double cost(FrameError part) {
        return parts.getOrDefault(part, 0.0);
    }
}
