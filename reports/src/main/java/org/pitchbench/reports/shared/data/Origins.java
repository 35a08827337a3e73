package org.pitchbench.reports.shared.data;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.process.Git;
import org.pitchbench.scores.shared.ScoreText;

/** Finds out what a run is made on. */
public final class Origins {
    /** The key among the parameters of a run that was made in a repository other than pitchbench's. */
    public static final String CALLERS_COMMIT = "commit of the working folder";

    private static final String UNKNOWN = "unknown";

    private Origins() {}

    /** A run that starts now, on this machine and this build. The command includes the program's name. */
    public static Origin ofThisMachine(
            String kernel, List<String> command, Map<String, Long> seeds, Map<String, String> parameters) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        if (!Git.root(Path.of("")).equals(checkout())) {
            Git.describe(Path.of("")).ifPresent(commit -> all.put(CALLERS_COMMIT, commit));
        }
        return new Origin(
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                checkout().flatMap(Git::describe).orElseGet(Origins::release),
                System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")",
                processorName() + ", " + ScoreText.count(Runtime.getRuntime().availableProcessors(), "core"),
                kernel,
                Origin.forShell(command),
                seeds,
                all,
                Map.of());
    }

    /** The same for a run that scores nothing. */
    public static Origin ofThisMachine(List<String> command) {
        return ofThisMachine(KernelInUse.name(), command, Map.of(), Map.of());
    }

    /** The checkout that this code was built in, which need not be the caller's working folder. */
    private static Optional<Path> checkout() {
        CodeSource source = Origins.class.getProtectionDomain().getCodeSource();
        if (source == null || !source.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Stream.iterate(Path.of(source.getLocation().toURI()), Objects::nonNull, Path::getParent)
                    .filter(folder -> Files.exists(folder.resolve(".git"))
                            && Files.isDirectory(folder.resolve("engine/src/main/java/org/pitchbench")))
                    .findFirst();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static String release() {
        String version = Origins.class.getPackage().getImplementationVersion();
        return version == null ? UNKNOWN : "release " + version;
    }

    private static String processorName() {
        String fallback = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException e) {
            return fallback;
        }
    }
}
