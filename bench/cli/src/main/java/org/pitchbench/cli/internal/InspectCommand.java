package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reports.shared.picture.Inspection;
import org.pitchbench.reports.shared.picture.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Draws the stages of one frame, as an estimator saw them.")
@SuppressWarnings("NullAway.Init")
final class InspectCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "An audio file, or - for standard input.")
    Path input;

    @Option(names = "--at", required = true, paramLabel = "SECONDS", description = "The nearest frame is drawn.")
    double atSeconds;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "The estimator and its parameters (default: the standard one).")
    @Nullable
    String variant;

    @Mixin
    PluginOptions plugins = new PluginOptions();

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
        WholeFile.refuseOverwriting(input, output);
        WholeFile.requireWritable(output);
        Estimator estimator = plugins.estimator(variant);
        Settings settings = analysis.settings();
        Audio audio = StandardStreams.audio(input, analysis.channel);
        RowLimit.require(StandardStreams.nameOf(input), audio, settings, /* inMemory= */ true);
        Inspection inspection = Inspection.of(estimator, audio, settings, atSeconds);
        PrintWriter err = spec.commandLine().getErr();
        audio.warnings().forEach(warning -> err.println("pitchbench: warning: " + warning));
        if (inspection.stages().isEmpty()) {
            err.println("pitchbench: warning: " + estimator + " shows no stages for this frame.");
        }
        inspection.write(output, estimator + " on " + input.getFileName());
        spec.commandLine().getOut().println(inspection.result());
        return Exit.SUCCESS;
    }
}
