package org.pitchbench.engine.internal.method.salience;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LayerKernel;
import org.pitchbench.engine.internal.kernel.NoInline;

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

    private final LayerKernel layerKernel = LayerKernel.create();

    /** By step of a batch. */
    private final float[][] magnitudes;

    private final float[] compressed;
    private final float[] batchCompressed;
    private final float[] noBiases;
    private final LayerKernel.Layout byStep;
    private final float[] correlations;
    private final float[] spectrum;
    private final NoInline takeLogarithms = new NoInline(this::takeLogarithms);
    private float spectrumGain;

    Curves(Window window, PitchAxis axis, int batchSteps) {
        this.window = window;
        this.tables = CurveTables.of(window, axis);
        this.magnitudes = new float[batchSteps][];
        this.compressed = new float[tables.taper.length];
        this.spectrum = new float[tables.filterbank.size()];
        this.noBiases = new float[LayerKernel.inGroups(batchSteps)];
        this.batchCompressed = new float[noBiases.length * compressed.length];
        this.byStep = new LayerKernel.Layout(0, tables.columns, tables.columns);
        this.correlations = new float[byStep.start(noBiases.length)];
    }

    /** Where a bin lies among one curve's two rows. */
    static int place(int bin) {
        return (bin & 1) * ROW + (bin >> 1);
    }

    /** Takes the magnitudes of one step of a batch, which must stay as they are until the step is written. */
    void take(int step, float[] stepMagnitudes) {
        magnitudes[step] = stepMagnitudes;
        compress(stepMagnitudes, LayerKernel.place(step, 0, compressed.length));
    }

    /** Transforms the whole batch at once, since reading the cosines costs more than the arithmetic. */
    void correlate() {
        layerKernel.convolve(batchCompressed, noBiases, tables.cosines, tables.rowStarts, byStep, correlations);
    }

    float[] magnitudes(int step) {
        return magnitudes[step];
    }

    /** Writes a step's rows, with magnitudes relative to {@code scale}. */
    void write(int step, float scale, float[] rows, int start) {
        writeSpectrum(magnitudes[step], 1 / scale, rows, start);
        int half = tables.columns / 2;
        int to = start + 2 * ROW;
        System.arraycopy(correlations, byStep.start(step), rows, to + place(tables.firstCorrelationBin), half);
        System.arraycopy(
                correlations, byStep.start(step) + half, rows, to + place(tables.firstCorrelationBin + 1), half);
    }

    private void writeSpectrum(float[] magnitudes, float gain, float[] rows, int start) {
        tables.filterbank.apply(magnitudes, spectrum);
        spectrumGain = gain;
        takeLogarithms.call();
        for (int parity = 0; parity < 2; parity++) {
            int to = start + place(tables.firstSpectrumBin + parity);
            for (int i = 0; i < (spectrum.length + 1 - parity) / 2; i++) {
                rows[to + i] = spectrum[2 * i + parity];
            }
        }
    }

    private void takeLogarithms() {
        kernel.logarithms(spectrum, spectrumGain, MAGNITUDE_FLOOR, 0.6f, spectrum.length, spectrum);
    }

    private void compress(float[] magnitudes, int to) {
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
        for (int i = 0; i < compressed.length; i++) {
            batchCompressed[to + LayerKernel.GROUP * i] = compressed[i] * gain;
        }
    }
}
