package org.pitchbench.accuracy.shared.tracker;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.spi.Parameter;

/**
 * The framing of the protocol: a line of JSON, then the block of little-endian numbers that it announces. Reading
 * throws {@link EOFException} if the other side has gone, and {@link ProtocolException} if it sends anything else.
 */
public final class Wire {
    public static final int VERSION = 1;

    /** The key of the greeting that holds the version. */
    public static final String VERSION_KEY = "pitchbench_worker";

    private static final int LONGEST_HEADER_BYTES = 1 << 20;
    private static final int LONGEST_MESSAGE = 400;
    private static final int BLOCK_SAMPLES = 16_384;
    private static final ObjectMapper JSON = new ObjectMapper();

    private Wire() {}

    public static ObjectNode header() {
        return JSON.createObjectNode();
    }

    public static void writeHeader(OutputStream out, JsonNode header) throws IOException {
        out.write(JSON.writeValueAsBytes(header));
        out.write('\n');
    }

    public static JsonNode readHeader(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw line.size() == 0 ? new EOFException() : notHeader(line);
            }
            if (line.size() == LONGEST_HEADER_BYTES) {
                throw notHeader(line);
            }
            line.write(next);
        }
        try {
            if (JSON.readTree(line.toString(UTF_8)) instanceof ObjectNode header) {
                return header;
            }
        } catch (JsonProcessingException e) {
            // The line itself says more than the parser's complaint.
        }
        throw notHeader(line);
    }

    private static ProtocolException notHeader(ByteArrayOutputStream line) {
        return new ProtocolException("printed " + Inputs.quote(line.toString(UTF_8)) + " where a line of JSON was due");
    }

    public static void writeSamples(OutputStream out, float[] samples) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Math.min(samples.length, BLOCK_SAMPLES) * Float.BYTES)
                .order(LITTLE_ENDIAN);
        for (int done = 0; done < samples.length; done += BLOCK_SAMPLES) {
            int count = Math.min(BLOCK_SAMPLES, samples.length - done);
            bytes.asFloatBuffer().put(samples, done, count);
            out.write(bytes.array(), 0, count * Float.BYTES);
        }
    }

    public static float[] readSamples(InputStream in, int count) throws IOException {
        float[] samples = new float[count];
        byte[] bytes = new byte[Math.min(count, BLOCK_SAMPLES) * Float.BYTES];
        for (int done = 0; done < count; done += BLOCK_SAMPLES) {
            int block = Math.min(BLOCK_SAMPLES, count - done);
            read(in, bytes, block * Float.BYTES).asFloatBuffer().get(samples, done, block);
        }
        return samples;
    }

    public static void writeRow(OutputStream out, double[] cells) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(cells.length * Double.BYTES).order(LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(cells);
        out.write(bytes.array());
    }

    public static void readRow(InputStream in, double[] cells) throws IOException {
        int length = cells.length * Double.BYTES;
        read(in, new byte[length], length).asDoubleBuffer().get(cells);
    }

    private static ByteBuffer read(InputStream in, byte[] bytes, int length) throws IOException {
        if (in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    }

    /** A parameter's value, as the JSON type of its kind. */
    public static void put(ObjectNode object, String key, Parameter parameter, String value) {
        switch (parameter.kind()) {
            case NUMBER -> object.put(key, Double.parseDouble(value));
            case INTEGER -> object.put(key, Integer.parseInt(value));
            case CHOICE, TEXT -> object.put(key, value);
        }
    }
    /** Fit for one line of ours, which adds the full stop. */
    public static String message(JsonNode value) {
        String text = Inputs.printable(value.asText().strip().replaceAll("\\s+", " "));
        return text.length() > LONGEST_MESSAGE
                ? text.substring(0, LONGEST_MESSAGE) + ".."
                : text.replaceFirst("\\.$", "");
    }
}
