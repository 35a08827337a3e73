package org.pitchbench.accuracy.internal.scorer;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchbench.accuracy.internal.gate.Bounds.Measure;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.accuracy.shared.run.Scorer;
import org.pitchbench.accuracy.shared.run.Trial;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;

/** Scores glottal closures where a corpus has them, for the trackers that find them. */
public final class ClosureScorer implements Scorer<ClosureScorer.Marks> {
    private static final List<String> HEADER = List.of(
            "estimator",
            "corpus",
            "cycles",
            "identified %",
            "missed %",
            "false alarm %",
            "bias ms",
            "deviation ms",
            "marks outside");

    /** With no marks, every cycle is missed. That shows only if the tracker gave marks for another recording. */
    public record Marks(ClosureScores scores, boolean given) implements Serializable {}

    @Override
    public Optional<Measure<Marks>> prepare(Trial trial) {
        return trial.entry().closures().map(trueSeconds -> new Measure<Marks>() {
            @Override
            public Optional<Marks> of(Tracker tracker, TrackerInput input, Optional<Track> estimate) {
                return tracker.backend()
                        .closures(input, !trial.entry().hasReference())
                        .map(seconds -> new Marks(ClosureScores.of(trueSeconds, seconds), true))
                        .or(this::ofFailure);
            }

            @Override
            public Optional<Marks> ofFailure() {
                return Optional.of(new Marks(ClosureScores.of(trueSeconds, new double[0]), false));
            }
        });
    }

    @Override
    public Run report(Run run, Plan plan, Results results) {
        List<List<String>> rows = new ArrayList<>();
        for (String variant : plan.variants()) {
            for (Plan.TestSet testSet : plan.testSets()) {
                Collection<Marks> found =
                        results.found(this, testSet.cell(variant)).values();
                if (found.stream().anyMatch(Marks::given)) {
                    rows.add(row(
                            variant,
                            testSet.label(),
                            found.stream().map(Marks::scores).reduce(ClosureScores.NONE, ClosureScores::plus)));
                }
            }
        }
        FigureGroup.Section section = FigureGroup.Section.CLOSURES;
        String text =
                "A reference cycle is identified if exactly one mark falls in it, missed with none, and a false alarm"
                        + " with several. Timing is over identified cycles; a positive bias is late.";
        return rows.isEmpty()
                ? run
                : run.plusFigureGroups(List.of(new FigureGroup(
                        section, section.title(), text, List.of(new Table("", HEADER, rows)), List.of())));
    }

    static List<String> row(String variant, String corpus, ClosureScores pooled) {
        return List.of(
                variant,
                corpus,
                Long.toString(pooled.cycles()),
                cell(pooled.identificationRate(), 100),
                cell(pooled.missRate(), 100),
                cell(pooled.falseAlarmRate(), 100),
                cell(pooled.biasMs(), 1),
                cell(pooled.deviationMs(), 1),
                Long.toString(pooled.outside()));
    }

    private static String cell(OptionalDouble value, double scale) {
        return value.isPresent() ? Decimals.fixed(scale * value.getAsDouble(), 2) : "undefined";
    }
}
