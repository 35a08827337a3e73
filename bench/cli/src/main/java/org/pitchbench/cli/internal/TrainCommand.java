package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusOptions;
import org.pitchbench.training.shared.FusedTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Trains the weights of fused on clean recordings, or judges that training on speakers it leaves out.",
        sortOptions = false)
final class TrainCommand extends Subcommand {
    private static final int MOST_FOLDS = 100;

    enum Unit {
        SPEAKERS,
        CORPORA
    }

    @Mixin
    Options.CorpusChoice data;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|DIR",
            description = "The model to write (default: fused.bin); with --judge, a folder (default: left-out).")
    @Nullable
    Path output;

    @Option(names = "--minutes", paramLabel = "N", description = "Audio to make and learn from (default: 240).")
    double minutes = 240;

    @Option(
            names = "--judge",
            paramLabel = "DIR",
            description = "Corpora to track with models that never heard their speakers. Repeatable.")
    List<Path> judged = new ArrayList<>();

    @Option(
            names = "--leave-out",
            paramLabel = "speakers|corpora",
            description = "What a fold leaves out (default: speakers).")
    Unit unit = Unit.SPEAKERS;

    @Option(names = "--folds", paramLabel = "N", description = "Groups of speakers (default: 2).")
    int folds = 2;

    @Override
    public Integer call() {
        Path target = output != null ? output : Path.of(judged.isEmpty() ? "fused.bin" : "left-out");
        check(target);
        PrintWriter err = err();
        List<Corpus> corpora = open(data.paths());
        List<Corpus> toJudge = open(judged);
        err.println(
                corpora.isEmpty()
                        ? "No corpus was given: training on generated signals alone."
                        : "Training on generated signals and on "
                                + String.join(
                                        ", ", corpora.stream().map(Corpus::name).toList()) + ".");
        FusedTraining training = new FusedTraining(corpora, minutes, data.seed, err::println);
        if (judged.isEmpty()) {
            byte[] model = training.model();
            WholeFile.writeBytes(target, out -> out.write(model));
            out().println("fused:model=" + target);
        } else {
            OptionalInt speakerFolds = unit == Unit.SPEAKERS ? OptionalInt.of(folds) : OptionalInt.empty();
            out().println(training.crossValidate(speakerFolds, toJudge, target));
        }
        return Exit.SUCCESS;
    }

    /** Training takes minutes, so whatever would spoil its end is refused first. */
    private void check(Path target) {
        if (folds < 2 || folds > MOST_FOLDS) {
            throw new SettingsException("there cannot be " + folds + " folds", "Give 2 to " + MOST_FOLDS);
        }
        if (target.toString().contains(",")) {
            throw new SettingsException(
                    "a variant cannot name " + target + ", which has a comma", "Choose another output");
        }
        if (Files.exists(target) && Files.isDirectory(target) == judged.isEmpty()) {
            throw new SettingsException(
                    target + (judged.isEmpty() ? " is a folder" : " is a file"), "Choose another output");
        }
        for (Path folder : Stream.concat(data.paths().stream(), judged.stream()).toList()) {
            if (target.toAbsolutePath()
                    .normalize()
                    .startsWith(folder.toAbsolutePath().normalize())) {
                throw new SettingsException(target + " lies in the corpus " + folder, "Choose an output outside it");
            }
        }
        WholeFile.requireWritable(judged.isEmpty() ? target : target.resolve("fold-1.bin"));
    }

    private List<Corpus> open(List<Path> paths) {
        List<Corpus> corpora = new ArrayList<>();
        paths.forEach(path -> corpora.addAll(Corpora.openAll(path, new CorpusOptions(null, data.speaker))));
        corpora.forEach(corpus -> corpus.problems().forEach(err()::println));
        return corpora;
    }
}
