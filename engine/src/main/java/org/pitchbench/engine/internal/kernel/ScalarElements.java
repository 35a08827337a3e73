package org.pitchbench.engine.internal.kernel;

/** The element-by-element loops of {@link ScalarKernel}, which also finish what does not fill a vector. */
final class ScalarElements {
    private ScalarElements() {}

    static void multiply(float[] a, float[] b, float gain, int from, int count, float[] out) {
        for (int i = from; i < count; i++) {
            out[i] = a[i] * gain * b[i];
        }
    }

    static void addAndRectify(float[] a, float[] b, int from, int count, float[] out) {
        for (int i = from; i < count; i++) {
            float sum = a[i] + b[i];
            out[i] = (sum + Math.abs(sum)) * 0.5f;
        }
    }

    /** The sixteenth root lies so near 1 that a short series gives its logarithm, and no bits need be taken apart. */
    static void logarithms(float[] values, float gain, float floor, float scale, int from, int to, float[] out) {
        for (int i = from; i < to; i++) {
            float fourthRoot = (float) Math.sqrt((float) Math.sqrt(values[i] * gain + floor));
            float root = (float) Math.sqrt((float) Math.sqrt(fourthRoot));
            float z = (root - 1) / (root + 1);
            float square = z * z;
            out[i] = (((square * (1 / 7f) + 1 / 5f) * square + 1 / 3f) * square + 1) * z * (32 * scale);
        }
    }

    static void roots(float[] squares, float gain, int from, int count, float[] out) {
        for (int i = from; i < count; i++) {
            out[i] = (float) Math.sqrt(Math.abs(squares[i] * gain));
        }
    }

    static void divideByRoots(float[] a, float[] squares, float gain, float floor, int from, int count, float[] out) {
        for (int i = from; i < count; i++) {
            out[i] = a[i] * gain / (float) Math.sqrt(Math.abs(squares[i] * gain) + floor);
        }
    }
}
