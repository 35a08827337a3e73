package org.pitchbench.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.engine.shared.process.Call;

class KernelChoiceTest {
    /** Prints the choice of a new JVM. */
    static final class Chooser {
        public static void main(String[] unused) {
            System.out.print(Kernels.chosenName());
        }
    }

    @ParameterizedTest
    @CsvSource({"-XX:TieredStopAtLevel=1, scalar", "-Xint, scalar", "-XX:TieredStopAtLevel=4, vector"})
    void vectorsAreChosenOnlyWithTheOptimisingCompiler(String option, String kernel) {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Chooser.class.getName());

        assertThat(Call.run(Path.of(""), command, Duration.ofMinutes(2)).out()).isEqualTo(kernel);
    }
}
