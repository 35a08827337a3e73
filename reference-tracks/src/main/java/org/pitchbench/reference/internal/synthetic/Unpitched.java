package org.pitchbench.reference.internal.synthetic;

import org.pitchbench.reference.shared.RandomSource;

/** A scene's sounds that have no pitch. Levels are against a note whose peak is 1. */
final class Unpitched {
    private final Take take;
    private final RandomSource random;

    Unpitched(Take take, RandomSource random) {
        this.take = take;
        this.random = random;
    }

    /** Anything from "sh" to "s", or a weak and flat "f". */
    void fricative(double startSeconds, double seconds, double peak) {
        Contour level = Contour.gate(seconds, seconds * random.between(0.2, 0.5), seconds * random.between(0.1, 0.5));
        band(startSeconds, seconds, random.logBetween(1_800, 7_000), random.logBetween(500, 4_000), level, peak);
    }

    /** A stop's release, a click, or a thump. */
    void burst(double startSeconds, double peak) {
        double seconds = random.between(0.006, 0.035);
        double hz = random.chance(0.25) ? random.logBetween(40, 300) : random.logBetween(500, 4_500);
        band(startSeconds, seconds, hz, hz * random.between(0.4, 1.5), Contour.gate(seconds, 0.001, seconds), peak);
    }

    /** Noise through the formants: an "h", a whisper, or a breath drawn. */
    void breath(double startSeconds, double seconds, Tract tract, double peak) {
        Tract open = tract.damped(random.between(1.5, 5), random.between(1, 2.5));
        double[] noise = noise(seconds, Contour.gate(seconds, seconds * 0.4, seconds * 0.3));
        take.addUnpitched(startSeconds, Take.toPeak(Voice.throughTract(noise, time -> open, take.rateHz()), peak));
    }

    void band(double startSeconds, double seconds, double hz, double bandwidthHz, Contour level, double peak) {
        double[] noise = noise(seconds, level);
        Resonator resonator = new Resonator();
        resonator.tune(hz, bandwidthHz, take.rateHz());
        float[] sound = new float[noise.length];
        for (int i = 1; i < sound.length; i++) {
            sound[i] = (float) resonator.next(noise[i] - noise[i - 1]);
        }
        take.addUnpitched(startSeconds, Take.toPeak(sound, peak));
    }

    private double[] noise(double seconds, Contour level) {
        double[] noise = level.sampled(seconds, take.rateHz());
        for (int i = 0; i < noise.length; i++) {
            noise[i] *= random.nextDouble() - 0.5;
        }
        return noise;
    }
}
