package org.pitchbench.reference.internal.resynthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pitchbench.engine.dsp.RealFft;

/**
 * Makes one cycle of the wave for each voiced frame in turn. Its harmonics start in minimum phase, as a vocal tract's
 * are. A moving phase is a change of frequency, so each may then follow the envelope only as fast as keeps it within
 * 2 cents of its place. Not thread-safe.
 */
final class Cycles {
    private static final double MOST_DETUNING = StrictMath.pow(2, 2 / 1200.0) - 1;

    /** So many points for each turn of the top harmonic that reading between them adds nothing audible. */
    private static final int POINTS_PER_TURN = 16;

    private static final double FADE_FROM_RATE = 0.45;
    private static final double FADE_TO_RATE = 0.49;

    /** 80 dB under the strongest harmonic. */
    private static final double DEEPEST_SHARE = 1e-4;

    private final int rateHz;
    private final Map<Integer, RealFft> ffts = new HashMap<>();
    private double[] phases = {};

    Cycles(int rateHz) {
        this.rateHz = rateHz;
    }

    /** The next voiced frame starts a run. */
    void restart() {
        phases = new double[0];
    }

    float[] next(Envelope envelope, double f0Hz) {
        double[] amplitudes = new double[(int) (FADE_TO_RATE * rateHz / f0Hz)];
        Arrays.setAll(amplitudes, k -> Math.sqrt(2 * f0Hz * envelope.at((k + 1) * f0Hz)));
        follow(minimumPhases(amplitudes), f0Hz);
        RealFft fft = fft(POINTS_PER_TURN * amplitudes.length);
        float[] cycle = new float[fft.size()];
        for (int k = 0; k < amplitudes.length; k++) {
            double fade = Math.min(1, (FADE_TO_RATE - (k + 1) * f0Hz / rateHz) / (FADE_TO_RATE - FADE_FROM_RATE));
            double size = amplitudes[k] * fade * cycle.length / 2;
            cycle[2 * k + 2] = (float) (size * StrictMath.cos(phases[k]));
            cycle[2 * k + 3] = (float) (size * StrictMath.sin(phases[k]));
        }
        fft.inverse(cycle);
        return cycle;
    }

    private void follow(double[] wanted, double f0Hz) {
        double mostRadians = 2 * Math.PI * f0Hz * MOST_DETUNING / FrameContour.FRAMES_PER_SECOND;
        for (int k = 0; k < Math.min(wanted.length, phases.length); k++) {
            double change = Math.IEEEremainder(wanted[k] - phases[k], 2 * Math.PI);
            wanted[k] = phases[k] + Math.copySign(Math.min(Math.abs(change), (k + 1) * mostRadians), change);
        }
        phases = wanted;
    }

    /** By folding the cepstrum, with the harmonics as the spectrum's bins. */
    private double[] minimumPhases(double[] amplitudes) {
        double[] wanted = new double[amplitudes.length];
        double floor = DEEPEST_SHARE * Arrays.stream(amplitudes).max().orElse(0);
        if (floor == 0) {
            return wanted;
        }
        RealFft fft = fft(2 * amplitudes.length + 2);
        int half = fft.size() / 2;
        float[] work = new float[fft.size()];
        for (int bin = 0; bin <= half; bin++) {
            double amplitude = amplitudes[Math.max(0, Math.min(amplitudes.length, bin) - 1)];
            work[bin == half ? 1 : 2 * bin] = (float) StrictMath.log(Math.max(floor, amplitude));
        }
        fft.inverse(work);
        for (int i = 1; i < half; i++) {
            work[i] *= 2;
            work[half + i] = 0;
        }
        fft.forward(work);
        Arrays.setAll(wanted, k -> work[2 * k + 3]);
        return wanted;
    }

    private RealFft fft(int leastSize) {
        return ffts.computeIfAbsent(RealFft.sizeFor(leastSize), RealFft::new);
    }
}
