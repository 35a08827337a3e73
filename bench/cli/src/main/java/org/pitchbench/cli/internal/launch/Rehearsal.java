package org.pitchbench.cli.internal.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchbench.cli.internal.Pitchbench;
import org.pitchbench.engine.shared.audio.WavWriter;

/** A typical call, which the launcher runs once so that the JVM can archive the classes that it loads. */
final class Rehearsal {
    private static final int RATE_HZ = 44_100;
    private static final int PERIOD_SAMPLES = 200;

    private Rehearsal() {}

    static void run() throws IOException {
        float[] sawtooth = new float[RATE_HZ / 2];
        for (int i = 0; i < sawtooth.length; i++) {
            sawtooth[i] = i % PERIOD_SAMPLES / (float) PERIOD_SAMPLES - 0.5f;
        }
        Path recording = Files.createTempFile("pitchbench", ".wav");
        try {
            WavWriter.write16(recording, sawtooth, RATE_HZ);
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            Pitchbench.run(nowhere, nowhere, "track", recording.toString());
        } finally {
            Files.delete(recording);
        }
    }
}
