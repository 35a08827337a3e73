package org.pitchbench.accuracy.internal.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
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
        List<LiveRow> tested = found.rows(Kind.TEST_SET);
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
                List.of(table("", tested.stream().filter(LiveRow::streams).toList(), true)),
                List.of()));
        return run.plusFigureGroups(streaming.isEmpty() ? groups.subList(0, 1) : groups)
                .plusSheet(LiveText.sheet(Table.withRowsOf(tested), tested, List.of(LiveRow.Figure.values()))
                        .titled(RunFolder.LIVE))
                .plusSheet(steps.sheet());
    }

    private Table table(String title, List<LiveRow> rows, boolean byTestSet) {
        Table.Columns<LiveRow> table =
                Table.withRowsOf(rows).add("variant", row -> row.cell().variant());
        if (byTestSet) {
            table.add("test set", row -> row.cell().testSet());
        }
        return table.addEach(
                        live.deadlinesMs(),
                        ms -> "F1 % by " + LiveText.ms(ms),
                        (row, ms) -> ScoreText.percent(row.f1(ms)))
                .add("delay ms", whole(LiveRow.Figure.DELAY_MS))
                .add("declared ms", whole(LiveRow.Figure.DECLARED_DELAY_MS))
                .add("onset ms", whole(LiveRow.Figure.ONSET_MS))
                .add("change ms", whole(LiveRow.Figure.CHANGE_MS))
                .add("release ms", whole(LiveRow.Figure.RELEASE_MS))
                .add("worst block %", row -> ScoreText.percent(row.get(LiveRow.Figure.WORST_BLOCK_SHARE)))
                .add("note", LiveText::note)
                .titled(title);
    }

    private static Function<LiveRow, String> whole(LiveRow.Figure figure) {
        return row -> LiveText.whole(row.get(figure));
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
