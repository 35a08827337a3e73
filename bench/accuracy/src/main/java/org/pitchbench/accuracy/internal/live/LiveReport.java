package org.pitchbench.accuracy.internal.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.FigureGroup.Section;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Kind;
import org.pitchbench.scores.shared.ScoreText;

/** The table, the curve and the files of a live run. */
record LiveReport(LiveResults found, LiveSettings live, List<Double> curveMs) {
    private static final List<LiveRow.Figure> TIMES = List.of(
            LiveRow.Figure.DELAY_MS,
            LiveRow.Figure.DECLARED_DELAY_MS,
            LiveRow.Figure.ONSET_MS,
            LiveRow.Figure.CHANGE_MS,
            LiveRow.Figure.RELEASE_MS);

    Run addTo(Run run) {
        double shortestMs = live.deadlinesMs().get(0);
        List<LiveRow> overall = found.rows(Kind.OVERALL).stream()
                .sorted(Comparator.comparingDouble(row -> -row.f1(shortestMs)))
                .toList();
        List<String> streaming = overall.stream()
                .filter(LiveRow::streams)
                .map(row -> row.cell().variant())
                .toList();
        String text = "Each " + (live.cleanOnly() ? "clean " : "") + "recording was pushed in blocks of "
                + LiveText.ms(live.blockMs())
                + ". Under a deadline, a frame is judged by what had come out by its time plus the deadline. The delay is"
                + " the longest that a row waited, less one block. Onset, change and release are latencies on the steps"
                + " below. The worst block is the 99.9th percentile of a block's processor time, as a share of its length.";
        StepFigures steps = new StepFigures(found.probes(), streaming);
        List<Table> tables = Stream.of(table("Live", overall, false), leads())
                .filter(table -> !table.rows().isEmpty())
                .toList();
        List<FigureGroup> groups = new ArrayList<>(List.of(new FigureGroup(
                Section.LIVE,
                Section.LIVE.title(),
                text,
                tables,
                streaming.isEmpty() ? List.of() : List.of(curve(streaming)))));
        groups.addAll(steps.groups());
        groups.add(new FigureGroup(
                Section.LIVE,
                "Each test set",
                "Here the latencies are on the notes of the test set's own references.",
                List.of(table(
                        "",
                        found.rows(Kind.TEST_SET).stream()
                                .filter(LiveRow::streams)
                                .toList(),
                        true)),
                List.of()));
        return run.plusFigureGroups(streaming.isEmpty() ? groups.subList(0, 1) : groups)
                .plusSheet(LiveText.sheet(RunFolder.LIVE, found.rows(Kind.TEST_SET), List.of(LiveRow.Figure.values())))
                .plusSheet(steps.sheet());
    }

    private Table table(String title, List<LiveRow> rows, boolean byTestSet) {
        List<String> header = new ArrayList<>(byTestSet ? List.of("variant", "test set") : List.of("variant"));
        live.deadlinesMs().forEach(deadline -> header.add("F1 % by " + LiveText.ms(deadline)));
        header.addAll(
                List.of("delay ms", "declared ms", "onset ms", "change ms", "release ms", "worst block %", "note"));
        List<List<String>> lines = new ArrayList<>();
        for (LiveRow row : rows) {
            List<String> line = new ArrayList<>(List.of(row.cell().variant()));
            if (byTestSet) {
                line.add(row.cell().testSet());
            }
            live.deadlinesMs().forEach(deadline -> line.add(ScoreText.percent(row.f1(deadline))));
            TIMES.forEach(figure -> line.add(LiveText.whole(row.get(figure))));
            line.add(ScoreText.percent(row.get(LiveRow.Figure.WORST_BLOCK_SHARE)));
            line.add(LiveText.note(row));
            lines.add(line);
        }
        return new Table(title, header, lines);
    }

    private Table leads() {
        List<List<String>> lines = new ArrayList<>();
        for (double deadlineMs : live.deadlinesMs()) {
            Accuracy ranked = found.ranking(deadlineMs);
            if (ranked.ranking().size() > 1) {
                ranked.verdict(ranked.ranking().get(0).cell(), ranked.variants().get(1))
                        .ifPresent(verdict -> lines.add(List.of(
                                LiveText.ms(deadlineMs),
                                verdict.variant(),
                                verdict.other(),
                                ScoreText.withInterval(verdict.difference(), verdict.interval(), ScoreText::gap),
                                ScoreText.words(verdict.outcome()))));
            }
        }
        return new Table(
                "Who leads under each deadline",
                List.of("deadline", "first", "second", "points of F1 (95% interval)", "verdict"),
                lines);
    }

    private Figure curve(List<String> variants) {
        List<Series> curves = variants.stream()
                .map(variant -> new Series(
                        variant,
                        Series.Style.LINE_AND_POINTS,
                        curveMs,
                        curveMs.stream()
                                .map(deadline -> 100 * found.meanF1(variant, deadline))
                                .toList()))
                .toList();
        return new Figure("F1 against the deadline", Axis.linear("deadline (ms)"), Axis.linear("F1 (%)"), curves);
    }
}
