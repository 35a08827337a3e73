package org.pitchbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.shared.process.Subprocess;
import org.pitchbench.engine.testing.Needs;

/** Runs the Python package's quick tests against the classes of this build. python/check runs them all. */
class PythonPackageTest {
    @Test
    void pytestPasses() throws IOException {
        Path python = PythonWith.modules("numpy", "pytest");
        Path folder = Needs.projectRoot().resolve("python");
        ProcessBuilder call = new ProcessBuilder(python.toString(), "-m", "pytest", "-q", "-m", "not slow")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        call.environment()
                .putAll(Map.of(
                        "PYTHONPATH",
                        folder.resolve("src").toString(),
                        "PYTHONDONTWRITEBYTECODE",
                        "1",
                        "PYTEST_DISABLE_PLUGIN_AUTOLOAD",
                        "1",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dpitchbench.kernel=scalar",
                        "PITCHBENCH_CLASSPATH",
                        System.getProperty("java.class.path")));

        try (Subprocess pytest = Subprocess.start(call, Duration.ofMinutes(5))) {
            String printed = new String(pytest.output().readAllBytes(), UTF_8);
            assertThat(pytest.waitFor()).as("%s", printed).isZero();
        }
    }
}
