package org.pitchbench.reference.internal.track;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.pitchbench.engine.internal.io.Decimals;
import org.pitchbench.engine.internal.io.WholeFile;

/** The one way in and out for glottal closure instants, in seconds. */
public final class MarkFiles {
    private MarkFiles() {}

    public static double[] read(Path file) {
        return TrackFiles.rows(file).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[0]))
                .toArray();
    }

    public static void write(Path file, double[] timesSeconds, double durationSeconds) {
        WholeFile.writeText(file, out -> writeCsv(out, timesSeconds));
    }

    public static void writeCsv(Writer out, double[] timesSeconds) throws IOException {
        out.write("time\n");
        for (double time : timesSeconds) {
            out.append(Decimals.fixed(time, 6)).append('\n');
        }
    }
}
