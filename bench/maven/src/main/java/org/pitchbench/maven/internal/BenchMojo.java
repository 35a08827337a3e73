package org.pitchbench.maven.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Scores the project's estimators beside pitchbench's, times them under JMH, and writes one report. */
@Mojo(
        name = "bench",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class BenchMojo extends CommandMojo {
    /** The folder for the report. */
    @Parameter(property = "pitchbench.output", defaultValue = "${project.build.directory}/pitchbench")
    File output;

    /** The sample rate in Hz that JMH times the estimators at. */
    @Parameter(property = "pitchbench.rate")
    @Nullable
    String rate;

    /** With this, JMH times streams that are pushed in blocks of so many ms. */
    @Parameter(property = "pitchbench.block")
    @Nullable
    String block;

    @Override
    List<String> command() {
        List<String> words = new ArrayList<>(List.of("bench"));
        add(words, "--rate", rate);
        add(words, "--block", block);
        return words;
    }

    @Override
    Path output() {
        return output.toPath();
    }
}
