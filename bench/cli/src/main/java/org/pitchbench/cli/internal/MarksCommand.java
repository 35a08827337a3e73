package org.pitchbench.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.EstimatorOptions;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.track.MarkFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Finds the glottal closure instants of a recording.", sortOptions = false)
final class MarksCommand extends Subcommand {

    @Parameters(paramLabel = "INPUT", description = "A recording; - is standard input.")
    Path input;

    @Mixin
    EstimatorOptions choice;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv, a Praat .PointProcess, or EST as .pm or .est (default: print CSV).")
    @Nullable
    Path output;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() {
        Path target = StandardStreams.file(output);
        Destinations.requireUsable(input, target);
        if (target != null) {
            MarkFiles.misnamed(target).ifPresent(this::warn);
        }
        Estimator estimator = choice.estimator("gci");
        Settings settings = analysis.settings();
        Audio audio = StandardStreams.audio(input, analysis.channel);
        RowLimit.require(StandardStreams.nameOf(input), audio, settings, /* inMemory= */ false);
        audio.warnings().forEach(this::warn);
        double[] seconds = estimator.closureSeconds(audio, settings);
        if (target == null) {
            StandardStreams.write(null, out(), out -> MarkFiles.writeCsv(out, seconds));
        } else {
            MarkFiles.write(target, seconds, audio.durationSeconds());
        }
        return Exit.SUCCESS;
    }
}
