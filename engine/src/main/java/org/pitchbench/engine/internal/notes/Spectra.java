package org.pitchbench.engine.internal.notes;

import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.spi.Recording.Blocks;

/** Gives the power spectrum around each step of a recording, in one array that is reused. */
final class Spectra implements Blocks {
    static final int RATE_HZ = 16_000;
    static final int SIZE = 512;

    private static final Band BAND = new Band(RATE_HZ, 0, 6000, 9000);
    private static final int HOP = (int) Math.round(RATE_HZ * Contour.STEP_SECONDS);

    private final Hann window = new Hann(SIZE);
    private final RealFft fft = new RealFft(SIZE);
    private final float[] frame = new float[SIZE];
    private final float[] spectrum = new float[SIZE];
    private final float[] powers = new float[SIZE / 2];
    private final Consumer<float[]> next;
    private final float gain;
    private int filled = SIZE / 2;
    private long stepsLeft;

    private Spectra(long steps, double peak, Consumer<float[]> next) {
        this.stepsLeft = steps;
        this.gain = peak > Float.MIN_NORMAL ? (float) (1 / peak) : 1;
        this.next = next;
    }

    /** The steps may go on past the recording's end. */
    static void replay(Audio audio, long steps, Consumer<float[]> next) {
        Spectra spectra = new Spectra(steps, audio.peak(), next);
        FrontEnd frontEnd = new FrontEnd(audio.sampleRateHz(), BAND, spectra);
        audio.replay(frontEnd);
        while (spectra.stepsLeft > 0) {
            frontEnd.pad();
        }
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count && stepsLeft > 0; ) {
            int taken = Math.min(count - done, SIZE - filled);
            System.arraycopy(samples, offset + done, frame, filled, taken);
            filled += taken;
            done += taken;
            if (filled == SIZE) {
                transform();
                filled -= HOP;
                System.arraycopy(frame, HOP, frame, 0, filled);
                stepsLeft--;
            }
        }
    }

    private void transform() {
        window.apply(frame, 0, Hann.mean(frame, 0, SIZE), spectrum);
        fft.forward(spectrum);
        for (int bin = 1; bin < powers.length; bin++) {
            float re = gain * spectrum[2 * bin];
            float im = gain * spectrum[2 * bin + 1];
            powers[bin] = re * re + im * im;
        }
        next.accept(powers);
    }
}
