package org.pitchbench.engine.shared.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.shared.io.Inputs;

/**
 * Reads a method's models, each once. A file that has changed since is read again.
 *
 * @param <M> the model, which must be immutable
 */
public final class ModelFiles<M> {
    /** No model is larger, so a file of another kind is never read whole. */
    public static final int MOST_BYTES = 4 << 20;

    private static final int MOST_KEPT = 16;

    /** Makes a model from a file's bytes, and names {@code source} in its errors. */
    @FunctionalInterface
    public interface Parser<M> {
        M parse(Object source, byte[] bytes);
    }

    private final Class<M> type;
    private final String resource;
    private final Parser<M> parser;
    private final Map<List<Object>, M> kept = new HashMap<>();
    private @Nullable M shipped;

    /** The built-in weights are {@code resource}, beside the model's class. */
    public ModelFiles(Class<M> type, String resource, Parser<M> parser) {
        this.type = type;
        this.resource = resource;
        this.parser = parser;
    }

    /** The model in a file, or the built-in one for an empty name. */
    public synchronized M get(String fileName) {
        Path file = Path.of(fileName.isEmpty() ? resource : fileName);
        try {
            return fileName.isEmpty() ? shipped() : read(file);
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    /** The CRC-32 that ends a model file. */
    public static int checksum(byte[] bytes, int count) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, count);
        return (int) crc.getValue();
    }

    /** Reads UTF-8 that starts with its length. */
    public static String text(ByteBuffer in) {
        byte[] bytes = new byte[length(in, 1)];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Reads a count of items, and throws {@link BufferUnderflowException} if the file cannot hold them. */
    public static int length(ByteBuffer in, int bytesEach) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return length;
    }

    private M shipped() throws IOException {
        if (shipped == null) {
            try (InputStream in = Objects.requireNonNull(type.getResourceAsStream(resource), resource)) {
                shipped = parser.parse(resource, in.readAllBytes());
            }
        }
        return shipped;
    }

    private M read(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        List<Object> version = Arrays.asList(file.toAbsolutePath(), now.fileKey(), now.lastModifiedTime(), now.size());
        M model = kept.get(version);
        if (model == null) {
            try (InputStream in = Files.newInputStream(file)) {
                model = parser.parse(file, in.readNBytes(MOST_BYTES));
            }
            if (kept.size() == MOST_KEPT) {
                kept.clear();
            }
            kept.put(version, model);
        }
        return model;
    }
}
