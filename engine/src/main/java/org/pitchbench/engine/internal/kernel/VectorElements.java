package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import jdk.incubator.vector.FloatVector;

/** The element-by-element loops of {@link VectorKernel}. On arrays this short, the JIT's own run mostly scalar. */
final class VectorElements {
    private VectorElements() {}

    static void multiply(float[] a, float[] b, float gain, int count, float[] out) {
        int whole = SPECIES.loopBound(count);
        for (int i = 0; i < whole; i += SPECIES.length()) {
            FloatVector.fromArray(SPECIES, a, i)
                    .mul(gain)
                    .mul(FloatVector.fromArray(SPECIES, b, i))
                    .intoArray(out, i);
        }
        ScalarElements.multiply(a, b, gain, whole, count, out);
    }

    static void addAndRectify(float[] a, float[] b, int count, float[] out) {
        int whole = SPECIES.loopBound(count);
        for (int i = 0; i < whole; i += SPECIES.length()) {
            FloatVector sum = FloatVector.fromArray(SPECIES, a, i).add(FloatVector.fromArray(SPECIES, b, i));
            sum.add(sum.abs()).mul(0.5f).intoArray(out, i);
        }
        ScalarElements.addAndRectify(a, b, whole, count, out);
    }

    static void logarithms(float[] values, float gain, float floor, float scale, int count, float[] out) {
        int whole = SPECIES.loopBound(count);
        for (int i = 0; i < whole; i += SPECIES.length()) {
            FloatVector root = FloatVector.fromArray(SPECIES, values, i)
                    .mul(gain)
                    .add(floor)
                    .sqrt()
                    .sqrt()
                    .sqrt()
                    .sqrt();
            FloatVector z = root.sub(1).div(root.add(1));
            FloatVector square = z.mul(z);
            square.mul(1 / 7f)
                    .add(1 / 5f)
                    .mul(square)
                    .add(1 / 3f)
                    .mul(square)
                    .add(1)
                    .mul(z)
                    .mul(32 * scale)
                    .intoArray(out, i);
        }
        ScalarElements.logarithms(values, gain, floor, scale, whole, count, out);
    }

    static void roots(float[] squares, float gain, int count, float[] out) {
        int whole = SPECIES.loopBound(count);
        for (int i = 0; i < whole; i += SPECIES.length()) {
            FloatVector.fromArray(SPECIES, squares, i).mul(gain).abs().sqrt().intoArray(out, i);
        }
        ScalarElements.roots(squares, gain, whole, count, out);
    }

    static void divideByRoots(float[] a, float[] squares, float gain, float floor, int count, float[] out) {
        int whole = SPECIES.loopBound(count);
        for (int i = 0; i < whole; i += SPECIES.length()) {
            FloatVector root = FloatVector.fromArray(SPECIES, squares, i)
                    .mul(gain)
                    .abs()
                    .add(floor)
                    .sqrt();
            FloatVector.fromArray(SPECIES, a, i).mul(gain).div(root).intoArray(out, i);
        }
        ScalarElements.divideByRoots(a, squares, gain, floor, whole, count, out);
    }
}
