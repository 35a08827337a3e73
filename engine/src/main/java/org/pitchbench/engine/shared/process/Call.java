package org.pitchbench.engine.shared.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.TempFolder;

/** A program that has run, without a shell, and what it printed. */
public record Call(int status, String out, String err) {
    /** Fails with an {@link InputException} if the program is missing or runs out of time. */
    public static Call run(Path folder, List<String> command, Duration limit) {
        return run(folder, Map.of(), command, limit);
    }

    /** The same with variables over those of this process. */
    public static Call run(Path folder, Map<String, String> variables, List<String> command, Duration limit) {
        ProcessBuilder call =
                new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
        call.environment().putAll(variables);
        try (TempFolder scratch = new TempFolder();
                Subprocess process =
                        Subprocess.start(call.redirectOutput(scratch.file("out").toFile()), limit)) {
            int status = process.waitFor();
            if (process.timedOut()) {
                throw new InputException(
                        command.get(0),
                        "was stopped after " + limit.toSeconds() + " s",
                        "Check that it does not hang or wait for input");
            }
            return new Call(status, text(scratch.file("out")), process.errorText());
        } catch (IOException e) {
            throw new InputException(
                    command.get(0), "cannot be run (" + e.getMessage() + ")", "Install it, or check the PATH", e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    public boolean succeeded() {
        return status == 0;
    }

    /** What follows a mark, on each line of the output that starts with it. A plugin may print other lines. */
    public List<String> results(String mark) {
        return out.lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
    }

    /** The first line that tells why it failed. */
    public String complaint() {
        return Stream.concat(out.lines().filter(line -> line.contains("ERROR")), err.lines())
                .filter(line -> !line.startsWith("WARNING") && !line.startsWith("Picked up") && !line.isBlank())
                .findFirst()
                .map(Inputs::printable)
                .orElse("exit status " + status);
    }
}
