package org.pitchbench.engine.internal.method.acols;

/**
 * What is left of a log spectrum without its smooth envelope, from the top of the band on the negative side to the top
 * on the positive. 0 Hz counts as a harmonic, so that even a pure tone has a spacing. Each thread needs its own.
 */
public final class Ripple {
    private final int bins;
    private final int halfWidth;
    private final float[] lobeDb;
    private final float[] values;
    private final double[] sumBefore;

    /**
     * Flattens spectra like this one.
     *
     * @param frameSeconds sets the width of the lobe that stands for the harmonic at 0 Hz
     * @param envelopeHz the width of the moving average that is taken as the envelope
     */
    public Ripple(LogSpectrum spectrum, double frameSeconds, double envelopeHz) {
        this.bins = spectrum.bins();
        this.halfWidth = Math.max(1, (int) Math.round(envelopeHz / 2 / spectrum.binHz()));
        this.values = new float[2 * bins - 1];
        this.sumBefore = new double[values.length + 1];
        double cyclesPerBin = spectrum.binHz() * frameSeconds;
        this.lobeDb = new float[Math.min(bins, (int) Math.ceil(2 / cyclesPerBin))];
        for (int bin = 1; bin < lobeDb.length; bin++) {
            lobeDb[bin] = (float) (20 * StrictMath.log10(hannResponse(bin * cyclesPerBin)));
        }
    }

    /** The Hann window's main lobe, this many cycles a frame from its centre. */
    private static double hannResponse(double cycles) {
        if (Math.abs(cycles - 1) < 1e-6) {
            return 0.5;
        }
        return Math.abs(StrictMath.sin(Math.PI * cycles) / (Math.PI * cycles * (1 - cycles * cycles)));
    }

    public int length() {
        return values.length;
    }

    /** The ripple of these levels in dB, with 0 Hz in the middle. The array is reused. */
    public float[] of(float[] levelsDb) {
        int middle = bins - 1;
        for (int bin = 0; bin < bins; bin++) {
            float level = bin < lobeDb.length ? Math.max(levelsDb[bin], lobeDb[bin]) : levelsDb[bin];
            values[middle + bin] = level;
            values[middle - bin] = level;
        }
        for (int i = 0; i < values.length; i++) {
            sumBefore[i + 1] = sumBefore[i] + values[i];
        }
        for (int i = middle; i < values.length; i++) {
            int from = Math.max(0, i - halfWidth);
            int to = Math.min(values.length, i + halfWidth + 1);
            values[i] -= (float) ((sumBefore[to] - sumBefore[from]) / (to - from));
            values[2 * middle - i] = values[i];
        }
        return values;
    }
}
