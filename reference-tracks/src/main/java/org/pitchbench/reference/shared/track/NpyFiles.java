package org.pitchbench.reference.shared.track;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;

/** NumPy's array format, version 1.0, as float32: a vector for one column, and rows by columns for more. */
final class NpyFiles {
    private static final String MAGIC_AND_VERSION = "\u0093NUMPY\1\0";
    private static final int ALIGNMENT_BYTES = 64;

    private NpyFiles() {}

    static void write(OutputStream out, Track track, List<OutputColumn> asked) throws IOException {
        List<OutputColumn> columns = asked.isEmpty() ? List.of(OutputColumn.F0) : asked;
        out.write(header(track.size(), columns.size()));
        double[] interpolatedHz = OutputColumn.interpolatedHz(track);
        byte[] bytes = new byte[columns.size() * Float.BYTES];
        FloatBuffer cells =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        for (int index = 0; index < track.size(); index++) {
            Row row = track.row(index);
            for (int column = 0; column < columns.size(); column++) {
                cells.put(column, (float) columns.get(column).value(row, interpolatedHz[index]));
            }
            out.write(bytes);
        }
    }

    private static byte[] header(int rows, int columns) {
        String fields = "{'descr': '<f4', 'fortran_order': False, 'shape': (" + rows
                + (columns == 1 ? "," : ", " + columns) + "), }";
        int unpadded = MAGIC_AND_VERSION.length() + Short.BYTES + fields.length() + 1;
        String padded = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT_BYTES)) + "\n";
        return (MAGIC_AND_VERSION + (char) padded.length() + '\0' + padded).getBytes(ISO_8859_1);
    }
}
