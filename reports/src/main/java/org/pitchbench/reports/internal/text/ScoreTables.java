package org.pitchbench.reports.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Accuracy.SpeakerRow;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.ScoreText;

/** Every score with its interval, and F1 by speaker. */
public final class ScoreTables {
    private ScoreTables() {}

    /** A titled table for each family of scores, with a row for each variant. None if only F1 has an interval. */
    public static List<Table> withIntervals(Accuracy accuracy) {
        if (accuracy.ranking().stream().allMatch(row -> row.intervals().size() <= 1)) {
            return List.of();
        }
        List<Table> tables = new ArrayList<>();
        Arrays.stream(Score.values())
                .collect(Collectors.groupingBy(ScoreTables::family, LinkedHashMap::new, Collectors.toList()))
                .forEach((family, scores) -> tables.add(Table.withRowsOf(accuracy.ranking())
                        .add("variant", ScoreRow::variant)
                        .addEach(
                                scores,
                                score -> ScoreText.label(score.key()),
                                (row, score) -> withInterval(row, score.key()))
                        .titled(family)));
        return tables;
    }

    /** What papers quote, with a titled table for each condition and a row for each corpus and variant. */
    public static List<Table> byCorpus(Accuracy accuracy) {

        List<String> corpora =
                accuracy.cells().stream().map(ScoreRow::corpus).distinct().toList();
        List<String> variants = accuracy.variants();
        Map<String, List<ScoreRow>> byCondition = accuracy.cells().stream()
                .sorted(Comparator.comparingInt((ScoreRow cell) -> corpora.indexOf(cell.corpus()))
                        .thenComparingInt(cell -> variants.indexOf(cell.variant())))
                .collect(Collectors.groupingBy(ScoreRow::condition, LinkedHashMap::new, Collectors.toList()));
        return byCondition.entrySet().stream()
                .map(condition -> Table.withRowsOf(condition.getValue())
                        .add("corpus", ScoreRow::corpus)
                        .add("variant", ScoreRow::variant)
                        .add("F1 (%)", percent(Score.F1))
                        .add("RPA (%)", percent(Score.RAW_PITCH_ACCURACY))
                        .add("RCA (%)", percent(Score.RAW_CHROMA_ACCURACY))
                        .add("OA (%)", percent(Score.OVERALL_ACCURACY))
                        .titled(condition.getKey()))
                .toList();
    }

    private static Function<ScoreRow, String> percent(Score score) {
        return row -> ScoreText.percent(row.pooled().get(score));
    }

    private static String family(Score score) {
        return switch (score) {
            case F1, RAW_PITCH_ACCURACY, RAW_CHROMA_ACCURACY, OVERALL_ACCURACY -> "Pitch";
            case GROSS_PITCH_ERROR, F0_FRAME_ERROR, OCTAVE_UP, OCTAVE_DOWN -> "Gross errors";
            case VOICING_DECISION_ERROR, VOICING_RECALL, VOICING_FALSE_ALARM, VOICING_PRECISION, VOICING_F1 ->
                "Voicing";
            case FINE_BIAS_CENTS, FINE_SD_CENTS, FINE_MAE_CENTS -> "Fine error";
        };
    }

    private static String withInterval(ScoreRow row, String score) {
        return ScoreText.withInterval(
                row.pooled().get(score), row.interval(score), value -> ScoreText.format(score, value));
    }

    /** F1, with a row for each speaker in each test set, and a column for each variant from the fifth column on. */
    public static Table speakers(Accuracy accuracy) {
        Map<List<String>, Map<String, Double>> f1 = new LinkedHashMap<>();
        for (SpeakerRow row : accuracy.speakers()) {
            List<String> names =
                    List.of(row.speaker(), row.corpus(), row.condition(), Integer.toString(row.recordings()));
            f1.computeIfAbsent(names, unseen -> new HashMap<>())
                    .put(row.variant(), row.scores().f1());
        }
        return Tables.byVariant(List.of("speaker", "corpus", "condition", "recordings"), accuracy, f1, Score.F1.key());
    }
}
