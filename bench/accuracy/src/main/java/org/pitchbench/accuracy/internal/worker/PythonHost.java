package org.pitchbench.accuracy.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.process.Programs;

/**
 * The Python package that makes a worker of a user's file or of a peer. This jar carries its source, from {@code
 * python/src}, and it lies in a temporary folder until this is closed.
 */
public final class PythonHost implements AutoCloseable {
    /** The peers that it has an adapter for. */
    public static final List<String> PEERS =
            List.of("swiftf0", "fcpe", "crepe", "pesto", "aubio", "pyin", "harvest", "reaper");

    private static final String INTERPRETER_VARIABLE = "PITCHBENCH_PYTHON";

    private static final String PACKAGE = "pitchbench_worker";
    private static final List<String> MODULES = List.of(
            "__init__",
            "__main__",
            "host",
            "old_commit",
            "parameters",
            "provenance",
            "rows",
            "streams",
            "wire",
            "peers/__init__",
            "peers/arrays",
            "peers/crepe_fft");

    /** A process that {@code multiprocessing} spawns imports this again, under another name. */
    private static final String START = """
        if __name__ == "__main__":
            from pitchbench_worker.__main__ import main
            raise SystemExit(main())
        """;

    private final Path interpreter = interpreter();
    private final TempFolder folder = new TempFolder();

    public PythonHost() {
        try {
            sources().forEach((file, text) -> WholeFile.writeString(folder.file(file), text));
            // Python puts a script's own folder on its path, so the current folder cannot hide the package.
            WholeFile.writeString(folder.file("start.py"), START);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** The text of each of the package's files, by its path. */
    public static Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        Stream.concat(MODULES.stream(), PEERS.stream().map(peer -> "peers/" + peer))
                .map(module -> PACKAGE + "/" + module + ".py")
                .forEach(file -> sources.put(file, source(file)));
        return sources;
    }

    private static String source(String file) {
        try (InputStream in = Objects.requireNonNull(PythonHost.class.getResourceAsStream("/" + file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path interpreter() {
        String chosen = System.getenv().getOrDefault(INTERPRETER_VARIABLE, "");
        if (!chosen.isBlank()) {
            return Programs.locate(chosen)
                    .orElseThrow(() -> new SettingsException(
                            INTERPRETER_VARIABLE + " is '" + chosen + "', and there is no such program",
                            "Give the path of a Python interpreter"));
        }
        return Programs.locate("python3")
                .or(() -> Programs.locate("python"))
                .orElseThrow(() -> new SettingsException(
                        "there is no python3 on the PATH",
                        "Install Python 3.9 or later with numpy, or set " + INTERPRETER_VARIABLE));
    }

    public List<String> commandForFile(Path file) {
        return List.of(interpreter.toString(), script(), file.toAbsolutePath().toString());
    }

    public List<String> commandForPeer(String name) {
        return List.of(interpreter.toString(), script(), "--peer", name);
    }

    private String script() {
        return folder.file("start.py").toString();
    }

    @Override
    public void close() {
        folder.close();
    }
}
