package org.pitchbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Needs;

class InspectAndReportTest {
    @TempDir
    Path folder;

    private Answer last;

    private int call(String... arguments) {
        last = Answer.call((Object[]) arguments);
        return last.status();
    }

    private String tone(String name) {
        float[] samples = new float[2_400];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * i / 40) / 2;
        }
        WavWriter.write16(folder.resolve(name), samples, 8_000);
        return folder.resolve(name).toString();
    }

    @Test
    void inspectPrintsTheFrameAndDrawsIt() {
        Path picture = folder.resolve("frame.svg");
        assertThat(call("inspect", tone("a.wav"), "--at", "0.15", "-e", "boersma", "-o", picture.toString()))
                .isZero();
        assertThat(last.out()).startsWith("0.150 s: 200.0 Hz");
        assertThat(last.err()).isEmpty();
        assertThat(picture).content(UTF_8).as("a path search has a surface").contains("<image");
    }

    @Test
    void inspectNeverDrawsOverItsInput() {
        String input = tone("a.png");
        assertThat(call("inspect", input, "--at", "0.1", "-o", input)).isEqualTo(Exit.WRONG_CALL);
        assertThat(Audio.open(Path.of(input)).sampleCount()).isEqualTo(2_400);
    }

    @Test
    void reportDrawsAStoredRun() throws IOException {
        assertThat(call("report", folder.toString())).isEqualTo(Exit.BAD_INPUT);
        assertThat(last.err()).contains("holds no results.json").hasLineCount(1);
        Files.copy(
                Needs.projectRoot().resolve("reports/src/test/resources/run-version-1/results.json"),
                folder.resolve("results.json"));
        assertThat(call("report", folder.toString())).isZero();
        assertThat(Path.of(last.out().strip())).content(UTF_8).contains("warp is the most accurate");

        Path paper = folder.resolve("paper");
        assertThat(call("report", folder.toString(), "--text", "--paper", paper.toString()))
                .isZero();
        assertThat(last.out()).contains("warp is the most accurate", "ranking.tex", "accuracy-against-speed.svg");
        assertThat(paper.resolve("ranking.tex")).content(UTF_8).contains("1 & warp & 90.0 & 88.0 to 92.0");
    }
}
