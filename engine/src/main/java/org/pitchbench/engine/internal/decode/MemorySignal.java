package org.pitchbench.engine.internal.decode;

import java.util.List;

/** Samples in an array, which is not copied. */
public final class MemorySignal implements Signal {
    private final float[] samples;
    private final int sampleRateHz;

    public MemorySignal(float[] samples, int sampleRateHz) {
        this.samples = samples;
        this.sampleRateHz = sampleRateHz;
        Refusals.requireFinite(name(), samples, samples.length, 0, sampleRateHz);
    }

    @Override
    public String name() {
        return "the audio";
    }

    @Override
    public int sampleRateHz() {
        return sampleRateHz;
    }

    @Override
    public long sampleCount() {
        return samples.length;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public double peak() {
        return ComputedSignal.peakOf(this::replay);
    }

    @Override
    public void replay(Blocks blocks) {
        blocks.push(samples, 0, samples.length);
    }
}
