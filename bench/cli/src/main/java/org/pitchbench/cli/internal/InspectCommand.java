package org.pitchbench.cli.internal;

import java.nio.file.Path;
import org.pitchbench.accuracy.shared.options.AnalysisOptions;
import org.pitchbench.accuracy.shared.options.EstimatorOptions;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.reports.shared.picture.Inspection;
import org.pitchbench.reports.shared.picture.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draws the stages of one frame, as an estimator saw them.")
final class InspectCommand extends Subcommand {

    @Parameters(paramLabel = "INPUT", description = "An audio file, or - for standard input.")
    Path input;

    @Option(names = "--at", required = true, paramLabel = "SECONDS", description = "The nearest frame is drawn.")
    double atSeconds;

    @Mixin
    EstimatorOptions choice;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The picture: a .png or .svg file.")
    Path output;

    @Mixin
    AnalysisOptions analysis;

    @Override
    public Integer call() {
        Pictures.requireFormat(output);
        Destinations.requireUsable(input, output);
        Estimator estimator = choice.estimator(Estimator.standard().variant());
        Settings settings = analysis.settings();
        Audio audio = StandardStreams.audio(input, analysis.channel);
        RowLimit.require(StandardStreams.nameOf(input), audio, settings, /* inMemory= */ true);
        Inspection inspection = Inspection.of(estimator, audio, settings, atSeconds);

        audio.warnings().forEach(this::warn);
        if (inspection.stages().isEmpty()) {
            warn(estimator + " shows no stages for this frame.");
        }
        inspection.write(output, estimator + " on " + input.getFileName());
        out().println(inspection.result());
        return Exit.SUCCESS;
    }
}
