package org.pitchbench.reports.shared.data;

import java.util.List;
import org.pitchbench.scores.Verdict;

/**
 * The scores of a comparison.
 *
 * @param ranking one row for each variant over everything, best first, with {@link ScoreRow#ALL} as its corpus and
 *     condition
 * @param method a sentence or two on how the ranking is pooled and how its intervals are drawn
 * @param cells one row for each variant, corpus and condition
 * @param details the worst recordings, worst first
 * @param detailCommand a command that shows any recording in detail once {@code CORPUS/RECORDING} is appended
 */
public record Accuracy(
        List<ScoreRow> ranking,
        String method,
        List<ScoreRow> cells,
        List<FileRow> files,
        List<Verdict> verdicts,
        List<RecordingDetail> details,
        String detailCommand,
        @Since(2) List<SpeakerRow> speakers) {
    /** Accuracy was not measured. */
    public static final Accuracy NONE = new Accuracy(List.of(), "", List.of(), List.of(), List.of(), List.of(), "");

    public Accuracy {
        ranking = List.copyOf(ranking);
        cells = List.copyOf(cells);
        files = List.copyOf(files);
        verdicts = List.copyOf(verdicts);
        details = List.copyOf(details);
        speakers = List.copyOf(speakers);
    }

    public Accuracy(
            List<ScoreRow> ranking,
            String method,
            List<ScoreRow> cells,
            List<FileRow> files,
            List<Verdict> verdicts,
            List<RecordingDetail> details,
            String detailCommand) {
        this(ranking, method, cells, files, verdicts, details, detailCommand, List.of());
    }

    public Accuracy withDetails(List<RecordingDetail> newDetails) {
        return new Accuracy(ranking, method, cells, files, verdicts, newDetails, detailCommand, speakers);
    }
}
