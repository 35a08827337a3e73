package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Candidates.COUNT;

/** All that is known of one step, which each stage adds to. A reusable holder. */
final class Step {
    static final int NOT_OFFERED = -1;

    long index;

    /** The natural logarithm of the band's amplitude. */
    double level;

    /** Whether the band holds more than what the filters left behind. The network hears any level alike. */
    boolean isAudible;

    /** On a stream: whether it is far under the recent peak. */
    boolean isFaint;

    /** Whether the network hears a pitch in it, and nothing near it is clearly louder. */
    boolean isMainSound;

    /** The classes to choose among, and their logits by row: −∞ if not offered, and last for "unvoiced". */
    final int[] classes;

    final float[][] logits;

    /** How many candidates it has: at least one. */
    int candidates;

    // By candidate. Positions and pitches are in semitones from the start of the axis.
    final int[] positions = new int[COUNT];
    final float[] pitches = new float[COUNT];
    final float[] probabilities = new float[COUNT];
    final double[] levels = new double[COUNT];
    final float[][] inputs = new float[COUNT][Candidates.OTHER_INPUTS + Plane.WIDTH];

    final float[] stepInputs = new float[Framing.SCORED_ROWS + Plane.WIDTH];

    /** The likeliest candidate, with its SNR and its power. */
    int best;

    float snr;
    double power;

    /** The filtered signal, and the place of the step's time in it. */
    float[] samples = {};

    int centre;

    Step(int classCount) {
        classes = new int[classCount];
        logits = new float[Framing.SCORED_ROWS][classCount + 1];
    }
}
