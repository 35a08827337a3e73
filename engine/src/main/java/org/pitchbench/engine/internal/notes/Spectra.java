package org.pitchbench.engine.internal.notes;

import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.dsp.Hann;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.contour.WorkingRate;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.spi.Recording.Blocks;

/** Gives the power spectrum around each step of a recording, in one array that is reused. */
final class Spectra implements Blocks {
    static final int SIZE = 512;

    private static final double WINDOW_MS = 32;
    private static final double PASS_HZ = 6000;

    private final Lanes lanes = Kernels.create().lanes();
    private final LaneFft fft = new LaneFft(lanes, SIZE);
    private final float[][] batch = new float[lanes.width()][SIZE];
    private final float[] batchPowers = new float[SIZE / 2 * lanes.width()];
    private final float[] powers = new float[SIZE / 2];
    private final Hann window;
    private final float[] frame;
    private final int hop;
    private final Consumer<float[]> next;
    private final float gain;
    private int filled;
    private int waiting;
    private long stepsLeft;

    private Spectra(Band band, long steps, double peak, Consumer<float[]> next) {
        this.frame = new float[band.samples(WINDOW_MS)];
        this.window = new Hann(frame.length);
        this.hop = band.samples(1000 * Contour.STEP_SECONDS);
        this.filled = frame.length / 2;
        this.stepsLeft = steps;
        this.gain = peak > Float.MIN_NORMAL ? (float) (1 / peak) : 1;
        this.next = next;
    }

    static double binHz(Audio audio) {
        return WorkingRate.hzFor(audio.sampleRateHz()) / (double) SIZE;
    }

    /** The steps may go on past the recording's end. */
    static void replay(Audio audio, long steps, Consumer<float[]> next) {
        int rateHz = WorkingRate.hzFor(audio.sampleRateHz());
        Band band = new Band(rateHz, 0, PASS_HZ, 1.5 * PASS_HZ);
        Spectra spectra = new Spectra(band, steps, audio.peak(), next);
        FrontEnd frontEnd = new FrontEnd(audio.sampleRateHz(), band, spectra);
        audio.replay(frontEnd);
        while (spectra.stepsLeft > 0) {
            frontEnd.pad();
        }
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count && stepsLeft > 0; ) {
            int taken = Math.min(count - done, frame.length - filled);
            for (int i = 0; i < taken; i++) {
                frame[filled + i] = gain * samples[offset + done + i];
            }
            filled += taken;
            done += taken;
            if (filled == frame.length) {
                window.apply(frame, 0, Hann.mean(frame, 0, frame.length), batch[waiting++]);
                filled -= hop;
                System.arraycopy(frame, hop, frame, 0, filled);
                if (--stepsLeft == 0 || waiting == batch.length) {
                    transform();
                }
            }
        }
    }

    private void transform() {
        fft.powers(batch, 0, waiting, powers.length, batchPowers);
        for (int lane = 0; lane < waiting; lane++) {
            lanes.take(batchPowers, lane, powers.length, powers);
            next.accept(powers);
        }
        waiting = 0;
    }
}
