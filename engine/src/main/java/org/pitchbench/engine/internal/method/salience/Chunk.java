package org.pitchbench.engine.internal.method.salience;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Five seconds of a recording's steps, with the samples that they read: the work that one thread takes. */
final class Chunk {
    static final Framing FRAMING = Framing.CENTRED;

    /** With the steps that the network also reads on each side, these fill whole vectors. */
    static final int STEPS = 256 - FRAMING.leadSteps() - FRAMING.waitSteps();

    /** Making a chunk costs a tenth as much as analysing it, so enough for one long recording are kept. */
    private static final BlockingQueue<Chunk> SPARE = new ArrayBlockingQueue<>(32);

    final float[] samples = new float[samplesFor(STEPS)];
    final Step[] steps = new Step[STEPS];
    final float[] leastAmplitudes = new float[STEPS];
    int count;

    private Chunk() {
        for (int i = 0; i < STEPS; i++) {
            steps[i] = new Step(Candidates.CLASSES);
            steps[i].samples = samples;
            steps[i].centre = centre(i);
        }
    }

    static Chunk take() {
        Chunk spare = SPARE.poll();
        return spare == null ? new Chunk() : spare;
    }

    /** Nothing may use it afterwards. */
    void release() {
        boolean unused = SPARE.offer(this);
    }

    /** Where a step's time lies among the samples. */
    static int centre(int step) {
        return FRAMING.behind() + (FRAMING.leadSteps() + step) * FRAMING.stepSamples();
    }

    static int samplesFor(int steps) {
        return centre(steps + FRAMING.waitSteps() - 1) + FRAMING.ahead();
    }
}
