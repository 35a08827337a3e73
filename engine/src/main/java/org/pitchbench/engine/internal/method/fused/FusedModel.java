package org.pitchbench.engine.internal.method.fused;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.method.fused.Network.Layer;
import org.pitchbench.engine.shared.io.Inputs;

/**
 * The learned weights. A file holds, big-endian: {@code PBFUSED\n}; the format's version; for each network its number
 * of layers, then each layer's inputs, outputs, weights and biases; and a CRC-32 of all that.
 *
 * @param screen tells from cheap features whether a proposal deserves a close look
 * @param frame judges a candidate by its own frame
 * @param context judges it again, among its neighbours
 */
public record FusedModel(Network screen, Network frame, Network context) {
    /** The features, with their order and scale, belong to a version. */
    private static final int VERSION = 1;

    private static final byte[] MAGIC = "PBFUSED\n".getBytes(US_ASCII);
    private static final int MOST_BYTES = 4 << 20;
    private static final String RETRAIN = "Write it again with 'pitchbench train'";

    public static FusedModel shipped() {
        return Shipped.MODEL;
    }

    public static FusedModel read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(file, in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    public byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(MOST_BYTES).put(MAGIC).putInt(VERSION);
        for (Network network : List.of(screen, frame, context)) {
            out.putInt(network.layers().size());
            for (Layer layer : network.layers()) {
                out.putInt(layer.inputs).putInt(layer.outputs);
                out.asFloatBuffer().put(layer.weights).put(layer.biases);
                out.position(out.position() + Float.BYTES * (layer.weights.length + layer.biases.length));
            }
        }
        out.putInt(checksum(out.array(), out.position()));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static FusedModel parse(Object source, byte[] bytes) {
        if (!Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC)) {
            throw new InputException(source, "is not a model for fused", "Give a file that 'pitchbench train' wrote");
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes).position(MAGIC.length);
            int version = in.getInt();
            if (version != VERSION) {
                throw new InputException(
                        source,
                        "is a model of version " + version + ", and this pitchbench reads version " + VERSION,
                        "Use the pitchbench that wrote it");
            }
            FusedModel model = new FusedModel(
                    network(source, in, FrameFeatures.SKETCH_FEATURES, 1),
                    network(source, in, FrameFeatures.FEATURES, 1),
                    network(source, in, ContextFeatures.FEATURES, CandidateScorer.OUTPUTS));
            if (checksum(bytes, in.position()) != in.getInt() || in.hasRemaining()) {
                throw new InputException(source, "fails its checksum", RETRAIN);
            }
            return model;
        } catch (BufferUnderflowException e) {
            throw new InputException(source, "ends early", RETRAIN, e);
        }
    }

    private static Network network(Object source, ByteBuffer in, int inputs, int leastOutputs) {
        List<Layer> layers = new ArrayList<>();
        int width = inputs;
        for (int left = in.getInt(); left > 0; left--) {
            int layerInputs = in.getInt();
            int outputs = in.getInt();
            if (layerInputs != width
                    || outputs < leastOutputs
                    || (width + 1L) * outputs * Float.BYTES > in.remaining()) {
                throw new InputException(source, "has a layer of the wrong size, or ends early", RETRAIN);
            }
            Layer layer = new Layer(width, outputs);
            in.asFloatBuffer().get(layer.weights).get(layer.biases);
            in.position(in.position() + Float.BYTES * (width + 1) * outputs);
            layers.add(layer);
            width = outputs;
        }
        if (layers.isEmpty()) {
            throw new InputException(source, "has a network with no layers", RETRAIN);
        }
        return new Network(List.copyOf(layers));
    }

    private static int checksum(byte[] bytes, int count) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, count);
        return (int) crc.getValue();
    }

    private static final class Shipped {
        private static final String RESOURCE = "fused.bin";
        static final FusedModel MODEL = load();

        private static FusedModel load() {
            try (InputStream in = Objects.requireNonNull(FusedModel.class.getResourceAsStream(RESOURCE), RESOURCE)) {
                return parse(RESOURCE, in.readAllBytes());
            } catch (IOException e) {
                throw Inputs.unreadable(Path.of(RESOURCE), e);
            }
        }
    }
}
