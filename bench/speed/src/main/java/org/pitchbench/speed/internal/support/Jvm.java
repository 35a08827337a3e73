package org.pitchbench.speed.internal.support;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.process.Call;

/** How to start another JVM like this one, in the folder and with the variables of some trackers. */
public record Jvm(List<String> options, List<Path> classPath, Trackers place) {
    private static final String PLUGINS = "pitchbench.plugins";
    private static final Duration LIMIT = Duration.ofHours(1);
    private static final int FIRST_JDK_THAT_WARNS_OF_UNSAFE = 24;

    /** The same code, kernel and peers, and the plugins of a call under their labels. */
    public static Jvm likeThis(Trackers asked) {
        List<String> options = new ArrayList<>(List.of(
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-D" + KernelInUse.PROPERTY + "=" + KernelInUse.name(),
                "-Dpitchbench.peers=" + System.getProperty("pitchbench.peers", ""),
                asked.entries().stream()
                        .filter(entry -> entry.kind() == Trackers.Kind.PLUGIN)
                        .map(entry ->
                                entry.name() + "=" + Path.of(entry.value()).toAbsolutePath())
                        .collect(Collectors.joining(File.pathSeparator, "-D" + PLUGINS + "=", ""))));
        if (hasVectors()) {
            options.add("--add-modules=jdk.incubator.vector");
        }
        if (Runtime.version().feature() >= FIRST_JDK_THAT_WARNS_OF_UNSAFE) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return new Jvm(
                options,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toAbsolutePath())
                        .toList(),
                asked);
    }

    /** In a JVM that was started so: the estimators that its parent could see. */
    public static TrackerRegistry registry() {
        Trackers asked = Trackers.of();
        for (String plugin : System.getProperty(PLUGINS, "").split(File.pathSeparator, -1)) {
            int equals = plugin.indexOf('=');
            if (equals >= 0) {
                asked = asked.andPlugin(plugin.substring(0, equals), Path.of(plugin.substring(equals + 1)));
            }
        }
        return new TrackerRegistry(asked);
    }

    public static boolean hasVectors() {
        return KernelInUse.name().equals(KernelInUse.VECTOR);
    }

    /** A later option wins over an earlier one. */
    public Jvm with(String... more) {
        return new Jvm(Stream.concat(options.stream(), Stream.of(more)).toList(), classPath, place);
    }

    /** With the first-tier compiler alone, which starts soonest and removes no allocation. */
    public Jvm quick() {
        return with("-XX:TieredStopAtLevel=1", "-D" + KernelInUse.PROPERTY + "=" + KernelInUse.SCALAR);
    }

    /** The same options for another build of pitchbench, which knows nothing of this one's peers. */
    public Jvm ofBuild(Path commandJar) {
        return new Jvm(with("-Dpitchbench.peers=").options(), List.of(commandJar), place);
    }

    public Call run(String mainClass, List<String> arguments) {
        return Call.run(place.folder(), place.variables(), command(mainClass, arguments), LIMIT);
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
