package org.pitchbench.cli.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchbench.accuracy.shared.TrackPairs;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reports.shared.Terminal;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.shared.ScoreText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Scores a track against its reference, or a folder of them.")
final class ScoreCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "REFERENCE", description = "A track file, a folder of them, or a corpus.")
    Path reference;

    @Parameters(index = "1", paramLabel = "ESTIMATE", description = "A track file, or a folder of them.")
    Path estimate;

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
        TrackPairs pairs = TrackPairs.score(
                reference,
                estimate,
                ReadOptions.DEFAULT.withThreshold(threshold).withHopMs(hopMs),
                tolerance.cents);
        PrintWriter err = err();
        pairs.problems().forEach(problem -> err.println("pitchbench: " + Inputs.printable(problem)));
        pairs.warnings().forEach(warning -> err.println("warning: " + Inputs.printable(warning)));
        pairs.offset().ifPresent(offset -> err.println("warning: " + estimate + " is " + offset + "."));
        err.flush();
        out().print(json ? json(pairs) : text(pairs));
        return pairs.problems().isEmpty() ? Exit.SUCCESS : Exit.BAD_INPUT;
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
