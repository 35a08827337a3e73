package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * One window's log spectrum and autocorrelation, over log frequency. Even and odd bins go to separate rows, so that a
 * feature at any multiple of the pitch is a run of one row, and nothing has to be gathered.
 */
final class Curves {
    /** The length of a row, which holds the highest multiple of the widest axis. */
    static final int ROW = 160;

    /** The even and odd bins of the spectrum, then those of the autocorrelation. */
    static final int ROWS = 4;

    static final float SILENCE = 1e-9f;

    private static final float MAGNITUDE_FLOOR = 0.02f;

    private final Kernel kernel = Kernels.create();
    private final Window window;
    private final CurveTables tables;
    private final RealFft fft;
    private final float[] buffer;
    private final float[] magnitudes;
    private final float[] compressed;
    private final float[] correlation;

    Curves(Window window, PitchAxis axis) {
        this.window = window;
        this.tables = CurveTables.of(window, axis);
        this.fft = new RealFft(window.fftSize());
        this.buffer = new float[window.fftSize()];
        this.magnitudes = new float[window.fftSize() / 2];
        this.compressed = new float[tables.taper.length];
        this.correlation = new float[tables.columns];
    }

    /** Where a bin lies among one curve's two rows. */
    static int place(int bin) {
        return (bin & 1) * ROW + (bin >> 1);
    }

    /** The mean of the samples, weighted by the window. */
    float mean(float[] samples) {
        return kernel.dot(samples, window.start(), tables.hann, 0, window.length()) / 2;
    }

    /** Takes the spectrum, in which a sinusoid's peak is its amplitude. The next call reuses the array. */
    float[] transform(float[] samples) {
        System.arraycopy(samples, window.start(), buffer, 0, window.length());
        Arrays.fill(buffer, window.length(), buffer.length, 0);
        kernel.multiply(buffer, tables.hann, 1, window.length(), buffer);
        fft.forward(buffer);
        buffer[1] = 0;
        for (int bin = 0; bin < magnitudes.length; bin++) {
            magnitudes[bin] = buffer[2 * bin] * buffer[2 * bin] + buffer[2 * bin + 1] * buffer[2 * bin + 1];
        }
        kernel.roots(magnitudes, 1, magnitudes.length, magnitudes);
        return magnitudes;
    }

    /** Writes the rows of the last spectrum, with magnitudes relative to {@code scale}. */
    void write(float scale, float[] rows, int start) {
        writeSpectrum(1 / scale, rows, start);
        writeCorrelation(rows, start + 2 * ROW);
    }

    private void writeSpectrum(float gain, float[] rows, int start) {
        for (int i = 0; i < tables.triangles.length; i++) {
            float[] weights = tables.triangles[i];
            int from = tables.triangleStarts[i];
            float sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * magnitudes[from + k];
            }
            rows[start + place(tables.firstSpectrumBin + i)] = 0.6f * FastMath.log(sum * gain + MAGNITUDE_FLOOR);
        }
    }

    private void writeCorrelation(float[] rows, int start) {
        int padding = window.fftSize() / window.length();
        for (int i = 0; i < compressed.length; i++) {
            compressed[i] = magnitudes[i * padding] + SILENCE;
        }
        // The longer windows resolve harmonics, whose roots keep any one formant from ruling.
        boolean flattened = window.length() > Window.SHORT.length();
        if (flattened) {
            kernel.roots(compressed, 1, compressed.length, compressed);
        }
        float gain = (flattened ? 6 : 3) / kernel.dot(compressed, 0, tables.taper, 0, compressed.length);
        kernel.combineRows(compressed, compressed.length, tables.cosines, correlation.length, correlation);
        for (int i = 0; i < correlation.length; i++) {
            correlation[i] *= gain;
        }
        int half = correlation.length / 2;
        System.arraycopy(correlation, 0, rows, start + place(tables.firstCorrelationBin), half);
        System.arraycopy(correlation, half, rows, start + place(tables.firstCorrelationBin + 1), half);
    }
}
