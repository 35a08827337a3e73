package org.pitchbench.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.pitchbench.cli.Main;
import org.pitchbench.engine.spi.Method;

/** Runs the command on the project's estimators, in a JVM of its own: Maven's has no vector module. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class CommandMojo extends AbstractMojo {
    private static final String SERVICES = "META-INF/services/" + Method.class.getName();
    private static final String ERROR_PREFIX = "pitchbench: ";
    private static final int CHECK_FAILED = 1;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
    List<Artifact> harness;

    /** Variants or grids, of the project's estimators or of others. */
    @Parameter(property = "pitchbench.estimators")
    List<String> estimators = new ArrayList<>();

    /** Corpora, or folders of them, in place of the built-in suite. */
    @Parameter(property = "pitchbench.corpora")
    List<File> corpora = new ArrayList<>();

    /** Conditions such as {@code clean} and {@code pink:snr=10}. */
    @Parameter(property = "pitchbench.conditions")
    List<String> conditions = new ArrayList<>();

    /** The lowest F0 in Hz. */
    @Parameter(property = "pitchbench.min")
    @Nullable
    String min;

    /** The highest F0 in Hz. */
    @Parameter(property = "pitchbench.max")
    @Nullable
    String max;

    /** The step between frames in ms. */
    @Parameter(property = "pitchbench.hop")
    @Nullable
    String hop;

    /** Further words for the command. */
    @Parameter(property = "pitchbench.arguments")
    List<String> arguments = new ArrayList<>();

    /** Options for the command's JVM, such as {@code -Xmx4g}. */
    @Parameter(property = "pitchbench.jvmArguments")
    List<String> jvmArguments = new ArrayList<>();

    /** Whether to do nothing. */
    @Parameter(property = "pitchbench.skip")
    boolean skip;

    /** The command's name, and the options that are the goal's own. */
    abstract List<String> command() throws MojoFailureException;

    abstract Path output();

    /** The command runs where the whole build does, so that a gate can build the old commit there. */
    final Path folder() {
        return session.getTopLevelProject().getBasedir().toPath();
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || project.getPackaging().equals("pom")) {
            getLog().info(skip ? "Skipped." : "Skipped, since this project has no classes.");
            return;
        }
        List<String> words = new ArrayList<>();
        classPath().forEach(place -> add(words, "--plugin", place));
        estimators.forEach(variant -> add(words, "--estimator", variant));
        corpora.forEach(corpus -> add(words, "--corpus", corpus));
        conditions.forEach(condition -> add(words, "--condition", condition));
        add(words, "--min", min);
        add(words, "--max", max);
        add(words, "--hop", hop);
        add(words, "--output", output());
        words.addAll(arguments);
        words.addAll(0, command());
        try {
            run(words);
        } catch (IOException e) {
            throw new MojoExecutionException("pitchbench could not be run: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("pitchbench was interrupted", e);
        }
    }

    static void add(List<String> words, String option, @Nullable Object value) {
        if (value != null) {
            words.add(option + "=" + value);
        }
    }

    /** The project's classes and libraries, without ours, which the command brings. */
    private List<Path> classPath() throws MojoFailureException {
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        if (!Files.isRegularFile(classes.resolve(SERVICES))) {
            throw new MojoFailureException(project.getArtifactId() + " has no estimator. Write a public class that"
                    + " extends org.pitchbench.engine.spi.frame.FrameMethod or implements " + Method.class.getName()
                    + ", and put its full name in src/main/resources/" + SERVICES);
        }
        List<Path> places = new ArrayList<>(List.of(classes));
        project.getArtifacts().stream()
                .filter(library -> library.getArtifactHandler().isAddedToClasspath()
                        && !library.getGroupId().equals("org.pitchbench"))
                .forEach(library -> places.add(library.getFile().toPath()));
        return places;
    }

    private void run(List<String> words) throws IOException, InterruptedException, MojoFailureException {
        List<String> call = java();
        call.addAll(words);
        getLog().debug(String.join(" ", call));
        Path summary = output().resolve("summary.md");
        long startMs = System.currentTimeMillis();
        Process process = new ProcessBuilder(call)
                .directory(folder().toFile())
                .redirectErrorStream(true)
                .start();
        String error = "";
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            process.getOutputStream().close();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                getLog().info(line);
                if (line.startsWith(ERROR_PREFIX) && !line.startsWith(ERROR_PREFIX + "warning")) {
                    error = line.substring(ERROR_PREFIX.length());
                }
            }
            int status = process.waitFor();
            if (status == CHECK_FAILED && summary.toFile().lastModified() >= startMs) {
                throw new MojoFailureException(headline(summary) + " See " + output().resolve("index.html"));
            }
            if (status != 0) {
                throw new MojoFailureException(
                        error.isEmpty() ? "pitchbench ended with status " + status + ". Its output is above." : error);
            }
        } finally {
            process.destroy();
        }
    }

    private List<String> java() {
        List<String> call = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Djava.awt.headless=true",
                "-Dsun.misc.unsafe.memory.access=allow"));
        if (jvmArguments.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w*GC"))) {
            call.add("-XX:+UseSerialGC");
        }
        call.addAll(jvmArguments);
        call.add("-cp");
        call.add(harness.stream().map(jar -> jar.getFile().getPath()).collect(Collectors.joining(File.pathSeparator)));
        call.add(Main.class.getName());
        return call;
    }

    private static String headline(Path summary) throws IOException {
        return Files.readAllLines(summary).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("A check failed.");
    }
}
