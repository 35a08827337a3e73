package org.pitchbench.reports.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.internal.json.RunJson;
import org.pitchbench.reports.internal.page.Page;
import org.pitchbench.reports.internal.paper.Paper;
import org.pitchbench.reports.internal.text.Sheets;
import org.pitchbench.reports.internal.text.Summary;
import org.pitchbench.reports.shared.data.Accuracy;
import org.pitchbench.reports.shared.data.OldAgainstNew;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.scores.Verdict;

/** The folder that holds a run. Files under other names than its own are never touched. */
public final class RunFolder {
    public static final String PAGE = "index.html";

    /** JMH's own output. Whoever measured speed writes it. */
    public static final String JMH_JSON = "jmh.json";

    /** The gate's checks as JUnit XML. Whoever ran the gate writes it. */
    public static final String GATE_XML = "gate.xml";

    /** The sheets of a live run. */
    public static final String LIVE = "live.csv";

    public static final String LATENCY = "latency.csv";

    /** The sheet of note scores. */
    public static final String NOTES = "notes.csv";

    private static final String ORIGIN = "run.json";
    private static final String RESULTS = "results.json";
    private static final String SUMMARY = "summary.md";
    private static final String ACCURACY = "accuracy.csv";
    private static final String FILES = "files.csv";
    private static final String SPEAKERS = "speakers.csv";
    private static final String VERDICTS = "verdicts.csv";
    private static final String SPEED = "speed.csv";
    /** Each file, with the first version that wrote it. Beside an earlier run, such a file is the user's own. */
    private static final Map<String, Integer> SINCE = Map.ofEntries(
            Map.entry(PAGE, 1),
            Map.entry(ORIGIN, 1),
            Map.entry(RESULTS, 1),
            Map.entry(SUMMARY, 1),
            Map.entry(ACCURACY, 1),
            Map.entry(FILES, 1),
            Map.entry(SPEED, 1),
            Map.entry(JMH_JSON, 1),
            Map.entry(GATE_XML, 1),
            Map.entry(SPEAKERS, 2),
            Map.entry(VERDICTS, 2),
            Map.entry(NOTES, 3),
            Map.entry(LIVE, 3),
            Map.entry(LATENCY, 3));

    private RunFolder() {}

    /**
     * Checks that a run can go here, which is worth knowing before it starts.
     *
     * @throws SettingsException if that would replace a file that is not from an earlier run
     */
    public static void prepare(Path folder) {
        Path existing = Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(folder);
        if (!Files.isDirectory(existing)) {
            throw new SettingsException(existing + " is not a folder", "Name a folder for the output");
        }
        WholeFile.requireWritable(folder.resolve(ORIGIN));
        WholeFile.requireReplaceable(folder.resolve(ORIGIN));
        int earlier = Math.max(RunJson.versionOf(folder.resolve(ORIGIN)), RunJson.versionOf(folder.resolve(RESULTS)));
        for (String name : new TreeSet<>(SINCE.keySet())) {
            if (Files.exists(folder.resolve(name)) && earlier < SINCE.getOrDefault(name, 0)) {
                throw new SettingsException(
                        folder.resolve(name) + " is not from a pitchbench run, and would be replaced",
                        "Move it, or name another folder");
            }
        }
    }

    /** Writes a run, in place of any earlier one. {@link #JMH_JSON} and {@link #GATE_XML} are written after it. */
    public static void write(Path folder, Run run) {
        prepare(folder);
        // Results come first: they mark the folder as ours, and all the rest can be drawn from them again.
        RunJson.writeResults(folder.resolve(RESULTS), run);
        SINCE.keySet().stream().filter(name -> !name.equals(RESULTS)).forEach(name -> remove(folder.resolve(name)));
        RunJson.writeOrigin(folder.resolve(ORIGIN), run.origin());
        if (!run.accuracy().equals(Accuracy.NONE)) {
            WholeFile.writeText(folder.resolve(ACCURACY), out -> Sheets.accuracy(run.accuracy(), out));
            WholeFile.writeText(folder.resolve(FILES), out -> Sheets.files(run.accuracy(), out));
        }
        if (!run.accuracy().speakers().isEmpty()) {
            WholeFile.writeText(folder.resolve(SPEAKERS), out -> Sheets.speakers(run.accuracy(), out));
        }
        List<Verdict> verdicts = run.oldAgainstNew().changes().isEmpty()
                ? run.accuracy().verdicts()
                : run.oldAgainstNew().changes().stream()
                        .map(OldAgainstNew.Change::verdict)
                        .toList();
        if (!verdicts.isEmpty()) {
            WholeFile.writeText(folder.resolve(VERDICTS), out -> Sheets.verdicts(verdicts, out));
        }
        if (!run.speed().equals(Speed.NONE)) {
            WholeFile.writeText(folder.resolve(SPEED), out -> Sheets.speed(run.speed(), out));
        }
        run.sheets()
                .forEach(sheet -> WholeFile.writeText(folder.resolve(sheet.title()), out -> Sheets.table(sheet, out)));
        WholeFile.writeString(folder.resolve(SUMMARY), Summary.markdown(run));
        WholeFile.writeString(folder.resolve(PAGE), Page.html(run));
    }

    /**
     * Reads a stored run.
     *
     * @throws InputException if there is none, or it is damaged, or it has a version that is not known
     */
    public static Run read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(RESULTS))) {
            throw new InputException(
                    folder,
                    Files.isDirectory(folder) ? "holds no " + RESULTS : "is not a folder",
                    "Name a folder that 'pitchbench compare' wrote");
        }
        return RunJson.readResults(folder.resolve(RESULTS));
    }

    /** Whether a file is a run's own JSON, going by its first few bytes. */
    public static boolean isRunJson(Path file) {
        return (file.endsWith(RESULTS) || file.endsWith(ORIGIN)) && RunJson.versionOf(file) > 0;
    }

    /** The command, such as {@code compare}, that made a run, if this file is the run's {@code run.json}. */
    public static Optional<String> commandOf(Path file) {
        return file.endsWith(ORIGIN)
                ? Stream.of(RunJson.commandOf(file).split(" ", -1)).skip(1).findFirst()
                : Optional.empty();
    }

    /** Draws the page of a stored run again, and gives its path. */
    public static Path redraw(Path folder) {
        Path page = folder.resolve(PAGE);
        WholeFile.writeString(page, Page.html(read(folder)));
        return page;
    }

    /** Writes a run's tables as LaTeX and its figures as SVG, and gives the files. */
    public static List<Path> writeForPaper(Run run, Path folder) {
        return Paper.write(run, folder);
    }

    private static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(file, "cannot be replaced", "Remove it, or check the folder's permissions", e);
        }
    }
}
