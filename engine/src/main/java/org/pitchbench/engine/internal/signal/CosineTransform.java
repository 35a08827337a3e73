package org.pitchbench.engine.internal.signal;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;

/**
 * {@code out[k] = Σ in[j] · cos(π·j·k / size)}: the autocorrelation that a power spectrum stands for. The input is
 * folded so that one real FFT of that size does the work of an inverse FFT of twice the size.
 */
public final class CosineTransform {
    private final Kernel kernel = Kernels.create();
    private final LaneFft fft;
    private final float[] sines;
    private final float[] cosines;

    /** The size must be a power of two. */
    public CosineTransform(int size) {
        fft = new LaneFft(kernel.lanes(), size);
        sines = new float[size];
        cosines = new float[size];
        for (int j = 0; j < size; j++) {
            sines[j] = (float) StrictMath.sin(Math.PI * j / size);
            cosines[j] = (float) StrictMath.cos(Math.PI * j / size);
        }
    }

    /** Transforms the first {@code count} arrays of a batch. All have the transform's size. */
    public void apply(float[][] in, int count, float[][] out) {
        for (int i = 0; i < count; i++) {
            fold(in[i], out[i]);
        }
        fft.transform(out, count, sines.length / 2);
        for (int i = 0; i < count; i++) {
            unfold(in[i], out[i]);
        }
    }

    private void fold(float[] in, float[] folded) {
        int size = sines.length;
        folded[0] = 0.5f * in[0];
        for (int j = 1; j <= size / 2; j++) {
            float mean = 0.5f * (in[j] + in[size - j]);
            float twist = sines[j] * (in[j] - in[size - j]);
            folded[j] = mean - twist;
            folded[size - j] = mean + twist;
        }
    }

    private void unfold(float[] in, float[] spectrum) {
        float rest = 0.5f * in[0];
        float odd = kernel.dot(in, 0, cosines, 0, cosines.length);
        spectrum[0] += rest;
        spectrum[1] = odd;
        for (int k = 2; k < cosines.length; k += 2) {
            odd -= spectrum[k + 1];
            spectrum[k] += rest;
            spectrum[k + 1] = odd;
        }
    }
}
