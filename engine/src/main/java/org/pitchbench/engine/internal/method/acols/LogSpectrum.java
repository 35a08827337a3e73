package org.pitchbench.engine.internal.method.acols;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.dsp.RealFft;

/** The level of a windowed frame's spectrum up to some frequency, in dB from its peak. Each thread needs its own. */
public final class LogSpectrum {
    /** A floored logarithm has corners, so it needs closer bins than the spectrum itself would. */
    private static final int LEAST_PADDING = 2;

    private final int frameSamples;
    private final Hann window;
    private final RealFft fft;
    private final double binHz;
    private final double floorDb;
    private final double floorPower;
    private final float[] spectrum;
    private final double[] power;
    private final float[] levelsDb;

    /** Holds every level at or over {@code floorDb}, which is negative. */
    public LogSpectrum(int frameSamples, int rateHz, double topHz, double floorDb) {
        this.frameSamples = frameSamples;
        this.window = new Hann(frameSamples);
        this.fft = new RealFft(LEAST_PADDING * frameSamples);
        this.binHz = rateHz / (double) fft.size();
        this.floorDb = floorDb;
        this.floorPower = StrictMath.pow(10, floorDb / 10);
        this.spectrum = new float[fft.size()];
        this.power = new double[Math.min(fft.size() / 2, (int) (topHz / binHz) + 1)];
        this.levelsDb = new float[power.length];
    }

    public double binHz() {
        return binHz;
    }

    public int bins() {
        return levelsDb.length;
    }

    /** The levels of the frame that starts at {@code offset}, from 0 Hz. The array is reused. */
    public float[] measure(float[] samples, int offset) {
        window.apply(samples, offset, Hann.mean(samples, offset, frameSamples), spectrum);
        Arrays.fill(spectrum, frameSamples, spectrum.length, 0);
        fft.forward(spectrum);
        // The Nyquist bin is packed where bin 0 would have its imaginary part.
        spectrum[1] = 0;
        double peak = Double.MIN_NORMAL;
        for (int bin = 0; bin < power.length; bin++) {
            double re = spectrum[2 * bin];
            double im = spectrum[2 * bin + 1];
            power[bin] = re * re + im * im;
            peak = power[bin] > peak ? power[bin] : peak;
        }
        for (int bin = 0; bin < power.length; bin++) {
            double share = power[bin] / peak;
            levelsDb[bin] = (float) (share > floorPower ? 10 * StrictMath.log10(share) : floorDb);
        }
        return levelsDb;
    }
}
