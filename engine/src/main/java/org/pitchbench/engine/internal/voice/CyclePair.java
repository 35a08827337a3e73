package org.pitchbench.engine.internal.voice;

import org.pitchbench.engine.dsp.Hann;

/** Sets one cycle of the low band against the next. An instance holds the last pair. */
final class CyclePair {
    /** The part of a cycle that is compared starts this long before its pulse, in periods. */
    static final double LEAD = 0.3;

    /** How far a cycle may be from the expected period, as a share of it. */
    static final double TOLERANCE = 0.2;

    /** Short of a whole period, so that it holds one pulse alone. */
    private static final double WINDOW = 0.7;

    private static final double WHITENED_TOLERANCE = 0.03;
    private static final double LEAST_CORRELATION = 0.3;

    /** To either side of a cycle's peak, in periods, as in Praat. */
    private static final double AMPLITUDE_REACH = 0.2;

    /** More than any filter or interpolation reads beyond the cycles. */
    private static final int MARGIN = 2 * CycleDifference.REACH;

    /** What is held before and after the place that is given, in periods. */
    private static final double BEFORE = 1.4;

    private static final double AFTER = 2.7;

    private final Waveform waveform;
    private final CycleMatcher matcher = new CycleMatcher();
    private final CycleDifference difference = new CycleDifference(2 * Waveform.LONGEST_PERIOD);
    private final Whitener whitener = new Whitener();
    private final float[] near = new float[(int) ((BEFORE + AFTER) * Waveform.LONGEST_PERIOD) + 3 * MARGIN];
    private final float[] whitened = new float[near.length];

    /** Places and lengths are in samples of {@link #near}, whose first is this sample of the low band. */
    private long origin;

    private double expected;
    private double pulse;
    private double period;
    private double correlation;
    private double timeVariance;
    private double peakPhase = Double.NaN;
    private double amplitudeNoiseGain;

    CyclePair(Waveform waveform) {
        this.waveform = waveform;
    }

    /** Takes the cycle whose pulse is at about this time. */
    void moveTo(double seconds, double expectedSeconds) {
        expected = expectedSeconds * waveform.lowRateHz;
        origin = (long) (seconds * waveform.lowRateHz - BEFORE * expected) - MARGIN;
        pulse = seconds * waveform.lowRateHz - origin;
        int count = (int) (pulse + AFTER * expected) + MARGIN;
        System.arraycopy(waveform.low.samples, waveform.low.place(origin), near, 0, count);
        float mean = Hann.mean(near, (int) (pulse - expected / 2), (int) Math.round(2 * expected));
        for (int i = 0; i < count; i++) {
            near[i] = (near[i] - mean) * waveform.gain;
        }
    }

    /** Moves this share of the way to the centre of the cycle's energy, taken around the circle of one period. */
    void pullToPulse(double share) {
        int first = (int) (pulse - expected / 2);
        double turn = 2 * Math.PI / expected;
        double twiceCos = 2 * Math.cos(turn);
        // Goertzel's recursion, backward, gives the phase at the first sample.
        double last = 0;
        double older = 0;
        for (int i = first + (int) Math.round(expected) - 1; i >= first; i--) {
            double next = (near[i] * near[i] - older) + twiceCos * last;
            older = last;
            last = next;
        }
        double phase = Math.atan2(older * Math.sin(turn), last - older * twiceCos / 2);
        pulse += share * Math.IEEEremainder(first + phase / turn - pulse, expected);
    }

    /** Finds the next cycle, first in the waveform, which is sure, and then in the whitened one, which is exact. */
    boolean match() {
        double start = pulse - LEAD * expected;
        matcher.aim(start, WINDOW * expected);
        if (!matcher.match(near, expected, TOLERANCE) || matcher.correlation() < LEAST_CORRELATION) {
            peakPhase = Double.NaN;
            return false;
        }
        period = matcher.period();
        correlation = matcher.correlation();
        difference.measure(near, 1, (int) start, period);
        whitener.learn(difference.samples, difference.count());
        int first = (int) start - MARGIN / 4;
        int count = (int) (WINDOW * expected + (1 + WHITENED_TOLERANCE) * period) + MARGIN;
        whitener.apply(near, first, count, whitened);
        System.arraycopy(whitened, 0, whitened, first, count);
        if (matcher.match(whitened, period, WHITENED_TOLERANCE)) {
            period = matcher.period();
            timeVariance = matcher.timeVariance(whitened);
        }
        return true;
    }

    double pulseSeconds() {
        return (origin + pulse) / waveform.lowRateHz;
    }

    double periodSeconds() {
        return period / waveform.lowRateHz;
    }

    double correlation() {
        return correlation;
    }

    /** What noise adds to the variance of a cycle's time, in seconds squared. */
    double timeVariance() {
        return timeVariance / waveform.lowRateHz / waveform.lowRateHz;
    }

    /** Gives the cycle its own amplitude and the next one's. Call it once for each match, in order. */
    void measureAmplitudes(Cycle cycle) {
        int top = (int) (pulse - period / 2);
        for (int i = top, end = top + (int) period; i < end; i++) {
            top = Math.abs(near[i]) > Math.abs(near[top]) ? i : top;
        }
        // The last cycle says where the peak is. This one's own would favour the place where its noise is highest.
        double peak = Double.isNaN(peakPhase) ? top : pulse + peakPhase * period;
        peakPhase = (top - pulse) / period;
        cycle.nextAmplitude = amplitudeAround(peak + period);
        cycle.amplitude = amplitudeAround(peak);
    }

    /** The variance of the last amplitude for each unit of white noise's variance in the low band's samples. */
    double amplitudeNoiseGain() {
        return amplitudeNoiseGain;
    }

    /** The root of the mean square under a Hann window. */
    private double amplitudeAround(double peak) {
        double reach = AMPLITUDE_REACH * period;
        int first = (int) Math.ceil(peak - reach);
        double turn = Math.PI / reach;
        double twiceCos = 2 * Math.cos(turn);
        double cos = Math.cos(turn * (first - peak));
        double lastCos = Math.cos(turn * (first - 1 - peak));
        double energy = 0;
        double weighted = 0;
        for (int i = first; i < peak + reach; i++) {
            double weight = (1 + cos) * (1 + cos);
            double part = weight * near[i] * near[i];
            energy += part;
            weighted += weight * part;
            double nextCos = twiceCos * cos - lastCos;
            lastCos = cos;
            cos = nextCos;
        }
        amplitudeNoiseGain = weighted / energy / reach;
        return Math.sqrt(energy / reach);
    }
}
