package org.pitchbench.engine.dsp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;

/** Correlates a window with the signal at a run of lags from 0, directly or by FFT, whichever its size makes faster. */
public final class Correlator {
    /**
     * How many multiply-adds of the vector kernel take as long as one step of the FFT route's n·log2(n). The scalar
     * twin switches at the same size, late for it, because the two routes round differently.
     */
    private static final int PRODUCTS_PER_FFT_STEP = 52;

    /** The same for the FFT of a batch, with a frame in each lane. */
    private static final int PRODUCTS_PER_BATCH_FFT_STEP = 8;

    private final int window;
    private final int lags;
    private final Kernel kernel;
    private final @Nullable RealFft fft;
    private final float[] padded;
    private final float[] paddedWindow;
    private @Nullable LaneFft batchFft;

    private Correlator(int window, int lags, Kernel kernel, boolean byFft) {
        this.window = window;
        this.lags = lags;
        this.kernel = kernel;
        this.fft = byFft ? new RealFft(window + lags - 1) : null;
        this.padded = new float[fft == null ? window + lags - 1 : fft.size()];
        this.paddedWindow = new float[fft == null ? 0 : fft.size()];
    }

    /** A correlator for a window of this many samples, at the lags from 0 to {@code lags - 1}. */
    public static Correlator fastest(int window, int lags) {
        return fastest(window, lags, Kernels.create());
    }

    static Correlator fastest(int window, int lags, Kernel kernel) {
        return new Correlator(window, lags, kernel, fftIsFaster(window, lags, PRODUCTS_PER_FFT_STEP));
    }

    private static boolean fftIsFaster(int window, int lags, int productsPerStep) {
        int size = RealFft.sizeFor(window + lags - 1);
        return (long) window * lags > (long) size * Integer.numberOfTrailingZeros(size) * productsPerStep;
    }

    static Correlator direct(int window, int lags, Kernel kernel) {
        return new Correlator(window, lags, kernel, false);
    }

    static Correlator byFft(int window, int lags) {
        return new Correlator(window, lags, Kernels.create(), true);
    }

    /** {@code out[lag] = Σ x[offset + i] · x[offset + i + lag]} over the window, reading on past its end. */
    public void correlate(float[] x, int offset, float[] out) {
        if (fft == null) {
            kernel.correlate(x, offset, window, x, offset, lags, out);
            return;
        }
        fft.forward(pad(x, offset, window, paddedWindow));
        fft.forward(pad(x, offset, window + lags - 1, padded));
        fft.multiplyByConjugate(padded, paddedWindow);
        fft.inverse(padded);
        System.arraycopy(padded, 0, out, 0, lags);
    }

    /** The same with zeros past the window's end: the plain autocorrelation of a frame. */
    public void autocorrelate(float[] x, int offset, float[] out) {
        pad(x, offset, window, padded);
        if (fft == null) {
            kernel.correlate(padded, 0, window, padded, 0, lags, out);
            return;
        }
        fft.forward(padded);
        fft.multiplyByConjugate(padded, padded);
        fft.inverse(padded);
        System.arraycopy(padded, 0, out, 0, lags);
    }

    /**
     * Autocorrelates the first {@code count} frames, each from its start, into the arrays of {@code out}. Long frames
     * go through one FFT side by side, which is several times faster for a count that is a multiple of 16. A frame's
     * result does not depend on the count, and agrees with {@link #autocorrelate} to within rounding.
     */
    public void autocorrelateAll(float[][] frames, int count, float[][] out) {
        if (!fftIsFaster(window, lags, PRODUCTS_PER_BATCH_FFT_STEP)) {
            for (int i = 0; i < count; i++) {
                autocorrelate(frames[i], 0, out[i]);
            }
            return;
        }
        if (batchFft == null) {
            batchFft = new LaneFft(kernel.lanes(), RealFft.sizeFor(window + lags - 1));
        }
        batchFft.autocorrelate(frames, count, window, out, lags);
    }

    private static float[] pad(float[] x, int offset, int count, float[] into) {
        System.arraycopy(x, offset, into, 0, count);
        Arrays.fill(into, count, into.length, 0);
        return into;
    }
}
