package org.pitchbench.reference.internal.resynthesis;

import java.util.function.Consumer;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.spi.Recording.Blocks;
import org.pitchbench.reference.internal.condition.Windows.Window;
import org.pitchbench.reference.shared.RandomSource;

/** One pass of resynthesis: fades from each frame's cycle and noise to the next's, along the contour's phase. */
public final class Vocoder implements Consumer<Window> {
    private static final double NOISE_SECONDS = 0.02;
    private static final float[] SILENT = {0};

    /** A frame's sound: one cycle of its wave, and a noise that is longer than two frames. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Sound(float[] cycle, float[] noise) {}

    private final FrameContour contour;
    private final double ratio;
    private final int rateHz;
    private final Blocks out;
    private final EnvelopeAnalysis analysis;
    private final Cycles cycles;
    private final RealFft noiseFft;
    private final ContinuousSampler normal;
    private Envelope noise = new Envelope(new double[1], 0, 1);
    private Sound before = new Sound(SILENT, SILENT);
    private Sound after = before;
    private long afterFrame = -1;
    private double turns;

    /** @param ratio the new F0 over the contour's */
    public Vocoder(FrameContour contour, double ratio, int rateHz, long seed, Blocks out) {
        this.contour = contour;
        this.ratio = ratio;
        this.rateHz = rateHz;
        this.out = out;
        analysis = new EnvelopeAnalysis(contour, rateHz);
        cycles = new Cycles(rateHz);
        noiseFft = new RealFft((int) (NOISE_SECONDS * rateHz));
        normal = ZigguratSampler.NormalizedGaussian.of(new RandomSource(seed));
    }

    @Override
    public void accept(Window window) {
        float[] made = new float[window.to() - window.from()];
        for (int i = 0; i < made.length; i++) {
            long sample = window.start() + window.from() + i;
            double frames = sample * (double) FrameContour.FRAMES_PER_SECOND / rateHz;
            while (afterFrame <= frames) {
                before = after;
                after = sound(window, ++afterFrame);
            }
            double part = frames - (afterFrame - 1);
            int at = (int) (sample % noiseFft.size());
            // Cycles add in amplitude, and independent noises in power.
            made[i] = (float) ((1 - part) * read(before.cycle())
                    + part * read(after.cycle())
                    + Math.sqrt(1 - part) * before.noise()[at]
                    + Math.sqrt(part) * after.noise()[at]);
            turns += ratio * contour.hzAt(frames) / rateHz;
            turns -= Math.floor(turns);
        }
        out.push(made, 0, made.length);
    }

    private double read(float[] cycle) {
        double place = turns * cycle.length;
        int at = (int) place;
        return cycle[at] + (place - at) * (cycle[(at + 1) % cycle.length] - cycle[at]);
    }

    private Sound sound(Window window, long frame) {
        EnvelopeAnalysis.Parts parts = analysis.of(window, frame);
        if (parts.harmonics().isEmpty()) {
            cycles.restart();
        }
        // A frame beside a run still holds that run's voice, which would come out as a burst of noise.
        if (parts.harmonics().isPresent() || (contour.hz(frame - 1) == 0 && contour.hz(frame + 1) == 0)) {
            noise = parts.noise();
        }
        return new Sound(
                parts.harmonics()
                        .map(envelope -> cycles.next(envelope, ratio * contour.hz(frame)))
                        .orElse(SILENT),
                noise());
    }

    private float[] noise() {
        float[] sound = new float[noiseFft.size()];
        double stepHz = rateHz / (double) sound.length;
        for (int bin = 1; bin < sound.length / 2; bin++) {
            double size = Math.sqrt(noise.at(bin * stepHz) * stepHz) * sound.length / 2;
            sound[2 * bin] = (float) (size * normal.sample());
            sound[2 * bin + 1] = (float) (size * normal.sample());
        }
        noiseFft.inverse(sound);
        return sound;
    }
}
