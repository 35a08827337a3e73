package org.pitchbench.engine.dsp;

import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * JTransforms' real FFT, in place and on the calling thread. A spectrum is packed: bin 0 at index 0, the Nyquist bin
 * at 1, and bin k's real and imaginary parts at 2k and 2k + 1.
 */
public final class RealFft {
    static {
        // Left alone, JTransforms starts threads of its own from 8,192 points.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final int size;
    private final FloatFFT_1D transform;

    /** A transform of at least this many points, padded to a power of two: other sizes allocate at every call. */
    public RealFft(int leastSize) {
        this.size = sizeFor(leastSize);
        this.transform = new FloatFFT_1D(size);
    }

    /** The power of two that a transform of at least this many points has. */
    public static int sizeFor(int leastSize) {
        return Integer.highestOneBit(Math.max(4, leastSize) - 1) << 1;
    }

    /** The number of points, which is the length of the arrays to give. */
    public int size() {
        return size;
    }

    /** Replaces a signal with its packed spectrum, unscaled. */
    public void forward(float[] signal) {
        transform.realForward(signal);
    }

    /** Undoes {@link #forward}, scale included. */
    public void inverse(float[] spectrum) {
        transform.realInverse(spectrum, true);
    }

    /** Multiplies a spectrum by another, which convolves their signals. */
    public void multiply(float[] spectrum, float[] by) {
        multiply(spectrum, by, 1);
    }

    /** Multiplies a spectrum by the conjugate of another or of itself, which correlates their signals. */
    public void multiplyByConjugate(float[] spectrum, float[] by) {
        multiply(spectrum, by, -1);
    }

    private void multiply(float[] spectrum, float[] by, float sign) {
        spectrum[0] *= by[0];
        spectrum[1] *= by[1];
        for (int i = 2; i < size; i += 2) {
            float re = spectrum[i];
            float im = spectrum[i + 1];
            float byRe = by[i];
            float byIm = sign * by[i + 1];
            spectrum[i] = re * byRe - im * byIm;
            spectrum[i + 1] = re * byIm + im * byRe;
        }
    }
}
