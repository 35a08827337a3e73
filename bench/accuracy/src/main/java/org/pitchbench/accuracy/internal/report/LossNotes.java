package org.pitchbench.accuracy.internal.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.pitchbench.accuracy.internal.diagnosis.Breakdown;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.accuracy.internal.diagnosis.NoteEdges;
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
record LossNotes(
        double f1, Map<FrameError, Double> parts, List<Counts> testSets, Diagnosis pooled, VoicingThreshold threshold) {
    /** Errors gather in some bins if those hold this much more of them than of the frames. */
    private static final double LEAST_EXCESS = 0.2;

    private static final double LEAST_GAIN = 0.005;
    private static final double LEAST_BIAS_CENTS = 10;
    private static final int FIRST_GLIDE_BIN = 3;

    Map<FrameError, String> all() {
        Map<FrameError, String> notes = new EnumMap<>(FrameError.class);
        notes.put(FrameError.MISSED, missed());
        notes.put(FrameError.FALSE_ALARM, falseVoicing());
        notes.put(FrameError.OCTAVE_UP, register(FrameError.OCTAVE_UP));
        notes.put(FrameError.OCTAVE_DOWN, register(FrameError.OCTAVE_DOWN));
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

    /** A threshold is advised only where it was tried and gained. */
    private String remedy(FrameError part, FrameError opposite, String fault) {
        String edge =
                pooled.edges().edgeOf(part).map(found -> words(part, found)).orElse("");
        if (threshold.heldOutF1() - f1 >= LEAST_GAIN && cost(part) > cost(opposite)) {
            // Voicing that outlasts its notes is a fault of timing, even where a threshold hides some of it.
            boolean blamed = edge.isEmpty() || part == FrameError.MISSED;
            return edge + (blamed ? " Its voicing threshold is too " + fault + ": a" : " A")
                    + " threshold on its confidence that was chosen on other recordings raises its F1 from "
                    + ScoreText.percent(f1) + "% to " + ScoreText.percent(threshold.heldOutF1()) + "%.";
        }
        return edge;
    }

    private static String words(FrameError part, NoteEdges.Edge edge) {
        String what = part == FrameError.MISSED
                ? (edge.late() ? "starts after a note has begun" : "stops before a note has ended")
                : (edge.late() ? "hangs on after a note has ended" : "starts before a note has begun");
        return " In " + ScoreText.percent(edge.share()) + "% of these frames its voicing " + what + ", by "
                + edge.meanMs() + " ms on average.";
    }

    /** The stretch of the pitch axis whose share of these errors most exceeds its share of the frames. */
    private String register(FrameError part) {
        long[] errors = pooled.frames(Breakdown.PITCH, part::equals);
        long[] frames = pooled.frames(Breakdown.PITCH, any -> true);
        if (LongStream.of(errors).sum() < Diagnosis.LEAST_FRAMES) {
            return "";
        }
        String note = "These errors keep to no one register.";
        double most = LEAST_EXCESS;
        for (int width = 1; width < errors.length; width++) {
            for (int from = 0, to = width; to <= errors.length; from++, to++) {
                double ofErrors = share(errors, from, to);
                double ofFrames = share(frames, from, to);
                if (ofErrors > 0.5 && ofErrors - ofFrames > most) {
                    most = ofErrors - ofFrames;
                    note = "Of these errors, " + ScoreText.percent(ofErrors) + "% lie where the reference is "
                            + Breakdown.PITCH.span(from, to) + " Hz, which holds " + ScoreText.percent(ofFrames)
                            + "% of the voiced frames.";
                }
            }
        }
        return note;
    }

    private String nearMisses() {
        double biasCents = MacroAverage.of(Score.FINE_BIAS_CENTS, testSets);
        if (Math.abs(biasCents) >= LEAST_BIAS_CENTS) {
            return "Apart from gross errors, it is " + Math.round(Math.abs(biasCents)) + " cents "
                    + (biasCents > 0 ? "sharp" : "flat") + " on average.";
        }
        long[] misses = pooled.frames(Breakdown.SLOPE, FrameError.NEAR::equals);
        double onGlides = share(misses, FIRST_GLIDE_BIN, misses.length);
        double glides = share(pooled.frames(Breakdown.SLOPE, any -> true), FIRST_GLIDE_BIN, misses.length);
        return LongStream.of(misses).sum() >= Diagnosis.LEAST_FRAMES && onGlides > 0.5 && onGlides > 1.5 * glides
                ? "Of its near misses, " + ScoreText.percent(onGlides) + "% lie on glides of "
                        + Decimals.shortest(Breakdown.SLOPE.lowerEdge(FIRST_GLIDE_BIN))
                        + " octaves a second or more, which hold " + ScoreText.percent(glides)
                        + "% of the voiced frames."
                : "";
    }

    private static double share(long[] counts, int fromBin, int toBin) {
        return Arrays.stream(counts, fromBin, toBin).sum()
                / (double) LongStream.of(counts).sum();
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
