package org.pitchbench.reference.internal.synthetic;

/** A two-pole resonance with a gain of 1 at 0 Hz, which may be retuned as it runs. */
final class Resonator {
    private double feedback1;
    private double feedback2;
    private double gain;
    private double last;
    private double beforeLast;

    void tune(double hz, double bandwidthHz, int rateHz) {
        // A Padé form of exp(-x): exact enough for a bandwidth, and cheap enough for every millisecond.
        double x = Math.PI * bandwidthHz / rateHz;
        double radius = (12 - 6 * x + x * x) / (12 + 6 * x + x * x);
        feedback1 = 2 * radius * Turns.cos(Math.min(0.45, hz / rateHz));
        feedback2 = -radius * radius;
        gain = 1 - feedback1 - feedback2;
    }

    double next(double sample) {
        double out = gain * sample + feedback2 * beforeLast + feedback1 * last;
        beforeLast = last;
        last = out;
        return out;
    }
}
