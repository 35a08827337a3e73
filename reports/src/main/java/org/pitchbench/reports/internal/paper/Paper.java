package org.pitchbench.reports.internal.paper;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.internal.chart.PaperPanel;
import org.pitchbench.reports.internal.text.DiffText;
import org.pitchbench.reports.internal.text.FrontierFigure;
import org.pitchbench.reports.internal.text.LossText;
import org.pitchbench.reports.internal.text.ScoreTables;
import org.pitchbench.reports.internal.text.SpeedFigures;
import org.pitchbench.reports.internal.text.Tables;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.reports.shared.picture.Pictures;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Verdict;

/** Writes a run's tables as LaTeX and its figures as SVG, one file for each. */
public final class Paper {
    /** Every file says this near its start, and only a file that does is ever replaced. */
    private static final String MARK = "Written by pitchbench report, which replaces it when it runs again.";

    private static final int MARK_WITHIN_BYTES = 2048;
    private static final int LONGEST_NAME = 60;

    private final Run run;
    private final Map<String, Consumer<Path>> writers = new LinkedHashMap<>();

    private Paper(Run run) {
        this.run = run;
    }

    /**
     * Gives the files that were written.
     *
     * @throws SettingsException before anything is written, if that would replace a file of the user's
     */
    public static List<Path> write(Run run, Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new SettingsException(folder + " is not a folder", "Name a folder for the tables and figures");
        }
        Paper paper = new Paper(run);
        paper.addAccuracy(run.accuracy());
        paper.addOthers();
        List<Path> files = paper.writers.keySet().stream().map(folder::resolve).toList();
        files.forEach(Paper::refuseIfTheirs);
        paper.writers.forEach((name, writer) -> writer.accept(folder.resolve(name)));
        return files;
    }

    private void addAccuracy(Accuracy accuracy) {
        add("ranking", accuracy.method(), Tables.ranking(accuracy));
        ScoreTables.withIntervals(accuracy)
                .forEach(table ->
                        add("scores " + table.title(), "Scores with their 95% intervals. " + accuracy.method(), table));
        ScoreTables.byCorpus(accuracy)
                .forEach(table -> add("by corpus " + table.title(), "RPA, RCA and OA are as in mir_eval.", table));
        add("f1 by test set", "Pitch F1 (%).", Tables.map(accuracy, Score.F1.key()));
        add("f1 by speaker", "Pitch F1 (%).", ScoreTables.speakers(accuracy));
        add(
                "verdicts",
                accuracy.method(),
                Tables.verdicts(
                        accuracy.verdicts().stream().filter(Verdict::isOverall).toList()));
        FrontierFigure.of(accuracy.ranking()).ifPresent(figure -> add("accuracy against speed", figure));
        add("lost f1", "Points of F1. " + LossText.PARTS_METHOD, LossText.parts(run.diagnoses()));
        add("held-out threshold", LossText.THRESHOLD_METHOD, LossText.thresholds(run.diagnoses()));
    }

    private void addOthers() {
        OldAgainstNew diff = run.oldAgainstNew();
        add("old against new", DiffText.commits(diff) + " " + diff.method(), DiffText.changes(diff));
        add("old against new speed", "", DiffText.speed(diff));
        add("speed ratios", "", Tables.ratios(run.speed()));
        SpeedFigures.groups(run.speed())
                .forEach(group -> SpeedFigures.of(group).ifPresent(figure -> add("speed " + figure.title(), figure)));
        for (FigureGroup group : run.figureGroups()) {
            group.tables().forEach(table -> add(group.title(), group.text(), table));
            group.figures().forEach(figure -> add(figure.title().isEmpty() ? group.title() : figure.title(), figure));
        }
    }

    private void add(String title, String text, Table table) {
        if (!table.rows().isEmpty()) {
            List<String> comments = List.of(MARK, "It needs \\usepackage{booktabs}.", table.title(), text);
            writers.put(unusedName(title, ".tex"), file -> WholeFile.writeString(file, Latex.tabular(table, comments)));
        }
    }

    private void add(String title, Figure figure) {
        writers.put(
                unusedName(title, ".svg"),
                file -> Pictures.writeAlone(
                        file, new PaperPanel(figure, run.accuracy().variants()), MARK));
    }

    private String unusedName(String title, String extension) {
        String words =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip();
        String stem = words.isEmpty()
                ? "untitled"
                : words.substring(0, Math.min(LONGEST_NAME, words.length()))
                        .strip()
                        .replace(' ', '-');
        String name = stem + extension;
        for (int copy = 2; writers.containsKey(name); copy++) {
            name = stem + "-" + copy + extension;
        }
        return name;
    }

    private static void refuseIfTheirs(Path file) {
        if (Files.exists(file) && !(Files.isRegularFile(file) && isMarked(file))) {
            throw new SettingsException(
                    file + " was not written by pitchbench, and would be replaced", "Move it, or name another folder");
        }
    }

    private static boolean isMarked(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MARK_WITHIN_BYTES), StandardCharsets.UTF_8).contains(MARK);
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }
}
