package org.pitchbench.accuracy.internal.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The folder where a tracker's program starts, and the variables that it gets over ours. */
public record Workplace(Path folder, Map<String, String> variables) {
    public static final Workplace HERE = new Workplace(Path.of(""), Map.of());

    public ProcessBuilder call(List<String> command) {
        ProcessBuilder call =
                new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile());
        call.environment().putAll(variables);
        return call;
    }
}
