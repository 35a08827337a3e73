package org.pitchbench.accuracy.shared.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.gate.BaselineFile;
import org.pitchbench.accuracy.internal.gate.LiveBaseline;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Run.BaselineChange;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.LiveRow;

/** Holds a run's scores to the accepted ones. A row that either side lacks fails, as does a change of the data. */
public final class Baseline {
    static final String GATE = "accuracy";

    private static final String FILE = "accuracy.csv";
    private static final int MOST_FAULTS_NAMED = 3;

    // Room for the few frames that another processor's order of additions can tip over a threshold.
    private static final double RATE_TOLERANCE = 0.005;
    private static final double CENTS_TOLERANCE = 0.25;
    private static final List<Score> GATED = List.of(
            Score.F1,
            Score.GROSS_PITCH_ERROR,
            Score.VOICING_DECISION_ERROR,
            Score.RAW_PITCH_ACCURACY,
            Score.FINE_MAE_CENTS);

    private final BaselineFile accepted;
    private final List<BaselineChange> changes = new ArrayList<>();
    private final Map<String, List<String>> faults = new LinkedHashMap<>();

    private Baseline(BaselineFile accepted) {
        this.accepted = accepted;
    }

    /**
     * The run with a check for each variant, and its changes.
     *
     * @param variants those of the run that are held to it
     * @param rows those of the baseline that the run must have
     */
    public static Run check(Run run, List<String> variants, Path folder, Predicate<String> rows, Limits limits) {
        return LiveBaseline.check(
                check(run, folder, cell -> variants.contains(cell.variant()), rows),
                live(run, variants),
                folder,
                limits);
    }

    /** The same with the usual limits. */
    public static Run check(Run run, List<String> variants, Path folder, Predicate<String> rows) {
        return check(run, variants, folder, rows, new Limits());
    }

    private static List<LiveRow> live(Run run, List<String> variants) {
        return run.live().stream()
                .filter(row -> variants.contains(row.cell().variant()))
                .toList();
    }

    /** The same on the built-in suite, in a run that may have other corpora too. */
    public static Run checkSuite(Run run, Path folder, Predicate<String> rows) {
        List<String> suite = BuiltInSuite.corpora().stream().map(Corpus::name).toList();
        List<LiveRow> probes = run.live().stream()
                .filter(row -> row.kind() == LiveRow.Kind.PROBE)
                .toList();
        return LiveBaseline.check(
                check(run, folder, cell -> suite.contains(cell.corpus()), rows), probes, folder, new Limits());
    }

    /** Rewrites the baseline from some of a run's variants, keeping its tolerances and its choice of scores. */
    public static void accept(Run run, List<String> variants, Path folder) {
        List<String> others = new ArrayList<>(run.accuracy().variants());
        others.removeAll(variants);
        if (run.notices().stream().anyMatch(notice -> notice.countsAgainst() && !others.contains(notice.subject()))) {
            throw new SettingsException(
                    "a run in which a variant failed cannot become the baseline", "Mend the failure first");
        }
        LiveBaseline.accept(live(run, variants), folder);
        Path file = folder.resolve(FILE);
        Map<Score, Double> usual = new LinkedHashMap<>();
        GATED.forEach(score -> usual.put(score, score.isRate() ? RATE_TOLERANCE : CENTS_TOLERANCE));
        new BaselineFile(
                        Files.exists(file) ? BaselineFile.read(file).tolerances() : usual,
                        rows(run, cell -> variants.contains(cell.variant())))
                .write(file);
    }

