package org.pitchbench.engine.internal.method.salience;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.PatternSyntaxException;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.kernel.Dense;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LayerKernel;
import org.pitchbench.engine.internal.kernel.Projection;
import org.pitchbench.engine.shared.model.ModelFiles;
import org.pitchbench.engine.shared.model.ModelHeader;

/**
 * The learned weights. A file holds, big-endian: {@code PBSALIENCE\n}; the format's version; the header; the number of
 * tensors; each tensor's name and values; and a CRC-32 of all that. A text or a list of values starts with its length.
 */
final class SalienceModel {
    private static final int VERSION = 2;
    private static final byte[] MAGIC = "PBSALIENCE\n".getBytes(UTF_8);
    private static final String RETRAIN = "Write it again with 'python -m salience_training train'";
    private static final ModelFiles<SalienceModel> FILES =
            new ModelFiles<>(SalienceModel.class, "salience.bin", SalienceModel::parse);

    private final Object source;
    private final int version;
    private final ModelHeader header;
    private final Map<String, float[]> tensors;
    private final Map<String, Dense> layers = new ConcurrentHashMap<>();

    private SalienceModel(Object source, int version, ModelHeader header, Map<String, float[]> tensors) {
        this.version = version;
        this.source = source;
        this.header = header;
        this.tensors = tensors;
    }

    /** The model in a file, or the built-in one for an empty name. */
    static SalienceModel of(String fileName) {
        return FILES.get(fileName);
    }

    /** The framing of its main network. */
    Framing framing() {
        return framing(version);
    }

    private static Framing framing(int version) {
        return version == 1 ? Framing.VERSION_1 : Framing.CENTRED;
    }

    ModelHeader header() {
        return header;
    }

    /** A tensor in PyTorch's order. It is shared, and must not be changed. */
    float[] tensor(String name, int size) {
        float[] values = tensors.get(name);
        if (values == null || values.length != size) {
            throw new InputException(source, "has no tensor " + name + " of " + size + " values", RETRAIN);
        }
        return values;
    }

    /** A convolution's weights in the kernel's order. */
    float[] grouped(String name, int outputs, int taps) {
        return LayerKernel.grouped(tensor(name, outputs * taps), taps);
    }

    Projection projection(String name, int outputs, int inputs) {
        float[] values = tensor(name, outputs * inputs);
        float[][] byOutput = new float[outputs][];
        Arrays.setAll(byOutput, output -> Arrays.copyOfRange(values, output * inputs, (output + 1) * inputs));
        return new Projection(byOutput);
    }

    /** A layer that reads the channels of one tap after another. */
    Dense dense(String name, int outputs, int channels, int taps, boolean isRectified) {
        return layers.computeIfAbsent(
                name, key -> layer(name, tensor(name + ".bias", outputs), channels, taps, isRectified));
    }

    /** A layer without biases. */
    Dense linear(String name, int outputs, int inputs) {
        return layers.computeIfAbsent(name, key -> layer(name, new float[outputs], inputs, 1, false));
    }

    private Dense layer(String name, float[] biases, int channels, int taps, boolean isRectified) {
        int outputs = biases.length;
        float[] values = tensor(name + ".weight", outputs * channels * taps);
        float[] byInput = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            int input = i % taps * channels + i / taps % channels;
            byInput[input * outputs + i / (channels * taps)] = values[i];
        }
        return Kernels.create().dense(byInput, biases, isRectified);
    }

    private static SalienceModel parse(Object source, byte[] bytes) {
        if (!Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC)) {
            throw new InputException(source, "is not a model for salience", "Give a file that salience_training wrote");
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes).position(MAGIC.length);
            int version = in.getInt();
            if (version < 1 || version > VERSION) {
                throw new InputException(
                        source,
                        "is a model of version " + version + ", and this pitchbench reads up to version " + VERSION,
                        "Use the pitchbench that wrote it");
            }
            int end = bytes.length - Integer.BYTES;
            if (ModelFiles.checksum(bytes, end) != in.getInt(end)) {
                throw new InputException(source, "is cut short or damaged, as it fails its checksum", RETRAIN);
            }
            ModelHeader header = new ModelHeader(ModelFiles.text(in));
            if (!header.values("features")
                    .equals(List.of(String.join(" ", FeatureExtractor.names(framing(version)))))) {
                throw new InputException(source, "names other features than this pitchbench computes", RETRAIN);
            }
            Map<String, float[]> tensors = new HashMap<>();
            for (int left = in.getInt(); left > 0; left--) {
                tensors.put(ModelFiles.text(in), values(source, in));
            }
            return new SalienceModel(source, version, header, tensors);
        } catch (BufferUnderflowException e) {
            throw new InputException(source, "ends early", RETRAIN, e);
        } catch (PatternSyntaxException e) {
            throw new InputException(source, "has a bad pattern for its recordings' names", RETRAIN, e);
        }
    }

    private static float[] values(Object source, ByteBuffer in) {
        float[] values = new float[ModelFiles.length(in, Float.BYTES)];
        in.asFloatBuffer().get(values);
        in.position(in.position() + Float.BYTES * values.length);
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw new InputException(source, "has a weight that is not a number", RETRAIN);
            }
        }
        return values;
    }
}
