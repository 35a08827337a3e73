package org.pitchbench.engine.internal.method.boersma;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.spi.Setup;

/**
 * Runs an analysis at twice the rate. Each block's spectrum is tapered to zero at the Nyquist frequency, and inverted
 * at twice the length. Blocks overlap, and only their middles are kept, where the taper's ringing has not wrapped round.
 */
public final class SoftUpsampling implements Analysis {
    private static final int BLOCK = 1024;
    private static final int MARGIN = 256;
    private static final int KEPT = BLOCK - 2 * MARGIN;
    private static final double TAPERED_SHARE = 0.05;

    private final RealFft forward = new RealFft(BLOCK);
    private final RealFft inverse = new RealFft(2 * BLOCK);
    private final float[] input = new float[BLOCK];
    private final float[] spectrum = new float[2 * BLOCK];
    private final int rateHz;
    private final Analysis next;
    private int filled = MARGIN;

    /** Starts the analysis that {@code start} makes from a setup with the doubled rate. */
    public SoftUpsampling(Setup setup, Function<Setup, Analysis> start) {
        this.rateHz = setup.sampleRateHz();
        this.next = start.apply(new Doubled(setup));
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, BLOCK - filled);
            System.arraycopy(samples, offset + done, input, filled, taken);
            filled += taken;
            done += taken;
            if (filled == BLOCK) {
                convert();
            }
        }
    }

    @Override
    public void finish() {
        while (filled > MARGIN) {
            Arrays.fill(input, filled, BLOCK, 0);
            convert();
        }
        next.finish();
    }

    @Override
    public double delaySeconds() {
        return (KEPT + MARGIN) / (double) rateHz + next.delaySeconds();
    }

    private void convert() {
        System.arraycopy(input, 0, spectrum, 0, BLOCK);
        Arrays.fill(spectrum, BLOCK, spectrum.length, 0);
        forward.forward(spectrum);
        spectrum[1] = 0;
        for (int i = 0; i < BLOCK; i++) {
            int bin = i / 2;
            spectrum[i] *= (float) (2 * Math.min(1, (1 - 2.0 * bin / BLOCK) / TAPERED_SHARE));
        }
        inverse.inverse(spectrum);
        next.push(spectrum, 2 * MARGIN, 2 * Math.min(KEPT, filled - MARGIN));
        System.arraycopy(input, KEPT, input, 0, BLOCK - KEPT);
        filled -= KEPT;
    }

    /** The recording stays at its own rate, so it serves for its peak alone. */
    private record Doubled(Setup original) implements Setup {
        @Override
        public int sampleRateHz() {
            return 2 * original.sampleRateHz();
        }

        @Override
        public long frameCount(long sampleCount) {
            return original.frameCount(sampleCount / 2);
        }

        @Override
        public double minHz() {
            return original.minHz();
        }

        @Override
        public double maxHz() {
            return original.maxHz();
        }

        @Override
        public double hopSeconds() {
            return original.hopSeconds();
        }

        @Override
        public int threads() {
            return original.threads();
        }

        @Override
        public boolean isLive() {
            return original.isLive();
        }

        @Override
        public Arguments arguments() {
            return original.arguments();
        }

        @Override
        public Optional<Recording> recording() {
            return original.recording();
        }

        @Override
        public Probe probe() {
            return original.probe();
        }
    }
}
