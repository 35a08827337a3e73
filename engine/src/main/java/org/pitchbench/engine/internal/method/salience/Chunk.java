package org.pitchbench.engine.internal.method.salience;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** Five seconds of a recording's steps, with the samples that they read. */
final class Chunk {
    static final Framing FRAMING = Framing.CENTRED;

    static final int STEPS = 256;

    /** Making a chunk costs a tenth as much as analysing it, so enough for one long recording are kept. */
    private static final BlockingQueue<Chunk> SPARE = new ArrayBlockingQueue<>(32);

    /** Some of its steps, for one thread. */
    record Part(Chunk chunk, int from, int to) {}

    final float[] samples = new float[samplesFor(STEPS)];
    final Step[] steps = new Step[STEPS];
    final float[] leastAmplitudes = new float[STEPS];

    /** From the first step that leads in. */
    final boolean[] isFaint = new boolean[FRAMING.leadSteps() + STEPS + FRAMING.waitSteps()];

    long firstStep;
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
