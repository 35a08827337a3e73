package org.pitchbench.engine.internal.method.fused;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.method.fused.Network.Layer;
import org.pitchbench.engine.shared.model.ModelFiles;
import org.pitchbench.engine.shared.model.ModelHeader;

/**
 * The learned weights. A file holds, big-endian: {@code PBFUSED\n}; the format's version; from version 2, the header's
 * length and text; for each network its number
 * of layers, then each layer's inputs, outputs, weights and biases; and a CRC-32 of all that.
 *
 * @param screen tells from cheap features whether a proposal deserves a close look
 * @param frame judges a candidate by its own frame
 * @param context judges it again, among its neighbours
 */
public record FusedModel(ModelHeader header, Network screen, Network frame, Network context) {
    /** The features' order and scale are the same in both versions, and a golden test pins them. */
    public static final String FEATURES = "features=" + FrameFeatures.SKETCH_FEATURES + " to screen, "
            + FrameFeatures.FEATURES + " of the frame, " + ContextFeatures.FEATURES + " in context\n";

    private static final int VERSION = 2;

    private static final byte[] MAGIC = "PBFUSED\n".getBytes(UTF_8);

    private static final String RETRAIN = "Write it again with 'pitchbench train'";

    private static final ModelFiles<FusedModel> FILES =
            new ModelFiles<>(FusedModel.class, "fused.bin", FusedModel::parse);

    /** The model in a file, or the built-in one for an empty name. */
    static FusedModel of(String fileName) {
        return FILES.get(fileName);
    }

    public byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(ModelFiles.MOST_BYTES).put(MAGIC).putInt(VERSION);
        byte[] text = header.text().getBytes(UTF_8);
        out.putInt(text.length).put(text);
        for (Network network : List.of(screen, frame, context)) {
            out.putInt(network.layers().size());
            for (Layer layer : network.layers()) {
                out.putInt(layer.inputs).putInt(layer.outputs);
                out.asFloatBuffer().put(layer.weights).put(layer.biases);
                out.position(out.position() + Float.BYTES * (layer.weights.length + layer.biases.length));
            }
        }
        out.putInt(ModelFiles.checksum(out.array(), out.position()));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static FusedModel parse(Object source, byte[] bytes) {
        if (!Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC)) {
            throw new InputException(source, "is not a model for fused", "Give a file that 'pitchbench train' wrote");
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes).position(MAGIC.length);
            int version = in.getInt();
            if (version < 1 || version > VERSION) {
                throw new InputException(
                        source,
                        "is a model of version " + version + ", and this pitchbench reads versions up to " + VERSION,
                        "Use the pitchbench that wrote it");
            }
            FusedModel model = new FusedModel(
                    new ModelHeader(version == 1 ? "" : ModelFiles.text(in)),
                    network(source, in, FrameFeatures.SKETCH_FEATURES, 1),
                    network(source, in, FrameFeatures.FEATURES, 1),
                    network(source, in, ContextFeatures.FEATURES, CandidateScorer.OUTPUTS));
            if (ModelFiles.checksum(bytes, in.position()) != in.getInt() || in.hasRemaining()) {
                throw new InputException(source, "fails its checksum", RETRAIN);
            }
            return model;
        } catch (BufferUnderflowException e) {
            throw new InputException(source, "ends early", RETRAIN, e);
        } catch (PatternSyntaxException e) {
            throw new InputException(source, "has a damaged header", RETRAIN, e);
        }
    }

    private static Network network(Object source, ByteBuffer in, int inputs, int leastOutputs) {
        List<Layer> layers = new ArrayList<>();
        int width = inputs;
        for (int left = in.getInt(); left > 0; left--) {
            int layerInputs = in.getInt();
            int outputs = in.getInt();
            if (layerInputs != width
                    || outputs < (left == 1 ? leastOutputs : 1)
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
}
