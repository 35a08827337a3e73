package org.pitchbench.speed.shared.jvm;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Inputs;

/** How to start another JVM like this one. */
public record Jvm(List<String> options, List<Path> classPath) {
    private static final int FIRST_JDK_THAT_WARNS_OF_UNSAFE = 24;

    /** The same code, kernel and peers, and these plugins. */
    public static Jvm likeThis(List<Path> plugins) {
        List<String> options = new ArrayList<>(List.of(
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-D" + KernelInUse.PROPERTY + "=" + KernelInUse.name(),
                "-Dpitchbench.peers=" + System.getProperty("pitchbench.peers", ""),
                Plugins.option(plugins)));
        if (hasVectors()) {
            options.add("--add-modules=jdk.incubator.vector");
        }
        if (Runtime.version().feature() >= FIRST_JDK_THAT_WARNS_OF_UNSAFE) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return new Jvm(
                options,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(Path::of)
                        .toList());
    }

    public static boolean hasVectors() {
        return KernelInUse.name().equals(KernelInUse.VECTOR);
    }

    /** A later option wins over an earlier one. */
    public Jvm with(String... more) {
        return new Jvm(Stream.concat(options.stream(), Stream.of(more)).toList(), classPath);
    }

    /** The same with another build of the engine, and that build's libraries, in place of this one. */
    public Jvm withEngine(List<Path> engine) {
        List<Path> places = new ArrayList<>(engine);
        Path own = ownEngine();
        classPath.stream()
                .flatMap(Jvm::librariesOrItself)
                .filter(place -> !place.toAbsolutePath().normalize().equals(own))
                .forEach(places::add);
        return new Jvm(options, places);
    }

    public static Path ownEngine() {
        try {
            return Path.of(Estimator.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The command's jar names its libraries in its manifest, where one of them could not be left out. */
    private static Stream<Path> librariesOrItself(Path place) {
        if (!Files.isRegularFile(place)) {
            return Stream.of(place);
        }
        try (JarFile jar = new JarFile(place.toFile())) {
            Manifest manifest = jar.getManifest();
            String names =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return names == null
                    ? Stream.of(place)
                    : Stream.of(names.split(" ", -1)).map(place::resolveSibling);
        } catch (IOException e) {
            throw Inputs.unreadable(place, e);
        }
    }

    public Call run(String mainClass, List<String> arguments) {
        return Call.run(Path.of(""), command(mainClass, arguments));
    }

    public List<String> command(String mainClass, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.add("-cp");
        command.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        command.addAll(arguments);
        return command;
    }
}
