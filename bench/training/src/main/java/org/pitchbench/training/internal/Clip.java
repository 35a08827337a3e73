package org.pitchbench.training.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Recording;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.reference.shared.made.Augmentation;

/** A few seconds to learn from, with the truth at each frame and the range to search. It is its own setup. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Clip(float[] samples, double[] truthCents, double minHz, double maxHz) implements Setup {
    static final int RATE_HZ = Augmentation.RATE_HZ;
    static final double HOP_SECONDS = 0.01;

    /** The truth of a frame that the reference does not vouch for. */
    static final double UNKNOWN = Double.NEGATIVE_INFINITY;

    private static final Arguments NO_ARGUMENTS = Arguments.parse("fused", List.of(), Map.of());

    void playTo(Analysis analysis) {
        analysis.push(samples, 0, samples.length);
        analysis.finish();
    }

    /** A frame's pitch in cents; NaN where it is unvoiced, or {@link #UNKNOWN}. */
    double truthCents(int frame) {
        return frame < truthCents.length ? truthCents[frame] : UNKNOWN;
    }

    @Override
    public int sampleRateHz() {
        return RATE_HZ;
    }

    @Override
    public double hopSeconds() {
        return HOP_SECONDS;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public boolean isLive() {
        return false;
    }

    @Override
    public Arguments arguments() {
        return NO_ARGUMENTS;
    }

    @Override
    public Optional<Recording> recording() {
        return Optional.empty();
    }

    @Override
    public Probe probe() {
        return Probe.NONE;
    }
}
