package org.pitchbench.reports.shared.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.RecordingCounts;

/**
 * The counts of a comparison, and the scores that follow from them.
 *
 * @param toleranceCents how near a pitch had to be to count as right
 * @param ranking one row for each variant over everything, best first, with {@link Verdict#ALL} as its corpus and condition
 * @param method a sentence or two on how the ranking is pooled and how its intervals are drawn
 * @param cells one row for each variant, corpus and condition
 * @param details the worst recordings, worst first
 * @param detailCommand a command that shows any recording in detail once {@code CORPUS/RECORDING} is appended
 */
public record Accuracy(
        List<RecordingCounts> recordings,
        double toleranceCents,
        List<ScoreRow> ranking,
        String method,
        List<ScoreRow> cells,
        List<SpeakerRow> speakers,
        List<Verdict> verdicts,
        List<RecordingDetail> details,
        String detailCommand) {
    /** Accuracy was not measured. */
    public static final Accuracy NONE =
            new Accuracy(List.of(), Cents.HIT_LIMIT, List.of(), "", List.of(), List.of(), List.of(), List.of(), "");

    /** A variant's scores on one speaker's recordings, pooled over frames. */
    public record SpeakerRow(
            String variant, String corpus, String condition, String speaker, int recordings, Scores scores) {}

    /** Best first. */
    public List<String> variants() {
        return ranking.stream().map(ScoreRow::variant).toList();
    }

    /** The verdict on one variant against another, whichever way round it was stored. */
    public Optional<Verdict> verdict(Cell cell, String other) {
        return verdicts.stream()
                .flatMap(verdict -> Stream.of(verdict, verdict.reversed()))
                .filter(verdict -> cell.equals(new Cell(verdict.variant(), verdict.corpus(), verdict.condition()))
                        && verdict.other().equals(other))
                .findFirst();
    }

    public Accuracy withDetails(List<RecordingDetail> newDetails, String command) {
        return new Accuracy(
                recordings, toleranceCents, ranking, method, cells, speakers, verdicts, newDetails, command);
    }
}
