package org.pitchbench.reference.internal.condition;

import java.util.function.Supplier;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.GeneratedAudio;

/**
 * A sound to add to a recording. A recording pushes its samples, so what is added to it must give its own on demand.
 *
 * @param readers each starts at the first sample, and gives the same samples
 */
record Noise(int rateHz, long length, Supplier<Reader> readers) {
    interface Reader {
        /** Puts the next {@code count} samples, a block at most, at the start of {@code out}. */
        void read(float[] out, int count);
    }

    /** A sound from one of its samples on, repeated as often as it takes. */
    static Noise looped(float[] sound, int start, int rateHz, long length) {
        return new Noise(rateHz, length, () -> new Reader() {
            private int at = start;

            @Override
            public void read(float[] out, int count) {
                for (int done = 0; done < count; ) {
                    int size = Math.min(count - done, sound.length - at);
                    System.arraycopy(sound, at, out, done, size);
                    done += size;
                    at = (at + size) % sound.length;
                }
            }
        });
    }

    Reader open() {
        return readers.get();
    }

    /** A reader that adds to what the block holds. */
    Reader adder(double gain) {
        Reader reader = open();
        float[] own = new float[Streams.BLOCK_SAMPLES];
        return (out, count) -> {
            reader.read(own, count);
            for (int i = 0; i < count; i++) {
                out[i] += (float) (own[i] * gain);
            }
        };
    }

    Noise plus(Noise other, double gain) {
        return new Noise(rateHz, length, () -> {
            Reader first = open();
            Reader second = other.adder(gain);
            return (out, count) -> {
                first.read(out, count);
                second.read(out, count);
            };
        });
    }

    /** The same sound, computed once if it is short. */
    Noise kept() {
        return length > Streams.MOST_SAMPLES_KEPT ? this : looped(audio().samples(), 0, rateHz, length);
    }

    Audio audio() {
        return GeneratedAudio.of(rateHz, length, out -> {
            Reader reader = open();
            float[] block = new float[Streams.BLOCK_SAMPLES];
            for (long done = 0; done < length; done += block.length) {
                int count = (int) Math.min(block.length, length - done);
                reader.read(block, count);
                out.push(block, 0, count);
            }
        });
    }
}
