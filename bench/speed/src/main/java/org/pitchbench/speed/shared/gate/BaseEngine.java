package org.pitchbench.speed.shared.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.speed.shared.jvm.Call;

/** The engine of another commit, built in a clone under {@code target/}, so that the checkout is left as it is. */
public final class BaseEngine {
    private static final String LIBRARIES = "target/libraries.txt";
    private static final String LIST_LIBRARIES =
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

    private BaseEngine() {}

    /** The commit that a branch, tag or other revision names. */
    public static String commit(Path checkout, String revision) {
        Call call = Call.run(
                checkout,
                List.of("git", "rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}"));
        if (!call.succeeded()) {
            throw new SettingsException(
                    "git knows no commit '" + revision + "' in " + checkout,
                    "Name a branch, tag or commit, and fetch it if the clone is shallow");
        }
        return call.out().strip();
    }

    /** Its class path, which is empty if the commit has no engine. A commit is built only once. */
    public static List<Path> build(Path checkout, String commit) {
        Path clone = checkout.toAbsolutePath().resolve("target/against").resolve(commit);
        Path engine = clone.resolve("engine");
        if (!Files.exists(engine.resolve(LIBRARIES))) {
            if (!Files.exists(clone)) {
                require(
                        commit,
                        checkout,
                        "git",
                        "clone",
                        "--quiet",
                        "--shared",
                        "--no-checkout",
                        ".",
                        clone.toString());
            }
            require(commit, clone, "git", "checkout", "--quiet", "--force", "--detach", commit);
            if (!Files.exists(engine.resolve("pom.xml"))) {
                return List.of();
            }
            require(
                    commit,
                    clone,
                    System.getProperty("pitchbench.maven", "mvn"),
                    "-B",
                    "-q",
                    "-Dquick",
                    "-Dmaven.test.skip",
                    "--projects=engine",
                    "package",
                    LIST_LIBRARIES,
                    "-DincludeScope=runtime",
                    "-Dmdep.outputFile=" + LIBRARIES);
        }
        try (Stream<Path> built = Files.list(engine.resolve("target"))) {
            List<Path> classPath = new ArrayList<>(
                    built.filter(file -> file.toString().endsWith(".jar")).toList());
            Stream.of(Files.readString(engine.resolve(LIBRARIES)).strip().split(File.pathSeparator, -1))
                    .map(Path::of)
                    .forEach(classPath::add);
            return classPath;
        } catch (IOException e) {
            throw Inputs.unreadable(engine, e);
        }
    }

    private static void require(String commit, Path folder, String... command) {
        Call call = Call.run(folder, List.of(command));
        if (!call.succeeded()) {
            throw new InputException(
                    commit, "cannot be built (" + call.complaint() + ")", "Gate against a commit that builds");
        }
    }
}
