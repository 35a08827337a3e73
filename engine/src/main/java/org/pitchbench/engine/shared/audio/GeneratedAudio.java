package org.pitchbench.engine.shared.audio;

import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.internal.decode.ComputedSignal;
import org.pitchbench.engine.spi.Recording;

/** Audio that a function computes anew for each pass. */
public final class GeneratedAudio implements Recording {
    private final Consumer<Blocks> replay;
    private double peak = Double.NaN;

    private GeneratedAudio(Consumer<Blocks> replay) {
        this.replay = replay;
    }

    /** {@code replay} pushes every sample from the first, on any thread. The peak costs one pass, and is kept. */
    public static Audio of(int sampleRateHz, long sampleCount, Consumer<Blocks> replay) {
        return Audio.of(new GeneratedAudio(replay), sampleCount, sampleRateHz);
    }

    @Override
    public synchronized double peak() {
        if (Double.isNaN(peak)) {
            peak = ComputedSignal.peakOf(replay);
        }
        return peak;
    }

    @Override
    public void replay(Blocks blocks) {
        replay.accept(blocks);
    }
}
