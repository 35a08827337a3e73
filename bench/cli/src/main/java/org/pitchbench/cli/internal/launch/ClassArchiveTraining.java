package org.pitchbench.cli.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchbench.cli.internal.Console;
import org.pitchbench.engine.shared.audio.WavWriter;

/** Typical calls, which the launcher runs once so that the JVM can archive the classes that they load. */
final class ClassArchiveTraining {
    /** The resampler has one path for simple ratios, and one for the rest. */
    private static final int[] RATES_HZ = {16_000, 44_100};

    private static final int TONE_HZ = 200;

    private ClassArchiveTraining() {}

    static void run() throws IOException {
        Path recording = Files.createTempFile("pitchbench", ".wav");
        try {
            for (int rateHz : RATES_HZ) {
                WavWriter.write16(recording, sawtooth(rateHz), rateHz);
                Console.run("track", recording.toString());
            }
            Console.run("notes", recording.toString());
            Console.run("measure", recording.toString());
        } finally {
            Files.delete(recording);
        }
    }

    private static float[] sawtooth(int rateHz) {
        int period = rateHz / TONE_HZ;
        float[] samples = new float[rateHz / 2];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = i % period / (float) period - 0.5f;
        }
        return samples;
    }
}
