package org.pitchbench.maven.internal;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.process.Call;

/** Fails the build if the project's estimators are worse than in another commit, or than a stored baseline. */
@Mojo(
        name = "gate",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GateMojo extends CommandMojo {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final Duration GIT_LIMIT = Duration.ofMinutes(1);

    /** The folder for the report, {@code summary.md} and {@code gate.xml}. */
    @Parameter(property = "pitchbench.output", defaultValue = "${project.build.directory}/pitchbench-gate")
    File output;

    /** The commit to compare with. With no baseline, it is HEAD if a file has changed, and otherwise its parent. */
    @Parameter(property = "pitchbench.against")
    @Nullable
    String against;

    /** A shell command that builds that commit. The default is this Maven, without the tests. */
    @Parameter(property = "pitchbench.build")
    @Nullable
    String build;

    /** The folder of accepted scores, which counts if it exists. */
    @Parameter(property = "pitchbench.baseline", defaultValue = "${project.basedir}/src/test/pitchbench")
    File baseline;

    /** Whether to store this run's scores as the baseline. */
    @Parameter(property = "pitchbench.accept")
    boolean accept;

    @Override
    List<String> command() throws MojoFailureException {
        List<String> words = new ArrayList<>(List.of("gate"));
        boolean stored = accept || baseline.exists();
        if (stored) {
            add(words, "--baseline", baseline);
        }
        if (accept) {
            words.add("--accept");
        }
        if (against != null || !stored) {
            add(words, "--against", against == null ? lastCommit() : against);
            add(words, "--build", build == null ? thisMaven() : build);
        }
        return words;
    }

    @Override
    Path output() {
        return output.toPath();
    }

    private String lastCommit() throws MojoFailureException {
        Call head = git("cat-file", "commit", "HEAD");
        if (!head.succeeded()) {
            throw new MojoFailureException("There is nothing to compare with: no git commit, and no " + baseline
                    + ". Commit the project, or store today's scores with -Dpitchbench.accept");
        }
        // The commit names its parent even in a shallow clone, where the command then says that it is missing.
        boolean hasParent = head.out().lines().skip(1).limit(1).anyMatch(line -> line.startsWith("parent "));
        return hasParent && git("diff", "--quiet", "HEAD").succeeded() ? "HEAD^" : "HEAD";
    }

    private Call git(String... words) throws MojoFailureException {
        try {
            return Call.run(
                    folder(), Stream.concat(Stream.of("git"), Stream.of(words)).toList(), GIT_LIMIT);
        } catch (InputException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    /** With this call's repository, settings, profiles and properties. */
    private String thisMaven() {
        MavenExecutionRequest request = session.getRequest();
        Path maven = Path.of(System.getProperty("maven.home"), "bin", WINDOWS ? "mvn.cmd" : "mvn");
        List<String> words = new ArrayList<>(List.of(maven.toString(), "-B", "-q", "-Dmaven.test.skip"));
        words.addAll(List.of("-Dpitchbench.skip", "-Dmaven.repo.local=" + request.getLocalRepositoryPath()));
        session.getUserProperties().forEach((name, value) -> {
            if (!name.toString().startsWith("pitchbench.")) {
                words.add("-D" + name + "=" + value);
            }
        });
        request.getActiveProfiles().forEach(profile -> words.add("-P" + profile));
        if (request.getUserSettingsFile() != null
                && request.getUserSettingsFile().isFile()) {
            words.addAll(List.of("-s", request.getUserSettingsFile().getPath()));
        }
        if (request.isOffline()) {
            words.add("-o");
        }
        words.addAll(List.of("-pl", ":" + project.getArtifactId(), "-am", "package"));
        return words.stream().map(GateMojo::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return WINDOWS ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
