package org.pitchbench.reports.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Loss;
import org.pitchbench.reports.shared.data.MainLoss;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.ScoreText;
import org.pitchbench.scores.shared.VoicingThreshold;

/** The variants' diagnoses as sentences and tables. Each takes all of a run's, best first. */
public final class LossText {
    public static final String PARTS_METHOD = "Every wrong frame belongs to one part, so the parts add up to the F1"
            + " that is lost. A wrong pitch costs twice as much as wrong voicing, because it is both a miss and a false"
            + " alarm. Test sets count equally, as in the ranking.";

    public static final String THRESHOLD_METHOD = "A frame counts as voiced here if it has a pitch or a guess, and its"
            + " confidence reaches one threshold for all test sets. The recordings are split into two folds, and each"
            + " fold is scored with the threshold that was best on the other. The threshold of a variant that guesses no"
            + " pitch for its unvoiced frames can only be moved up.";

    private LossText() {}

    /** A sentence or two on a variant's main loss over everything. */
    public static String mainLoss(VariantDiagnosis one, List<VariantDiagnosis> all) {
        Loss loss = one.overall();
        Optional<VariantDiagnosis> rival = one.rival(all);
        return main(one, all)
                .map(main -> {
                    String against =
                            main.trailing() ? " against " + rival.orElseThrow().variant() : "";
                    String cost = ScoreText.percent(main.timing() ? loss.timingCost() : loss.part(main.part()));
                    String note = main.timing() ? "" : loss.notes().getOrDefault(main.part(), "");
                    return ("The main loss of " + one.variant() + against + " is " + main.label(loss) + ", which costs "
                                    + cost + " of the " + ScoreText.percent(1 - loss.f1()) + " points that it loses. "
                                    + note)
                            .strip();
                })
                .orElse(one.variant() + " loses less than 0.1 points of F1.");
    }

    private static Optional<MainLoss> main(VariantDiagnosis one, List<VariantDiagnosis> all) {
        return MainLoss.of(one.overall(), one.rival(all).map(VariantDiagnosis::overall));
    }

    /** A row for each variant, in points of F1. */
    public static Table parts(List<VariantDiagnosis> all) {
        return Table.withRowsOf(all)
                .add("variant", VariantDiagnosis::variant)
                .add("lost F1", one -> ScoreText.percent(1 - one.overall().f1()))
                .addEach(
                        FrameError.PARTS,
                        FrameError::label,
                        (one, part) -> ScoreText.percent(one.overall().part(part)))
                .add(
                        "main loss",
                        one -> main(one, all)
                                .map(main -> main.label(one.overall()))
                                .orElse("none"))
                .untitled();
    }

    /** The points of F1 that one part costs, with a row for each test set and a column for each variant. */
    public static Table map(List<VariantDiagnosis> all, FrameError part) {
        List<Cell> testSets = all.stream()
                .flatMap(one -> one.losses().stream())
                .filter(loss ->
                        !loss.corpus().equals(Loss.EVERY) && !loss.condition().equals(Loss.EVERY))
                .map(loss -> new Cell("", loss.corpus(), loss.condition()))
                .distinct()
                .toList();
        return Table.withRowsOf(testSets)
                .add("corpus", Cell::corpus)
                .add("condition", Cell::condition)
                .addEach(
                        all,
                        VariantDiagnosis::variant,
                        (set, one) -> one.loss(set.corpus(), set.condition())
                                .map(loss -> ScoreText.percent(loss.part(part)))
                                .orElse(ScoreText.UNDEFINED))
                .untitled();
    }

    /** A row for each variant that gives a confidence. */
    public static Table thresholds(List<VariantDiagnosis> all) {
        return new Table(
                "",
                List.of(
                        "variant",
                        "F1 as ranked (%)",
                        "F1 with a held-out threshold (%)",
                        "gain (points)",
                        "threshold of each fold",
                        "folds of",
                        "best threshold over all",
                        "could be moved"),
                all.stream()
                        .filter(one -> one.threshold().exists())
                        .map(LossText::thresholdRow)
                        .toList());
    }

    private static List<String> thresholdRow(VariantDiagnosis one) {
        VoicingThreshold threshold = one.threshold();
        boolean split = !threshold.byFold().isEmpty();
        return List.of(
                one.variant(),
                ScoreText.percent(one.overall().f1()),
                ScoreText.percent(threshold.heldOutF1()),
                ScoreText.points(
                        Decimals.round(threshold.heldOutF1() - one.overall().f1(), 3)),
                split
                        ? threshold.byFold().stream()
                                .map(value -> ScoreText.number(value, 3))
                                .collect(Collectors.joining(" and "))
                        : ScoreText.UNDEFINED,
                split ? threshold.folds() : "too few recordings",
                ScoreText.number(threshold.best(), 3),
                threshold.guesses() ? "either way" : "only up");
    }
}
