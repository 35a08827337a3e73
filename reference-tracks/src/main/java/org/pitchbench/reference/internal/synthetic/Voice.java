package org.pitchbench.reference.internal.synthetic;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One note from a voice: band-limited glottal pulses and breath, through formant filters. */
public final class Voice {
    private static final double RING_OUT_SECONDS = 0.025;
    private static final int TRACT_RATE_HZ = 1000;

    private final float[] samples;
    private final double[] closureSeconds;

    /**
     * Sings or says a note. Jitter moves each pulse about its place without adding up, so the note's contour stays the
     * exact local mean of F0.
     *
     * @param tract the tract's shape against the note's time
     */
    public Voice(
            Note note, DoubleFunction<Tract> tract, VoiceQuality quality, int rateHz, UniformRandomProvider random) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] turns = note.phaseTurns(rateHz);
        double[] level = note.level().sampled(note.seconds(), rateHz);
        roughen(turns, level, quality, normal);
        double[] source = Harmonics.sum(note, turns, quality.pulse(note.level()), rateHz);
        // The same noise density at every rate.
        double breath = quality.breath() * Math.sqrt(rateHz / 16_000.0);
        for (int i = 0; i < source.length; i++) {
            double openness = 0.65 + 0.35 * Turns.cos(turns[i] + quality.openQuotient() / 3);
            source[i] = level[i] * (source[i] + breath * openness * normal.sample());
        }
        samples = throughTract(source, tract, rateHz);
        closureSeconds = wholeTurns(turns, rateHz);
    }

    /** The sound, which rings on a little past the note's end. Not a copy. */
    public float[] samples() {
        return samples;
    }

    /** The instants at which the glottis closes, from the note's start. Not a copy. */
    public double[] closureSeconds() {
        return closureSeconds;
    }

    /** Gives each closure its own shift and height, and eases from one to the next. */
    private static void roughen(double[] turns, double[] level, VoiceQuality quality, ContinuousSampler normal) {
        int cycles = (int) turns[turns.length - 1] + 2;
        double[] shifts = normal.samples(cycles).toArray();
        double[] heights = normal.samples(cycles).toArray();
        // A period lies between two shifted closures, so it varies by the root of 2 times as much as each.
        double shiftTurns = quality.jitter() / Math.sqrt(2);
        Contour ease = Contour.rise(0, 1);
        for (int i = 0; i < turns.length; i++) {
            int cycle = (int) turns[i];
            double part = ease.at(turns[i] - cycle);
            turns[i] += shiftTurns * (shifts[cycle] + part * (shifts[cycle + 1] - shifts[cycle]));
            level[i] *= 1 + quality.shimmer() * (heights[cycle] + part * (heights[cycle + 1] - heights[cycle]));
        }
    }

    private static double[] wholeTurns(double[] turns, int rateHz) {
        DoubleStream.Builder seconds = DoubleStream.builder();
        int next = 1;
        for (int i = 1; i < turns.length; i++) {
            if (turns[i] >= next) {
                seconds.add((i - (turns[i] - next) / (turns[i] - turns[i - 1])) / rateHz);
                next++;
            }
        }
        return seconds.build().toArray();
    }

    /** Any source through a moving tract, with time for the formants to ring out. */
    static float[] throughTract(double[] source, DoubleFunction<Tract> tract, int rateHz) {
        Resonator[] formants = new Resonator[Tract.FORMANTS];
        Arrays.setAll(formants, i -> new Resonator());
        float[] sound = new float[source.length + (int) (RING_OUT_SECONDS * rateHz)];
        int step = rateHz / TRACT_RATE_HZ;
        for (int start = 0; start < sound.length; start += step) {
            if (start < source.length) {
                Tract shape = tract.apply(start / (double) rateHz);
                for (int formant = 0; formant < formants.length; formant++) {
                    shape.tune(formants[formant], formant, rateHz);
                }
            }
            for (int i = start; i < Math.min(start + step, sound.length); i++) {
                double sample = i < source.length ? source[i] : 0;
                for (Resonator formant : formants) {
                    sample = formant.next(sample);
                }
                sound[i] = (float) sample;
            }
        }
        return sound;
    }
}
