package org.pitchbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.pitchbench.engine.shared.io.WholeFile;

/** Runs a command on the process's own streams, and sees to what can happen to them and to it. */
public final class Console {
    private Console() {}

    /** Gives the exit status. */
    public static int run(String... arguments) {
        Runtime.getRuntime().addShutdownHook(new Thread(WholeFile::abandonWrites));
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(standardError(), UTF_8), true);
        return withOutputChecked(Pitchbench.run(out, err, arguments), out, err);
    }

    /** After Ctrl-C the work fails in ways that are nobody's fault, so nothing more is said. */
    private static OutputStream standardError() {
        return new FileOutputStream(FileDescriptor.err) {
            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                if (!WholeFile.isEnding()) {
                    super.write(bytes, offset, count);
                }
            }
        };
    }

    /** A PrintWriter hides its failures, which would leave lost results behind a status of 0. */
    private static int withOutputChecked(int status, PrintWriter out, PrintWriter err) {
        if (status == Exit.BAD_INPUT || !out.checkError() || StandardStreams.outputIsPipe()) {
            return status;
        }
        err.println("pitchbench: " + StandardStreams.unwritable(null).getMessage());
        return status == Exit.SUCCESS ? Exit.BAD_INPUT : status;
    }
}
