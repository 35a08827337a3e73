package org.pitchbench.engine.internal.method.gci;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.voice.LinearPredictor;
import org.pitchbench.engine.internal.voice.SampleBuffer;
import org.pitchbench.engine.spi.Recording.Blocks;

/**
 * The LPC residual over its local RMS, with no shift in time. A predictor is fitted at every step, and the output fades
 * from one to the next, as a sudden change of filter would look like a pulse.
 */
final class Residual implements Blocks {
    private static final double STEP_MS = 10;
    private static final double HALF_WINDOW_MS = 12.5;
    private static final int ORDER = 10;
    private static final float EMPHASIS = 0.95f;

    /** A floor of white noise 30 dB down keeps the predictor from boosting an empty band. */
    private static final double NOISE_FLOOR = 1e-3;

    /** Less emphasis than the predictor was fitted with leaves a pulse its slow edge, and noise less of the top. */
    private static final double OUTPUT_EMPHASIS = 0.5;

    /** The spectrum is smoothed this much first. A predictor would else fit a high voice's harmonics, and leave noise. */
    private static final double SMOOTHING_HZ = 200;

    private final Kernel kernel = Kernels.create();
    private final Blocks next;
    private final int step;
    private final int half;
    private final Hann window;
    private final double windowEnergy;
    private final SampleBuffer input;
    private final float[] frame;
    private final double[] correlation = new double[ORDER + 1];
    private final double[] lagWindow = new double[ORDER + 1];
    private final LinearPredictor predictor = new LinearPredictor(ORDER);
    private final float[] taps = new float[ORDER + 2];
    private final float[] fadingOut;
    private final float[] fadingIn;
    private long centre;

    Residual(Band band, Blocks next) {
        this.next = next;
        this.step = band.samples(STEP_MS);
        this.half = band.samples(HALF_WINDOW_MS);
        this.window = new Hann(2 * half + 1);
        this.windowEnergy = kernel.dot(window.weights(), 0, window.weights(), 0, 2 * half + 1);
        this.input = new SampleBuffer(4 * half);
        this.frame = new float[2 * half + 1];
        this.fadingOut = new float[step];
        this.fadingIn = new float[step];
        double radiansPerLag = 2 * Math.PI * SMOOTHING_HZ / band.rateHz();
        Arrays.setAll(lagWindow, lag -> StrictMath.exp(-0.5 * radiansPerLag * radiansPerLag * lag * lag));
    }

    /** How far past an output the input must reach, in samples. */
    int lookahead() {
        return step + half;
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            int taken = (int) Math.min(count - done, centre + half + 1 - input.length());
            input.push(samples, offset + done, taken);
            done += taken;
            if (input.length() > centre + half) {
                filterUpToCentre();
                centre += step;
            }
        }
    }

    private void filterUpToCentre() {
        int from = input.place(centre - step - (taps.length - 1));
        kernel.correlate(taps, 0, taps.length, input.samples, from, step, fadingOut);
        fit();
        kernel.correlate(taps, 0, taps.length, input.samples, from, step, fadingIn);
        for (int i = 0; i < step; i++) {
            fadingOut[i] += (fadingIn[i] - fadingOut[i]) * i / step;
        }
        if (centre > 0) {
            next.push(fadingOut, 0, step);
        }
    }

    /** Sets the taps, oldest sample first, to the inverse filter over the RMS of what it leaves. */
    private void fit() {
        int from = input.place(centre - half);
        for (int i = 0; i < frame.length; i++) {
            frame[i] = input.samples[from + i] - EMPHASIS * input.samples[from + i - 1];
        }
        window.apply(frame, 0, 0, frame);
        for (int lag = 0; lag <= ORDER; lag++) {
            correlation[lag] = lagWindow[lag] * kernel.dot(frame, 0, frame, lag, frame.length - lag);
        }
        Arrays.fill(taps, 0);
        double error = correlation[0] >= Float.MIN_NORMAL ? predictor.fit(correlation, NOISE_FLOOR) : 0;
        if (error > 0) {
            double gain = Math.sqrt(windowEnergy / error);
            for (int age = 0; age <= ORDER; age++) {
                taps[ORDER + 1 - age] += (float) (gain * predictor.coefficient(age));
                taps[ORDER - age] -= (float) (gain * OUTPUT_EMPHASIS * predictor.coefficient(age));
            }
        }
    }
}
