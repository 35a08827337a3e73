package org.pitchbench.speed.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.internal.gate.AllocationBaseline;

class AllocationGateTest {
    @TempDir
    Path folder;

    @Test
    void catchesOneObjectAFrameAndMissingRows() {
        WholeFile.writeString(folder.resolve("META-INF/services/" + Method.class.getName()), Leaky.class.getName());
        AllocationBaseline.write(folder, Map.of("leaky", 0.0, "leaky:leak=on", 0.0, "gone:a=1,b=2", 0.0));
        AllocationGate gate = new AllocationGate(
                List.of("leaky", "leaky:leak=on", "leaky:leak=off"),
                Trackers.of().andPlugin(folder),
                folder);

        assertThat(gate.check(row -> true))
                .extracting(Check::name, Check::status)
                .containsExactly(
                        tuple("leaky, scalar kernel", Status.PASSED),
                        tuple("leaky:leak=on, scalar kernel", Status.FAILED),
                        tuple("leaky:leak=off, scalar kernel", Status.FAILED),
                        tuple("leaky, vector kernel", Status.PASSED),
                        tuple("leaky:leak=on, vector kernel", Status.FAILED),
                        tuple("leaky:leak=off, vector kernel", Status.FAILED),
                        tuple("gone:a=1,b=2", Status.FAILED));
        assertThat(gate.accept()).contains("- gone:a=1,b=2 allocates 0 bytes a frame");
        Map<String, Double> accepted = AllocationBaseline.read(folder);
        assertThat(accepted).containsOnlyKeys("leaky", "leaky:leak=off", "leaky:leak=on");
        // The decoder's own allocation for each block is in both.
        assertThat(accepted.get("leaky:leak=on") - accepted.get("leaky")).isEqualTo(16);
    }

    @Test
    void catchesOneObjectAFrameAgainstOldCodeWithNoBaseline() {
        Trackers tidy = plugin("tidy", Leaky.class);
        Trackers leaking = plugin("leaking", Leaky.Always.class);

        assertThat(against("leaky", tidy, leaking)).isEqualTo(Status.FAILED);
        assertThat(against("nobody", tidy, leaking)).isEqualTo(Status.INCONCLUSIVE);
        assertThat(against("leaky", leaking, leaking)).isEqualTo(Status.PASSED);
    }

    private static Status against(String variant, Trackers old, Trackers now) {
        return AllocationGate.against(variant, variant, old, now, AllocationGate.USUAL_MORE_BYTES)
                .status();
    }

    private Trackers plugin(String name, Class<?> method) {
        WholeFile.writeString(folder.resolve(name + "/META-INF/services/" + Method.class.getName()), method.getName());
        return Trackers.of().andPlugin(folder.resolve(name));
    }

    @Test
    void readsVersionOneAsAnEditorMaySaveIt() throws IOException {
        Files.writeString(
                folder.resolve("allocation.csv"), "\uFEFFvariant,bytes_per_frame\r\n\"a:b=1,c=2\",24\r\n\r\n");
        assertThat(AllocationBaseline.read(folder)).isEqualTo(Map.of("a:b=1,c=2", 24.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "variant,bytes_per_second\n",
                "variant,bytes_per_frame\nyin,NaN",
                "variant,bytes_per_frame\nyin,0\nyin,99",
                "variant,bytes_per_frame\n<<<<<<< HEAD",
                "variant,bytes_per_frame\n\"yin,0"
            })
    void refusesADamagedBaseline(String text) throws IOException {
        Files.writeString(folder.resolve("allocation.csv"), text);
        assertThatThrownBy(() -> AllocationBaseline.read(folder)).isInstanceOf(InputException.class);
    }
}
