package org.pitchbench.reference.internal.resynthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.reference.internal.condition.Windows.Window;

/**
 * Splits a frame into the envelope of its harmonics and that of its noise. Neither keeps any trace of the pitch. Not
 * thread-safe.
 */
final class EnvelopeAnalysis {
    record Parts(Optional<Envelope> harmonics, Envelope noise) {}

    /** Under a Hann window of four periods, no harmonic leaks into the bin halfway to the next. */
    private static final int PERIODS = 4;

    private static final double UNVOICED_SECONDS = 0.01;
    private static final double UNVOICED_SMOOTHING_HZ = 200;
    private static final int SINC_HALF_TAPS = 8;
    private static final int SINC_PHASES = 512;
    private static final float[] SINC = sincTable();

    /**
     * An onset or a slip of the contour reads as noise. Held 15 dB under the lowest harmonics, it cannot hide the F0
     * that the reference states.
     */
    private static final double MOST_LOW_NOISE = 0.03;

    private static final int LOW_HARMONICS = 4;

    private final FrameContour contour;
    private final int rateHz;
    private final Map<Integer, RealFft> ffts = new HashMap<>();

    EnvelopeAnalysis(FrameContour contour, int rateHz) {
        this.contour = contour;
        this.rateHz = rateHz;
    }

    Parts of(Window window, long frame) {
        double centre = frame * (double) rateHz / FrameContour.FRAMES_PER_SECOND - window.start();
        return contour.hz(frame) > 0 ? voiced(window.samples(), centre, frame) : unvoiced(window.samples(), centre);
    }

    private Parts voiced(float[] samples, double centre, long frame) {
        double f0Hz = contour.hz(frame);
        float[] periods = straightened(samples, centre, frame);
        double[] power = power(periods, periods.length);
        int count = Math.max(1, (int) (rateHz / 2.0 / f0Hz));
        double[] harmonics = new double[count];
        double[] noise = new double[count];
        // A Hann window's bin collects a line's whole power, or a noise's over 1.5 bins.
        double binWidthHz = 1.5 * f0Hz / PERIODS;
        for (int k = 0; k < count; k++) {
            int bin = PERIODS * (k + 1);
            double below = power[bin - PERIODS / 2];
            double above = power[bin + PERIODS / 2];
            double between = (below + above) / 2;
            double line = Math.max(power[bin] - between, power[bin] / 2);
            harmonics[k] = line / f0Hz;
            noise[k] = Math.min(between / binWidthHz, (k < LOW_HARMONICS ? MOST_LOW_NOISE * line : between * 2) / f0Hz);
        }
        return new Parts(Optional.of(new Envelope(harmonics, f0Hz, f0Hz)), new Envelope(noise, f0Hz, f0Hz));
    }

    /** The periods around a frame, resampled so that each has the same number of points however F0 moves. */
    private float[] straightened(float[] samples, double centre, long frame) {
        double f0Hz = contour.hz(frame);
        float[] periods = new float[RealFft.sizeFor((int) (PERIODS * (1.1 * rateHz / f0Hz + 4)))];
        int middle = periods.length / 2;
        double turnsPerPoint = PERIODS / (double) periods.length;
        for (int direction = -1; direction <= 1; direction += 2) {
            double seconds = 0;
            double hz = f0Hz;
            boolean inRun = true;
            for (int i = 0; i < middle; i++) {
                periods[middle + direction * i] = read(samples, centre + seconds * rateHz);
                seconds += direction * turnsPerPoint / hz;
                double next = contour.hzAt(frame + seconds * FrameContour.FRAMES_PER_SECOND);
                inRun &= contour.hz(Math.round(frame + seconds * FrameContour.FRAMES_PER_SECOND)) > 0;
                hz = inRun ? next : hz;
            }
        }
        return periods;
    }

    private Parts unvoiced(float[] samples, double centre) {
        int half = (int) Math.round(UNVOICED_SECONDS / 2 * rateHz);
        int start = (int) Math.round(centre) - half;
        float[] frame = new float[RealFft.sizeFor(2 * half)];
        System.arraycopy(samples, start, frame, 0, 2 * half);
        double[] power = power(frame, 2 * half);
        double stepHz = rateHz / (double) frame.length;
        double binWidthHz = 1.5 * rateHz / (2 * half);
        int reach = (int) Math.round(UNVOICED_SMOOTHING_HZ / stepHz);
        double[] noise = new double[power.length];
        Arrays.setAll(
                noise,
                bin -> Arrays.stream(power, Math.max(0, bin - reach), Math.min(power.length, bin + reach + 1))
                                .average()
                                .orElseThrow()
                        / binWidthHz);
        return new Parts(Optional.empty(), new Envelope(noise, 0, stepHz));
    }

    /** The spectrum of the first {@code count} samples under a Hann window, in which a sine reads as its power. */
    private double[] power(float[] frame, int count) {
        double mean = 0;
        double[] hann = new double[count];
        for (int i = 0; i < count; i++) {
            hann[i] = 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / count);
            mean += hann[i] * frame[i] * 2 / count;
        }
        for (int i = 0; i < count; i++) {
            frame[i] = (float) (hann[i] * (frame[i] - mean) * 2 / count);
        }
        ffts.computeIfAbsent(frame.length, RealFft::new).forward(frame);
        double[] power = new double[frame.length / 2];
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] =
                    2 * ((double) frame[2 * bin] * frame[2 * bin] + (double) frame[2 * bin + 1] * frame[2 * bin + 1]);
        }
        return power;
    }

    private static float read(float[] samples, double place) {
        int first = (int) place - SINC_HALF_TAPS + 1;
        if (first < 0 || first + 2 * SINC_HALF_TAPS > samples.length) {
            return 0;
        }
        int phase = (int) ((place - (int) place) * SINC_PHASES);
        int row = phase * 2 * SINC_HALF_TAPS;
        float sum = 0;
        for (int tap = 0; tap < 2 * SINC_HALF_TAPS; tap++) {
            sum += samples[first + tap] * SINC[row + tap];
        }
        return sum;
    }

    private static float[] sincTable() {
        float[] table = new float[SINC_PHASES * 2 * SINC_HALF_TAPS];
        for (int i = 0; i < table.length; i++) {
            int phase = i / (2 * SINC_HALF_TAPS);
            double x = Math.PI * (i % (2 * SINC_HALF_TAPS) - SINC_HALF_TAPS + 1 - (phase + 0.5) / SINC_PHASES);
            table[i] = (float) (StrictMath.sin(x) / x * (0.5 + 0.5 * StrictMath.cos(x / SINC_HALF_TAPS)));
        }
        return table;
    }
}