    private static Run check(Run run, Path folder, Predicate<Cell> cells, Predicate<String> variants) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return run.plusChecks(List.of(
                    new Check(GATE, "baseline", Check.Status.FAILED, file + " is missing; write it with --accept")));
        }
        Baseline baseline = new Baseline(BaselineFile.read(file));
        baseline.accepted.rows().keySet().removeIf(cell -> !variants.test(cell.variant()));
        baseline.compare(rows(run, cells));
        return run.plusChanges(baseline.changes).plusChecks(baseline.checks());
    }

    private static Map<Cell, Scores> rows(Run run, Predicate<Cell> cells) {
        if (run.accuracy().toleranceCents() != Cents.HIT_LIMIT) {
            throw new SettingsException(
                    "a baseline holds scores at the usual 50 cents", "Leave out the other tolerance");
        }
        Map<Cell, Scores> rows = new LinkedHashMap<>();
        for (ScoreRow row : run.accuracy().cells()) {
            if (cells.test(row.cell())) {
                rows.put(row.cell().inert(), row.pooled());
            }
        }
        return rows;
    }

    private void compare(Map<Cell, Scores> now) {
        Set<Cell> cells = new LinkedHashSet<>(now.keySet());
        cells.addAll(accepted.rows().keySet());
        for (Cell cell : cells) {
            List<String> found = faults.computeIfAbsent(cell.variant(), variant -> new ArrayList<>());
            Scores before = accepted.rows().getOrDefault(cell, Scores.NONE);
            Scores after = now.getOrDefault(cell, Scores.NONE);
            String where = cell.testSet();
            if (before.equals(Scores.NONE) || after.equals(Scores.NONE)) {
                found.add(where + " is missing from " + (now.containsKey(cell) ? "the baseline" : "this run"));
                change(cell, Score.F1.key(), before, after, true);
            } else if (Double.isNaN(after.frames())) {
                found.add(where + " has no score, since every recording failed");
                change(cell, Score.F1.key(), before, after, true);
            } else if (before.frames() != after.frames()) {
                found.add(where + " has another number of frames, so its data changed");
                change(cell, Scores.FRAMES, before, after, true);
            } else {
                accepted.tolerances().forEach((score, tolerance) -> {
                    if (isWorse(cell, score, tolerance, before, after)) {
                        found.add(score.key() + " on " + where + " went from " + text(score, before) + " to "
                                + text(score, after));
                    }
                });
            }
        }
    }

    /** Notes any change as well. */
    private boolean isWorse(Cell cell, Score score, double tolerance, Scores before, Scores after) {
        double was = before.get(score.key());
        double is = Decimals.round(after.get(score.key()), BaselineFile.places(score));
        double loss = Decimals.round(score.merit(was) - score.merit(is), BaselineFile.places(score));
        boolean worse = !Double.isNaN(was) && !(loss <= tolerance);
        if (Double.compare(was, is) != 0) {
            change(cell, score.key(), before, after, worse);
        }
        return worse;
    }

    private void change(Cell cell, String key, Scores before, Scores after, boolean regressed) {
        changes.add(new BaselineChange(
                cell.variant(), cell.corpus(), cell.condition(), key, before.get(key), after.get(key), regressed));
    }

    private static String text(Score score, Scores scores) {
        double value = scores.get(score.key());
        return Double.isNaN(value) ? "undefined" : Decimals.fixed(value, BaselineFile.places(score));
    }

    private List<Check> checks() {
        if (faults.isEmpty()) {
            return List.of(new Check(GATE, "baseline", Check.Status.FAILED, "no F0 was scored"));
        }
        return faults.entrySet().stream()
                .map(variant -> new Check(
                        GATE,
                        variant.getKey() + " against the baseline",
                        variant.getValue().isEmpty() ? Check.Status.PASSED : Check.Status.FAILED,
                        detail(variant.getValue()),
                        fall(variant.getKey()) / RATE_TOLERANCE))
                .toList();
    }

    private double fall(String variant) {
        return changes.stream()
                .filter(change ->
                        change.variant().equals(variant) && change.score().equals(Score.F1.key()))
                .mapToDouble(change -> change.baseline() - change.now())
                .filter(Double::isFinite)
                .reduce(RATE_TOLERANCE, Math::max);
    }

    private static String detail(List<String> found) {
        int more = found.size() - MOST_FAULTS_NAMED;
        return found.isEmpty()
                ? "within tolerance"
                : String.join("; ", found.subList(0, Math.min(found.size(), MOST_FAULTS_NAMED)))
                        + (more > 0 ? "; and " + more + " more" : "");
    }
}
