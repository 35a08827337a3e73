package org.pitchbench.reference.internal.track;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** NumPy's array format, version 1.0, as float32: a vector for one column, and rows by columns for more. */
public final class NpyFiles {
    private static final String MAGIC_AND_VERSION = "\u0093NUMPY\1\0";
    private static final int ALIGNMENT_BYTES = 64;

    private NpyFiles() {}

    @FunctionalInterface
    public interface Cells {
        double at(int row, int column);
    }

    public static void write(OutputStream out, int rows, int columns, Cells cells) throws IOException {
        out.write(header(rows, columns));
        byte[] bytes = new byte[columns * Float.BYTES];
        FloatBuffer floats =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                floats.put(column, (float) cells.at(row, column));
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
