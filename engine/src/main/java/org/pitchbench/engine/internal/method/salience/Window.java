package org.pitchbench.engine.internal.method.salience;

import java.util.List;

/**
 * A Hann window, and where its two curves are read for each pitch. Lengths are in samples at 8 kHz.
 *
 * @param centre how far its centre lies after the step's time
 * @param harmonics the multiples of the pitch at which the spectrum is read
 * @param correlationTopHz the top of the band whose autocorrelation is taken
 * @param periods the multiples of the period at which the autocorrelation is read
 */
record Window(
        String name,
        int length,
        int centre,
        int fftSize,
        List<Double> harmonics,
        int correlationTopHz,
        List<Double> periods) {
    static final int RATE_HZ = 8000;
    static final int STEP_SAMPLES = 160;
    static final int ROWS_PER_STEP = 2;

    static final Window SHORT = new Window("32ms", 256, 0, 512, List.of(1., 1.5, 2., 3.), 3000, List.of(0.5, 1., 2.));
    static final Window NEXT = new Window("32ms-next", 256, 80, 512, SHORT.harmonics, 3000, SHORT.periods);
    static final Window MIDDLE = new Window(
            "64ms",
            512,
            0,
            512,
            List.of(0.5, 1., 1.5, 2., 2.5, 3., 3.5, 4., 5., 6., 7., 8.),
            3000,
            List.of(0.5, 1., 2., 3.));

    /** It ends with the 64 ms window, so that it adds nothing to a stream's delay. */
    static final Window LONG =
            new Window("128ms", 1024, -256, 1024, List.of(0.5, 1., 1.5, 2., 3., 4., 5.), 1000, List.of(0.5, 1.));

    static final List<Window> ALL = List.of(SHORT, NEXT, MIDDLE, LONG);

    /** How many samples before and after a step's time the windows cover. */
    static final int BEHIND = 768;

    static final int AHEAD = 256;

    /** How many of the FFT's bins are read: those up to 3,750 Hz. */
    int bins() {
        return fftSize * 15 / 32;
    }

    /** Where it starts among the samples that the windows cover. */
    int start() {
        return BEHIND + centre - length / 2;
    }
}
