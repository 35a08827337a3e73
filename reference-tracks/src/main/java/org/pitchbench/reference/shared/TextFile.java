package org.pitchbench.reference.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.io.Inputs;

/**
 * The text of a user's file with no byte order mark, and with {@code \n} to end each line.
 *
 * @param name what messages call it
 */
public record TextFile(String name, String text) {
    private static final int MOST_MIB = 512;

    /** The bytes, the text and the rows are in memory together. */
    private static final int HEAP_BYTES_PER_BYTE = 8;

    private static final int SNIFFED_BYTES = 256;

    public static TextFile read(Path file) {
        Inputs.refuseFolder(file);
        try (InputStream in = Files.newInputStream(file)) {
            requireWithinLimit(file.toString(), Files.size(file));
            return read(in, file.toString());
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    public static TextFile read(InputStream in, String name) {
        try {
            byte[] bytes = in.readNBytes((mostMib() << 20) + 1);
            requireWithinLimit(name, bytes.length);
            return of(name, bytes);
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        }
    }

    private static int mostMib() {
        return (int) Math.min(MOST_MIB, (Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_BYTE) >> 20);
    }

    private static void requireWithinLimit(String name, long byteCount) {
        if (byteCount > (long) mostMib() << 20) {
            throw new InputException(
                    name,
                    "is over " + mostMib() + " MiB, the most that a text file may have",
                    mostMib() < MOST_MIB ? "Split it, or raise -Xmx" : "Split it");
        }
    }

    public static TextFile of(String name, byte[] bytes) {
        Inputs.refuseStandIn(name, bytes);
        String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
        if (start.startsWith("ooBinaryFile")) {
            throw new InputException(name, "is a binary Praat file", "In Praat, choose 'Save as text file'");
        }
        if (start.startsWith("\u0093NUMPY")) {
            throw new InputException(
                    name,
                    "is a NumPy array, which does not say what its rows' times are",
                    "Give a CSV file with the columns time and f0");
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(name, "is a workbook or an archive", "Export or unpack it as CSV");
        }
        String text = decode(name, bytes);
        if (text.indexOf(0) >= 0) {
            throw new InputException(name, "is not text", "Save it as text in UTF-8, such as CSV");
        }
        return new TextFile(name, text.replace("\r\n", "\n").replace('\r', '\n'));
    }

    /** All that matters in a track is ASCII, so UTF-8 serves for the one-byte encodings too. */
    private static String decode(String name, byte[] bytes) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            return IOUtils.toString(in, in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8);
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        }
    }

    /** The first characters after any blank space. */
    public String start() {
        return text.substring(0, Math.min(text.length(), SNIFFED_BYTES)).stripLeading();
    }

    public InputException refusal(String cause, String remedy) {
        return new InputException(name, cause, remedy);
    }

    public InputException refusal(long line, String cause, String remedy) {
        return refusal("line " + line + ": " + cause, remedy);
    }
}
