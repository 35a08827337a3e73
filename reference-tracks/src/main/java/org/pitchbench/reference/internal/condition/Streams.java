package org.pitchbench.reference.internal.condition;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.GeneratedAudio;
import org.pitchbench.engine.spi.Recording.Blocks;

/**
 * Derives one recording from another. A short result is computed once and kept. A long one is computed again on each
 * pass, in fixed memory, and has the same samples as if it were kept.
 */
public final class Streams {
    static final int BLOCK_SAMPLES = 4096;

    /** 4 MB. A scene holds several signals of this length at once, on each thread. */
    static final long MOST_SAMPLES_KEPT = 1 << 20;

    /** Changes the first {@code count} samples of a block in place. */
    private interface Edit {
        void apply(float[] block, int count);
    }

    private Streams() {}

    public static Audio kept(Audio audio) {
        return audio.sampleCount() > MOST_SAMPLES_KEPT ? audio : Audio.of(audio.samples(), audio.sampleRateHz());
    }

    /** @param stage makes, for one pass, a filter that gives as many samples as it takes */
    static Audio through(Audio audio, UnaryOperator<Blocks> stage) {
        return kept(
                GeneratedAudio.of(audio.sampleRateHz(), audio.sampleCount(), out -> audio.replay(stage.apply(out))));
    }

    public static Audio map(Audio audio, DoubleUnaryOperator change) {
        return through(
                audio,
                out -> editing(out, (block, count) -> {
                    for (int i = 0; i < count; i++) {
                        block[i] = (float) change.applyAsDouble(block[i]);
                    }
                }));
    }

    static Audio plus(Audio audio, Noise noise, double gain) {
        return through(audio, out -> editing(out, noise.adder(gain)::read));
    }

    private static Blocks editing(Blocks out, Edit edit) {
        float[] block = new float[BLOCK_SAMPLES];
        return (samples, offset, count) -> {
            for (int done = 0; done < count; done += block.length) {
                int size = Math.min(block.length, count - done);
                System.arraycopy(samples, offset + done, block, 0, size);
                edit.apply(block, size);
                out.push(block, 0, size);
            }
        };
    }
}
