package org.pitchbench.engine.internal.method.gci;

import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.voice.SampleBuffer;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.spi.Setup;

/** The voicing cues of each slice: the low band's level, its share of the whole band, and its rise or fall. */
final class Loudness {
    private static final double SIDE_MS = 8;
    private static final double SILENT_DB = -120;
    private static final double SILENT_SHARE = 1e-12;

    private final Kernel kernel = Kernels.create();
    private final SampleBuffer low;
    private final SampleBuffer whole;
    private final int side;
    private final boolean peakIsRunning;
    private double peak;
    private long scanned;
    private double levelDb;
    private double shareDb;
    private double riseDb;

    Loudness(Setup setup, Scales scales, SampleBuffer low, SampleBuffer whole) {
        this.low = low;
        this.whole = whole;
        this.side = scales.band().samples(SIDE_MS);
        this.peakIsRunning = setup.recording().isEmpty();
        this.peak = setup.recording().map(Recording::peak).orElse(0.0);
    }

    /** How many samples it reads on either side. */
    int reach() {
        return side;
    }

    void measure(long sample) {
        for (; peakIsRunning && scanned < sample + side; scanned++) {
            peak = Math.max(peak, Math.abs(whole.samples[whole.place(scanned)]));
        }
        double full = 2 * side * peak * peak;
        double least = Math.max(SILENT_SHARE * full, Double.MIN_NORMAL);
        double before = least + energy(low, sample - side, side);
        double after = least + energy(low, sample, side);
        levelDb = peak > 0 ? decibels((before + after) / full) : SILENT_DB;
        shareDb = decibels((before + after) / (2 * least + energy(whole, sample - side, 2 * side)));
        riseDb = decibels(after / before);
    }

    private double energy(SampleBuffer tape, long from, int count) {
        return kernel.dot(tape.samples, tape.place(from), tape.samples, tape.place(from), count);
    }

    private static double decibels(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }

    /** From the signal's peak. */
    double levelDb() {
        return levelDb;
    }

    double shareDb() {
        return shareDb;
    }

    double riseDb() {
        return riseDb;
    }
}
