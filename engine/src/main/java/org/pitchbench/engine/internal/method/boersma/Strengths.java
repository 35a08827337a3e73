package org.pitchbench.engine.internal.method.boersma;

import org.pitchbench.engine.dsp.Transitions;

/**
 * What a path gains from each candidate, and loses between them.
 *
 * @param neutralOctaves log2 of the F0 at which the octave term is 0
 */
public record Strengths(
        double voicing,
        double silence,
        double octave,
        double neutralOctaves,
        double octaveJump,
        double voicedUnvoiced) {
    private static final double STANDARD_HOP_SECONDS = 0.01;

    double voiced(double correlation, double octaves) {
        return correlation + octave * (octaves - neutralOctaves);
    }

    double unvoiced(double relativePeak) {
        return voicing + (silence > 0 ? Math.max(0, 2 - relativePeak / (silence / (1 + voicing))) : 0);
    }

    public Transitions transitions(double hopSeconds) {
        return Transitions.byDistance(perOctave(hopSeconds), perChange(hopSeconds));
    }

    double perOctave(double hopSeconds) {
        return octaveJump * STANDARD_HOP_SECONDS / hopSeconds;
    }

    double perChange(double hopSeconds) {
        return voicedUnvoiced * STANDARD_HOP_SECONDS / hopSeconds;
    }
}
