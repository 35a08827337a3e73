package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * Reads F0 from the instantaneous frequencies of the first harmonics. The window holds a whole number of periods, so
 * no harmonic leaks into another, and it is warped along the pitch's slope, so a glide is read as a steady tone is.
 */
final class HarmonicReading {
    private static final double WINDOW_SECONDS = 0.03;
    private static final int LEAST_PERIODS = 3;
    private static final int MOST_HARMONICS = 6;

    /** At this much noise between the harmonics, the waveform and the network count alike. */
    private static final double HALF_TRUST_NOISE = 0.02;

    /** Under this much noise a tone is nearly exact. */
    private static final double EXACT_NOISE = 0.001;

    /** How far a reading may move F0, as a share of it, without proof that it is right. About 9 cents. */
    private static final double MOST_MOVE = 0.005;

    /** A reading further than this from the network's F0 is of something else. */
    private static final double MOST_SHIFT = 0.06;

    /** Harmonics agree if there is less noise than this, and none of them has more than this share of their power. */
    private static final double AGREEING_NOISE = 0.003;

    private static final double MOST_AGREEING_SHARE = 0.7;

    /** A smooth tone's reading lies within this share of the line through the two readings before it. */
    private static final double MOST_SURPRISE = 0.0015;

    /** Under this pitch the network's slope jitters with the pulses, and a false slope spoils the long window. */
    private static final double JITTERY_HZ = 90;

    private static final double LEAST_SWING_SHARE = 0.1;
    private static final int MOST_PASSES = 3;
    private static final double SETTLED_SHIFT = 2e-4;
    private static final double STEADY_SHIFT = 2e-5;

    /** Three periods of the lowest pitch reach 58 ms each way, and a steep slope a little further. */
    static final int MOST_REACH = 750;

    /** A window is padded with zeros to a multiple of this, since the ends of its many loops would run one by one. */
    private static final int BLOCK = 16;

    static final int MOST_SAMPLES = 2 * MOST_REACH + BLOCK;

    private final Band band;
    private final int aheadSamples;
    private final Kernel kernel = Kernels.create();
    private final float[] windowed = new float[MOST_SAMPLES];
    private final float[] sloped = new float[windowed.length];
    private final float[] twiceCosine = new float[windowed.length];
    private final float[][] cosines = new float[2][windowed.length];
    private final float[][] sines = new float[2][windowed.length];

    // Where the last window lay among the samples.
    private int first;
    private int length;

    /** With the padding. */
    private int count;

    /** How far F0 lies from the one tried, as a share of it. */
    private double shift;

    /** The power between the harmonics, as a share of theirs. */
    private double noise;

    /** The strongest harmonic's share of their power. */
    private double strongestShare;

    private double lastHz;
    private double beforeLastHz;

    /** @param aheadSamples how far past a row's time it may read. A window that would reach further is moved back. */
    HarmonicReading(Band band, int aheadSamples) {
        this.band = band;
        this.aheadSamples = aheadSamples;
    }

    /** Moves the network's F0 toward the waveform's, as far as the harmonics are clear. Rows come in order. */
    double refine(float[] samples, int centre, double hz, double octavesPerSecond) {
        int periods = Math.max(LEAST_PERIODS, (int) Math.round(WINDOW_SECONDS * hz));
        measure(samples, centre, hz, octavesPerSecond, periods);
        if (!(Math.abs(shift) < MOST_SHIFT)) {
            return hz;
        }
        double read = hz * (1 + shift);
        if (noise < EXACT_NOISE || hz < JITTERY_HZ) {
            read = polish(samples, centre, read, octavesPerSecond, periods);
        }
        boolean isFree =
                isProven(read) || (Math.abs(read - hz) > MOST_MOVE * hz && holdsLonger(samples, centre, read, periods));
        double most = (isFree ? Double.POSITIVE_INFINITY : MOST_MOVE) * hz;
        beforeLastHz = lastHz;
        lastHz = read;
        double doubt = noise / HALF_TRUST_NOISE;
        double move = (read - hz) / (1 + doubt * doubt);
        return Double.isNaN(move) ? hz : hz + Math.max(-most, Math.min(most, move));
    }

    /** One harmonic alone always fits exactly, as in a voiced consonant, so other harmonics or rows must agree. */
    private boolean isProven(double readHz) {
        boolean harmonicsAgree = noise < AGREEING_NOISE && strongestShare < MOST_AGREEING_SHARE;
        boolean rowsAgree = Math.abs(readHz * beforeLastHz - lastHz * lastHz) < MOST_SURPRISE * lastHz * lastHz;
        return harmonicsAgree || (rowsAgree && noise < EXACT_NOISE);
    }

    /** Whether an exact tone reads the same in a longer window, which proves a steady one from its first row. */
    private boolean holdsLonger(float[] samples, int centre, double readHz, int periods) {
        if (!(noise < EXACT_NOISE)) {
            return false;
        }
        double ownNoise = noise;
        double ownShift = shift;
        measure(samples, centre, readHz, 0, periods + 2);
        boolean holds = noise < EXACT_NOISE && Math.abs(shift) < STEADY_SHIFT;
        noise = ownNoise;
        shift = ownShift;
        return holds;
    }

    /** Whether the last reading found a nearly exact tone. */
    boolean wasExact(float[] samples) {
        return noise < EXACT_NOISE && Math.abs(shift) < MOST_SHIFT && fillsWindow(samples);
    }

