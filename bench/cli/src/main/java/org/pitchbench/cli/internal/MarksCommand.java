package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.reference.shared.track.MarkFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Finds the glottal closure instants of a recording.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class MarksCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INPUT", description = "A recording; - is standard input.")
    Path input;

    @Option(
            names = {"-e", "--estimator"},
            paramLabel = "VARIANT",
            description = "A variant of gci, such as gci:polarity=normal.")
    String variant = "gci";

    @Mixin
    PluginOptions plugins = new PluginOptions();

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
        if (target != null) {
            WholeFile.refuseOverwriting(input, target);
            WholeFile.requireWritable(target);
            MarkFiles.misnamed(target).ifPresent(this::warn);
        }
        Estimator estimator = plugins.estimator(variant);
        Settings settings = analysis.settings();
        Audio audio = StandardStreams.audio(input, analysis.channel);
        RowLimit.require(StandardStreams.nameOf(input), audio, settings, /* inMemory= */ false);
        audio.warnings().forEach(this::warn);
        double[] seconds = estimator.closureSeconds(audio, settings);
        if (target == null) {
            StandardStreams.write(null, spec.commandLine().getOut(), out -> MarkFiles.writeCsv(out, seconds));
        } else {
            MarkFiles.write(target, seconds, audio.durationSeconds());
        }
        return Exit.SUCCESS;
    }

    private void warn(String warning) {
        spec.commandLine().getErr().println("pitchbench: warning: " + warning);
    }
}
