package org.pitchbench.engine.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** What some tests need from outside the project. A test that lacks it is skipped, and says so. */
public final class Needs {
    private Needs() {}

    /** The project's root folder. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("pitchbench.root"));
    }

    /** A file or folder under the folder of real data given as {@code -Ddata=DIR}, such as {@code corpora/speech}. */
    public static Path data(String relative) {
        String folder = System.getProperty("pitchbench.data", "");
        if (folder.isBlank()) {
            return skip("needs the real data " + relative + "; give its folder as -Ddata=DIR");
        }
        Path path = projectRoot().resolve(folder).resolve(relative).normalize();
        return Files.exists(path) ? path : skip("needs " + path);
    }

    /** A program on the PATH. Under CI, which installs them all, a missing one fails the test. */
    public static Path program(String name) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Path path = Path.of(folder, name);
            if (Files.isRegularFile(path) && Files.isExecutable(path)) {
                return path;
            }
        }
        return "true".equals(System.getenv("CI")) ? fail(name + " is not on the PATH") : skip("needs " + name);
    }

    private static Path skip(String reason) {
        System.err.println("Skipped: " + reason);
        return abort(reason);
    }
}
