package org.pitchbench.speed.shared.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.TempFolder;

/** A program that has run, without a shell, and what it printed. */
public record Call(int status, String out, String err) {
    public static Call run(Path folder, List<String> command) {
        try (TempFolder scratch = new TempFolder()) {
            Path out = scratch.file("out");
            Path err = scratch.file("err");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toAbsolutePath().toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                return new Call(process.waitFor(), text(out), text(err));
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            throw new InputException(
                    command.get(0), "cannot be run (" + e.getMessage() + ")", "Install it, or check the PATH", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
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