    /** A lone click fits any pitch exactly, as a change of level, but a tone swings in each third of the window. */
    private boolean fillsWindow(float[] samples) {
        float least = Float.POSITIVE_INFINITY;
        float most = 0;
        for (int third = 0; third < 3; third++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = first + third * length / 3; i < first + (third + 1) * length / 3; i++) {
                low = Math.min(low, samples[i]);
                high = Math.max(high, samples[i]);
            }
            least = Math.min(least, high - low);
            most = Math.max(most, high - low);
        }
        return least > LEAST_SWING_SHARE * most;
    }

    /** Reads again from closer by, since leakage grows with the distance, and drops a slope that fits worse than none. */
    private double polish(float[] samples, int centre, double hz, double octavesPerSecond, int periods) {
        double warpedNoise = noise;
        measure(samples, centre, hz, 0, periods);
        double slope = 0;
        if (noise > warpedNoise) {
            slope = octavesPerSecond;
            measure(samples, centre, hz, slope, periods);
        }
        double read = hz;
        for (int pass = 0; Math.abs(shift) < MOST_SHIFT; pass++) {
            read *= 1 + shift;
            if (pass == MOST_PASSES || Math.abs(shift) < SETTLED_SHIFT || noise > EXACT_NOISE) {
                break;
            }
            measure(samples, centre, read, slope, periods);
        }
        return read;
    }

    private void measure(float[] samples, int centre, double hz, double octavesPerSecond, int periods) {
        prepare(samples, centre, hz / band.rateHz(), octavesPerSecond * Math.log(2) / band.rateHz(), periods);
        int harmonics = Math.max(1, Math.min(MOST_HARMONICS, (int) (band.passHz() / hz)));

        double turning = 0;
        double swelling = 0;
        double power = 0;
        double strongest = 0;
        double slopedPower = 0;
        double spread = 0;
        for (int h = 1; h <= harmonics; h++) {
            float[] cosine = cosines[h & 1];
            float[] sine = sines[h & 1];
            if (h > 1) {
                advance(cosines[~h & 1], cosine, count);
                advance(sines[~h & 1], sine, count);
            }
            double re = kernel.dot(windowed, 0, cosine, 0, count);
            double im = kernel.dot(windowed, 0, sine, 0, count);
            double slopedRe = kernel.dot(sloped, 0, cosine, 0, count);
            double slopedIm = kernel.dot(sloped, 0, sine, 0, count);
            double own = re * re + im * im;
            // Over the harmonic's power, this is how far it lies under h times F0, in bins of the window.
            double cross = re * slopedIm - im * slopedRe;

            turning += h * cross;
            spread += h * h * own;
            swelling += re * slopedRe + im * slopedIm;
            power += own;
            strongest = own > strongest ? own : strongest;
            slopedPower += slopedRe * slopedRe + slopedIm * slopedIm;
        }
        // A least-squares fit of a change of pitch and one of level. What they leave unexplained is noise.
        shift = -turning / spread / periods;
        noise = (slopedPower - turning * turning / spread - swelling * swelling / power) / power;
        strongestShare = strongest / power;
    }

    /** Takes the wave of harmonic h − 2 to that of h. */
    private void advance(float[] last, float[] beforeLast, int count) {
        for (int i = 0; i < count; i++) {
            beforeLast[i] = twiceCosine[i] * last[i] - beforeLast[i];
        }
    }

    /** Fills in the signal under a Hann window and under its derivative, and the waves of harmonics 0 and 1. */
    private void prepare(float[] samples, int centre, double cyclesPerSample, double growth, int periods) {
        double halfSamples = periods / 2.0 / cyclesPerSample;
        double bend = Math.max(-0.3, Math.min(0.3, growth * halfSamples));
        double rate = bend / halfSamples;
        // The phase is cyclesPerSample · (n + rate · n² / 2), and the window spans half its periods on each side.
        int from = Math.max(-MOST_REACH, (int) Math.ceil(-2 * halfSamples / (1 + Math.sqrt(1 - 2 * bend))));
        int to = Math.min(MOST_REACH, (int) (2 * halfSamples / (1 + Math.sqrt(1 + 2 * bend))));
        length = to - from + 1;
        count = (length + BLOCK - 1) / BLOCK * BLOCK;
        first = centre + from - Math.max(0, to + 1 - aheadSamples);
        System.arraycopy(samples, first, windowed, 0, length);
        Arrays.fill(windowed, length, count, 0);
        double start = cyclesPerSample * from * (1 + rate * from / 2);
        double step = cyclesPerSample * (1 + rate * from);
        double curve = cyclesPerSample * rate / 2;
        Chirp.fill(start / periods, step / periods, curve / periods, count, cosines[0], sines[0]);
        Chirp.fill(start, step, curve, count, cosines[1], sines[1]);
        Chirp.tilt(windowed, (float) (1 + rate * from), (float) rate, count);
        kernel.multiply(windowed, sines[0], 1, count, sloped);
        window(cosines[0], cosines[1]);
        Arrays.fill(cosines[0], 0, count, 1);
        Arrays.fill(sines[0], 0, count, 0);
    }

    private void window(float[] windowCosine, float[] cosine) {
        for (int i = 0; i < count; i++) {
            windowed[i] *= 1 + windowCosine[i];
            twiceCosine[i] = 2 * cosine[i];
        }
    }
}
