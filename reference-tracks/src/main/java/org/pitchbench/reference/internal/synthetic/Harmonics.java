package org.pitchbench.reference.internal.synthetic;

import java.util.Arrays;

/** Adds up a timbre's harmonics along a note's phase. None reaches Nyquist, so nothing aliases. */
public final class Harmonics {
    private static final int MOST_HARMONICS = 400;
    private static final int TIMBRE_RATE_HZ = 200;
    private static final double FADE_FROM_RATE = 0.42;
    private static final double FADE_TO_RATE = 0.47;

    private Harmonics() {}

    /** A harmonic tone. Nothing filters it, so its F0 is the note's at every instant. */
    public static float[] tone(Note note, Timbre timbre, int rateHz) {
        double[] wave = sum(note, note.phaseTurns(rateHz), timbre, rateHz);
        double[] level = note.level().sampled(note.seconds(), rateHz);
        float[] samples = new float[wave.length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (wave[i] * level[i]);
        }
        return samples;
    }

    /** The wave at the given phases, before the note's level. */
    static double[] sum(Note note, double[] phaseTurns, Timbre timbre, int rateHz) {
        int step = rateHz / TIMBRE_RATE_HZ;
        double[] wave = new double[phaseTurns.length];
        Block block = new Block(step);
        Weights from = new Weights();
        Weights to = new Weights();
        from.read(note, timbre, 0, rateHz);
        for (int start = 0; start < wave.length; start += step) {
            int count = Math.min(step, wave.length - start);
            to.read(note, timbre, (start + step) / (double) rateHz, rateHz);
            block.start(phaseTurns, start, count);
            for (int harmonic = Math.max(from.count, to.count); harmonic > 0; harmonic--) {
                block.add(from, to, harmonic);
            }
            System.arraycopy(block.real, 0, wave, start, count);
            Weights spent = from;
            from = to;
            to = spent;
        }
        return wave;
    }

    /** A timbre at one moment, faded out below Nyquist. */
    private static final class Weights {
        final double[] cosines = new double[MOST_HARMONICS + 1];
        final double[] sines = new double[MOST_HARMONICS + 1];
        int count;

        void read(Note note, Timbre timbre, double seconds, int rateHz) {
            double f0Hz = note.f0Hz().at(seconds);
            Arrays.fill(cosines, 0, count + 1, 0);
            Arrays.fill(sines, 0, count + 1, 0);
            count = (int) Math.min(MOST_HARMONICS, FADE_TO_RATE * rateHz / f0Hz);
            timbre.fill(seconds, f0Hz, count, cosines, sines);
            while (count > 0 && cosines[count] == 0 && sines[count] == 0) {
                count--;
            }
            Contour fade = Contour.rise(FADE_TO_RATE * rateHz, FADE_FROM_RATE * rateHz);
            for (int harmonic = count; harmonic * f0Hz > FADE_FROM_RATE * rateHz; harmonic--) {
                cosines[harmonic] *= fade.at(harmonic * f0Hz);
                sines[harmonic] *= fade.at(harmonic * f0Hz);
            }
        }
    }

    /** Horner's rule in the unit phasor, from the top harmonic down, with samples innermost so that it vectorises. */
    private static final class Block {
        final double[] real;
        private final double[] imaginary;
        private final double[] cos;
        private final double[] sin;
        private final double[] part;

        Block(int size) {
            real = new double[size];
            imaginary = new double[size];
            cos = new double[size];
            sin = new double[size];
            part = new double[size];
            Arrays.setAll(part, i -> i / (double) size);
        }

        void start(double[] phaseTurns, int offset, int count) {
            Arrays.fill(real, 0);
            Arrays.fill(imaginary, 0);
            for (int i = 0; i < count; i++) {
                cos[i] = Turns.cos(phaseTurns[offset + i]);
                sin[i] = Turns.sin(phaseTurns[offset + i]);
            }
        }

        void add(Weights from, Weights to, int harmonic) {
            double cosine = from.cosines[harmonic];
            double sine = from.sines[harmonic];
            double cosineChange = to.cosines[harmonic] - cosine;
            double sineChange = to.sines[harmonic] - sine;
            for (int i = 0; i < real.length; i++) {
                double a = real[i] + (cosine + cosineChange * part[i]);
                double b = imaginary[i] - (sine + sineChange * part[i]);
                real[i] = a * cos[i] - b * sin[i];
                imaginary[i] = a * sin[i] + b * cos[i];
            }
        }
    }
}
