package org.pitchbench.engine.internal.method.salience;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.kernel.Lanes;

/**
 * The samples and spectra of a few consecutive steps. They are transformed together, one window in each lane of a
 * vector, and a step's result does not depend on how many there are.
 */
final class StepBatch {
    /** The signal is scaled to this peak, as in training, so that gain changes nothing. */
    private static final float SCALED_PEAK = 0.4f;

    private static final float LEAST_PEAK = 1e-30f;

    /** One step. It is reused by the next batch. */
    static final class Step {
        /** What the windows cover, scaled and without its DC offset. */
        final float[] samples = new float[Window.BEHIND + Window.AHEAD];

        /** For each window, its samples, and then the magnitude of each bin. A sinusoid's peak is its amplitude. */
        final float[][] spectra = new float[Window.ALL.size()][];

        float gain;

        /** The largest magnitude of a sample so far, before scaling, or 0 while there has been only silence. */
        float signalPeak;
    }

    private final Kernel kernel = Kernels.create();
    private final Lanes lanes = kernel.lanes();
    private final float[] rows = new float[Window.LONG.bins() * lanes.width()];
    private final LaneFft shortFft = new LaneFft(lanes, Window.MIDDLE.fftSize());
    private final LaneFft longFft = new LaneFft(lanes, Window.LONG.fftSize());
    private final float[][] hanns = new float[Window.ALL.size()][];
    private final int longest = hanns.length - 1;
    private final Step[] steps;
    private final float[][] shortFrames;
    private final float[][] longFrames;
    private int count;
    private float signalPeak;

    StepBatch(PitchAxis axis, int capacity) {
        Arrays.setAll(hanns, i -> CurveTables.of(Window.ALL.get(i), axis).hann);
        steps = new Step[capacity];
        shortFrames = new float[capacity * longest][Window.MIDDLE.fftSize()];
        longFrames = new float[capacity][Window.LONG.fftSize()];
        for (int s = 0; s < capacity; s++) {
            steps[s] = new Step();
            System.arraycopy(shortFrames, s * longest, steps[s].spectra, 0, longest);
            steps[s].spectra[longest] = longFrames[s];
        }
    }

    boolean isFull() {
        return count == steps.length;
    }

    /** Takes the next step, whose time is at {@code centre}. */
    void add(float[] samples, int centre) {
        Step step = steps[count++];
        System.arraycopy(samples, centre - Window.BEHIND, step.samples, 0, step.samples.length);
        scale(step);
        for (int i = 0; i < hanns.length; i++) {
            float[] frame = step.spectra[i];
            System.arraycopy(step.samples, Window.ALL.get(i).start(), frame, 0, hanns[i].length);
            Arrays.fill(frame, hanns[i].length, frame.length, 0);
            kernel.multiply(frame, hanns[i], 1, hanns[i].length, frame);
        }
    }

    /** Transforms the steps taken, and gives their number. The next step starts a new batch. */
    int transform() {
        int taken = count;
        count = 0;
        takeMagnitudes(shortFft, shortFrames, taken * longest, Window.MIDDLE.bins());
        takeMagnitudes(longFft, longFrames, taken, Window.LONG.bins());
        return taken;
    }

    private void takeMagnitudes(LaneFft fft, float[][] frames, int frameCount, int bins) {
        for (int first = 0; first < frameCount; first += lanes.width()) {
            int used = Math.min(lanes.width(), frameCount - first);
            fft.powers(frames, first, used, bins, rows);
            kernel.roots(rows, 1, bins * lanes.width(), rows);
            for (int lane = 0; lane < used; lane++) {
                lanes.take(rows, lane, bins, frames[first + lane]);
            }
        }
    }

    Step step(int index) {
        return steps[index];
    }

    private void scale(Step step) {
        float[] samples = step.samples;
        for (int i = Window.BEHIND; i < samples.length; i++) {
            if (Math.abs(samples[i]) > signalPeak) {
                signalPeak = Math.abs(samples[i]);
            }
        }
        step.signalPeak = signalPeak > LEAST_PEAK ? signalPeak : 0;
        float gain = step.signalPeak > 0 ? SCALED_PEAK / signalPeak : 1;
        float offset = kernel.dot(samples, 0, hanns[longest], 0, samples.length) / 2;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (samples[i] - offset) * gain;
        }
        step.gain = gain;
    }
}
