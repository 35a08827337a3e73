package org.pitchbench.cli.internal;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.engine.shared.process.Programs;

/** The Python that a test needs. Without it the test is skipped and says so, except under CI, where it fails. */
final class PythonWith {
    private PythonWith() {}

    static Path modules(String... names) {
        String probe = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1].split())))";
        Optional<Path> python = Programs.locate(System.getenv().getOrDefault("PITCHBENCH_PYTHON", "python3"))
                .filter(found -> Call.run(
                                Path.of(""),
                                List.of(found.toString(), "-c", probe, String.join(" ", names)),
                                Duration.ofMinutes(1))
                        .succeeded());
        String reason = "the Python tests need " + String.join(" and ", names)
                + ", in python3 or in the interpreter that PITCHBENCH_PYTHON names";
        if (python.isEmpty() && !"true".equals(System.getenv("CI"))) {
            System.err.println("Skipped: " + reason);
            return abort(reason);
        }
        return python.orElseGet(() -> fail(reason));
    }
}
