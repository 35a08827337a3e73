package org.pitchbench.engine.internal.signal;

import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * {@code out[k] = Σ in[j] · cos(π·j·k / size)}: the autocorrelation that a power spectrum stands for. The input is
 * folded so that one real FFT of that size does the work of an inverse FFT of twice the size.
 */
public final class CosineTransform {
    private final Kernel kernel = Kernels.create();
    private final RealFft fft;
    private final float[] sines;
    private final float[] cosines;
    private final float[] folded;

    /** The size must be a power of two. */
    public CosineTransform(int size) {
        fft = new RealFft(size);
        folded = new float[size];
        sines = new float[size];
        cosines = new float[size];
        for (int j = 0; j < size; j++) {
            sines[j] = (float) StrictMath.sin(Math.PI * j / size);
            cosines[j] = (float) StrictMath.cos(Math.PI * j / size);
        }
    }

    /** Both arrays have the transform's size. */
    public void apply(float[] in, float[] out) {
        int size = folded.length;
        folded[0] = 0.5f * in[0];
        for (int j = 1; j <= size / 2; j++) {
            float mean = 0.5f * (in[j] + in[size - j]);
            float twist = sines[j] * (in[j] - in[size - j]);
            folded[j] = mean - twist;
            folded[size - j] = mean + twist;
        }
        fft.forward(folded);
        float rest = 0.5f * in[0];
        float odd = kernel.dot(in, 0, cosines, 0, size);
        out[0] = folded[0] + rest;
        out[1] = odd;
        for (int k = 2; k < size; k += 2) {
            odd -= folded[k + 1];
            out[k] = folded[k] + rest;
            out[k + 1] = odd;
        }
    }
}
