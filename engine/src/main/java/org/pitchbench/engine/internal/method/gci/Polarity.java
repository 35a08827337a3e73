package org.pitchbench.engine.internal.method.gci;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.spi.Recording.Blocks;
import org.pitchbench.engine.spi.Setup;

/** Which way a residual's pulses point: they give it its skew, while noise has none. */
final class Polarity implements Blocks {
    private final boolean running;
    private double cubes;

    private Polarity(boolean running, double cubes) {
        this.running = running;
        this.cubes = cubes;
    }

    /**
     * A recording's polarity from a first pass, or a stream's from what has come so far.
     *
     * @param given −1 or 1 if the direction of the pulses is known, else 0
     */
    static Polarity of(Setup setup, Band band, int given) {
        if (given != 0 || setup.recording().isEmpty()) {
            return new Polarity(given == 0, given);
        }
        Polarity whole = new Polarity(true, 0);
        setup.recording().get().replay(new FrontEnd(setup.sampleRateHz(), band, new Residual(band, whole)));
        return new Polarity(false, whole.cubes);
    }

    @Override
    public void push(float[] residual, int offset, int count) {
        for (int i = offset; running && i < offset + count; i++) {
            cubes += (double) residual[i] * residual[i] * residual[i];
        }
    }

    /** −1 for the usual polarity, in which a closure is a negative peak. */
    float direction() {
        return cubes > 0 ? 1 : -1;
    }
}
