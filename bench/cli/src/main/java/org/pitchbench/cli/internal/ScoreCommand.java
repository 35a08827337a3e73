package org.pitchbench.cli.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.NotePairs;
import org.pitchbench.accuracy.shared.TrackPairs;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.NoteScores;
import org.pitchbench.scores.NoteScores.Match;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.ScoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Scores a track or notes against a reference, or a folder of them.")
final class ScoreCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "REFERENCE", description = "A track file, a folder of them, or a corpus.")
    Path reference;

    @Parameters(index = "1", paramLabel = "ESTIMATE", description = "A track file, or a folder of them.")
    Path estimate;

    @Option(names = "--notes", description = "Score notes, in tables or MIDI files, instead of tracks.")
    boolean notes;

    @Option(names = "--json", description = "Print one object, with rates as fractions.")
    boolean json;

    @Option(
            names = "--threshold",
            paramLabel = "X",
            description = "Least confidence of a voiced row, for a file with no voicing of its own (default: 0.5).")
    double threshold = ReadOptions.DEFAULT.threshold();

    @Option(names = "--hop", paramLabel = "MS", description = "Step of a file that is a bare column of values.")
    double hopMs = ReadOptions.DEFAULT.hopMs();

    @Mixin
    Options.Tolerance tolerance;

    @Override
    public Integer call() {
        if (notes) {
            return scoreNotes();
        }
        TrackPairs pairs = TrackPairs.score(
                reference,
                estimate,
                ReadOptions.DEFAULT.withThreshold(threshold).withHopMs(hopMs),
                tolerance.cents);
        List<String> warnings = new ArrayList<>(pairs.warnings());
        pairs.offset().ifPresent(offset -> warnings.add(estimate + " is " + offset + "."));
        return print(json ? json(pairs) : text(pairs), pairs.problems(), warnings);
    }

    private int print(String scores, List<String> problems, List<String> warnings) {
        problems.forEach(problem -> err().println("pitchbench: " + Inputs.printable(problem)));
        warnings.forEach(warning -> err().println("warning: " + Inputs.printable(warning)));
        err().flush();
        out().print(scores);
        return problems.isEmpty() ? Exit.SUCCESS : Exit.BAD_INPUT;
    }

    private int scoreNotes() {
        refuseIf(
                Stream.of("--threshold", "--hop", "--cents")
                        .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption),
                "--threshold, --hop and --cents are for tracks",
                "Leave them out with --notes");
        NotePairs pairs = NotePairs.score(reference, estimate);
        NoteScores scores = pairs.scores();
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        scores.byName().forEach((key, value) -> object.put(key, value.isNaN() ? null : value));
        Table table = Table.withRowsOf(List.of(Match.values()))
                .add("matched by", match -> match.key().replace("_", " + "))
                .add("F1 %", match -> percent(scores.f1(match)))
                .add("precision %", match -> percent(scores.precision(match)))
                .add("recall %", match -> percent(scores.recall(match)))
                .untitled();
        String text = Terminal.table(table)
                + ScoreText.count(scores.estimatedNotes(), "note") + " against " + scores.referenceNotes() + ", in "
                + ScoreText.count(pairs.pairs(), "recording") + ".\n";
        return print(json ? object.put("recordings", pairs.pairs()) + "\n" : text, pairs.problems(), pairs.warnings());
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "undefined" : Decimals.fixed(100 * share, 1);
    }

    private static String json(TrackPairs pairs) {
        Scores scores = pairs.scores();
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (Score score : Score.values()) {
            object.put(score.key(), Double.isNaN(scores.get(score)) ? null : Double.valueOf(scores.get(score)));
        }
        return object.put(Scores.FRAMES, (long) scores.frames()).put("recordings", pairs.pairs()) + "\n";
    }

    private static String text(TrackPairs pairs) {
        List<List<String>> rows = new ArrayList<>();
        pairs.scores()
                .byName()
                .forEach((key, value) -> rows.add(List.of(ScoreText.label(key), ScoreText.format(key, value))));
        rows.add(List.of("recordings", Integer.toString(pairs.pairs())));
        return Terminal.table(new Table("", List.of("score", "value"), rows));
    }
}
