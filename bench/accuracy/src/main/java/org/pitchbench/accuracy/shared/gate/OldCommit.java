package org.pitchbench.accuracy.shared.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.engine.shared.process.Git;

/** Another commit of a repository. It is checked out in a clone, so that the working tree is left as it is. */
public record OldCommit(Path repository, String hash) {
    private static final Duration BUILD_LIMIT = Duration.ofHours(1);
    private static final int SHORT_HASH = 12;

    /** The commit that a branch, tag or other revision names. */
    public static OldCommit of(Path repository, String revision) {
        Call call = Git.run(repository, "rev-parse", "--verify", "--quiet", "--end-of-options", revision + "^{commit}");
        if (!call.succeeded()) {
            throw new SettingsException(
                    "git knows no commit '" + revision + "' in " + repository,
                    "Name a branch, tag or commit, and fetch it if the clone is shallow");
        }
        return new OldCommit(repository, call.out().strip());
    }

    public void checkOut(Path clone) {
        if (!Files.exists(clone.resolve(".git"))) {
            require(
                    "checked out",
                    Git.run(repository, "clone", "--quiet", "--shared", "--no-checkout", ".", clone.toString()));
        }
        require("checked out", Git.run(clone, "checkout", "--quiet", "--force", "--detach", hash));
    }

    public void build(Path folder, List<String> command) {
        require("built", Call.run(folder, command, BUILD_LIMIT));
    }

    /** The command's jar, when this is a commit of pitchbench. It is built once, under {@code target/}. */
    public Path buildPitchbench() {
        Path clone = repository.toAbsolutePath().resolve("target/against").resolve(hash);
        Path built = clone.resolve("target/built");
        if (!Files.exists(built)) {
            checkOut(clone);
            build(
                    clone,
                    List.of(
                            System.getProperty("pitchbench.maven", "mvn"),
                            "-B",
                            "-q",
                            "-Dquick",
                            "-Dmaven.test.skip",
                            "--projects=bench/cli",
                            "--also-make",
                            "package"));
            WholeFile.writeString(built, "");
        }
        return clone.resolve("bench/cli/target/app/lib/cli.jar");
    }

    /** The new side's commit, which may have changes on top. */
    public String workingTree() {
        return Git.describe(repository).orElse("the working tree");
    }

    /** The working tree's files that differ from this commit's. */
    List<Path> changedFiles() {
        return Stream.of(Git.run(repository, "diff", "-z", "--name-only", hash)
                        .out()
                        .split("\0", -1))
                .filter(name -> !name.isEmpty())
                .map(repository::resolve)
                .toList();
    }

    /** Whether git would commit a file of the working tree, as opposed to what a build makes. */
    boolean isSource(Path file) {
        return file.toString().endsWith(".py")
                ? !Git.run(repository, "check-ignore", "-q", file.toString()).succeeded()
                : Git.run(repository, "ls-files", "--error-unmatch", "--", file.toString())
                        .succeeded();
    }

    boolean declares(String className) {
        String simple = className.substring(className.lastIndexOf('.') + 1);
        return Git.run(repository, "grep", "-qwF", "-e", "class " + simple, hash)
                .succeeded();
    }

    /** The classes that its service files of this name register. */
    List<String> registered(String serviceFile) {
        return Git.run(repository, "grep", "-hoE", "^[^# ]+", hash, "--", "*" + serviceFile)
                .out()
                .lines()
                .map(String::strip)
                .toList();
    }

    private void require(String done, Call call) {
        if (!call.succeeded()) {
            throw new InputException(
                    "commit " + this,
                    "cannot be " + done + " (" + call.complaint() + ")",
                    "Gate against a commit that can");
        }
    }

    @Override
    public String toString() {
        return hash.substring(0, SHORT_HASH);
    }
}
