package org.pitchbench.accuracy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.gate.Baseline;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Notice;

/** What a {@link Comparison} found. Trackers and conditions go by the names that its report shows. Immutable. */
public final class ComparisonResult {
    private final Run run;
    private final boolean badInput;

    ComparisonResult(Evaluation.Outcome outcome) {
        this.run = outcome.run();
        this.badInput = outcome.results().hasBadInput();
    }

    /** The trackers' names, from the highest F1 to the lowest. */
    public List<String> ranking() {
        return run.accuracy().variants();
    }

    /** A tracker's scores, as the mean over every corpus and condition. */
    public Scores scores(String tracker) {
        return scores(tracker, Verdict.ALL, Verdict.ALL);
    }

    /** A tracker's scores on one corpus under one condition, pooled over frames. */
    public Scores scores(String tracker, String corpus, String condition) {
        return Stream.concat(run.accuracy().ranking().stream(), run.accuracy().cells().stream())
                .filter(row -> row.cell().equals(new Cell(tracker, corpus, condition)))
                .map(ScoreRow::pooled)
                .findFirst()
                .orElseThrow(() -> missing("score of " + tracker, corpus, condition));
    }

    /** A tracker's live scores: the mean F1 of the test sets, the latencies on the steps, and the longest delay. */
    public LiveScores live(String tracker) {
        return live(tracker, Verdict.ALL, Verdict.ALL);
    }

    /** A tracker's live scores on one corpus under one condition. */
    public LiveScores live(String tracker, String corpus, String condition) {
        if (run.live().isEmpty()) {
            throw new SettingsException("the comparison has no live scores", "Call live() before run()");
        }
        return run.live().stream()
                .filter(row -> !row.f1ByDeadlineMs().isEmpty() || !row.streams())
                .filter(row -> row.cell().equals(new Cell(tracker, corpus, condition)))
                .map(LiveScores::new)
                .findFirst()
                .orElseThrow(() -> missing("live score of " + tracker, corpus, condition));
    }

    /** How a tracker's F1 compares with another's, over every corpus and condition. */
    public Verdict verdict(String tracker, String other) {
        return verdict(tracker, other, Verdict.ALL, Verdict.ALL);
    }

    /** The same on one corpus under one condition. */
    public Verdict verdict(String tracker, String other, String corpus, String condition) {
        return run.accuracy()
                .verdict(new Cell(tracker, corpus, condition), other)
                .orElseThrow(() -> missing("verdict on " + tracker + " against " + other, corpus, condition));
    }

    private SettingsException missing(String what, String corpus, String condition) {
        return new SettingsException(
                "the comparison has no " + what
                        + (corpus.equals(Verdict.ALL) ? "" : " on " + corpus + " (" + condition + ")"),
                "Its trackers are " + String.join(", ", ranking()) + ", and its data "
                        + run.accuracy().cells().stream()
                                .map(row -> row.cell().testSet())
                                .distinct()
                                .collect(Collectors.joining(", ")));
    }

    /** A sentence for each time that a tracker gave no track. Such a recording counts as unvoiced throughout. */
    public List<String> failures() {
        return notices(Notice.Kind.FAILURE);
    }

    /** The trackers that failed on every recording of some corpus and condition, and so have no overall score. */
    public List<String> unscored() {
        return run.accuracy().ranking().stream()
                .filter(ScoreRow::unscored)
                .map(ScoreRow::variant)
                .toList();
    }

    /** A sentence for each other thing that a reader of the scores should know. */
    public List<String> warnings() {
        return notices(Notice.Kind.WARNING);
    }

    private List<String> notices(Notice.Kind kind) {
        return run.notices().stream()
                .filter(notice -> notice.kind() == kind)
                .map(notice -> notice.subject() + ": " + notice.message())
                .toList();
    }

    /** Whether a recording, a reference or a finished track was missing or could not be read. */
    public boolean hasBadInput() {
        return badInput;
    }

    /** Writes the run's folder, and gives the path of its page. */
    public Path writeReport(Path folder) {
        RunFolder.write(folder, run);
        return folder.resolve(RunFolder.PAGE);
    }

    /** Makes these scores the accuracy baseline in a folder, as {@code gate --accept} does. */
    public void writeBaseline(Path folder) {
        Baseline.accept(run, run.accuracy().variants(), folder);
    }

    /** A sentence for each tracker that does not meet the baseline in a folder. A missing baseline is one too. */
    public List<String> regressions(Path baselineFolder) {
        return Baseline.check(run, run.accuracy().variants(), baselineFolder, variant -> true).checks().stream()
                .filter(check -> check.status() != Check.Status.PASSED)
                .map(check -> check.name() + ": " + check.detail())
                .toList();
    }

    /** The tables that {@code compare} prints. */
    @Override
    public String toString() {
        return Terminal.results(run);
    }
}
