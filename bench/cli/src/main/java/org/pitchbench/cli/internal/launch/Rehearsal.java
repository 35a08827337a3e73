package org.pitchbench.cli.internal.launch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchbench.cli.internal.Pitchbench;

/** A typical call, which the launcher runs once so that the JVM can archive the classes that it loads. */
final class Rehearsal {
    private Rehearsal() {}

    static void run() throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Pitchbench.run(nowhere, nowhere, "estimators");
    }
}
