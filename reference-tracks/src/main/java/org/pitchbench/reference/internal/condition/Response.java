package org.pitchbench.reference.internal.condition;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spi.Recording.Blocks;

/** An impulse response. Filtering by it keeps a signal's length and its place in time. Immutable. */
final class Response {
    private final float[] taps;
    private final int origin;

    /** @param origin the tap that stands for no delay */
    Response(float[] taps, int origin) {
        this.taps = taps;
        this.origin = origin;
    }

    float[] apply(float[] samples) {
        FloatBuffer out = FloatBuffer.allocate(samples.length);
        new Convolver(taps, origin, samples.length, out::put).push(samples, 0, samples.length);
        return out.array();
    }

    Audio apply(Audio audio) {
        long length = audio.sampleCount();
        return Streams.through(audio, out -> new Convolver(taps, origin, length, out));
    }

    Noise apply(Noise noise) {
        return new Noise(noise.rateHz(), noise.length(), () -> new Filtered(noise)).kept();
    }

    /** Feeds the convolver until it has given what is asked for. */
    private final class Filtered implements Noise.Reader, Blocks {
        private final Noise.Reader source;
        private final Convolver convolver;
        private final float[] input = new float[Streams.BLOCK_SAMPLES];
        private long unread;
        private float[] ready = {};
        private int from;
        private int to;

        Filtered(Noise noise) {
            source = noise.open();
            unread = noise.length();
            convolver = new Convolver(taps, origin, unread, this);
        }

        @Override
        public void read(float[] out, int count) {
            while (to - from < count) {
                int size = (int) Math.min(unread, input.length);
                if (size == 0) {
                    throw new IllegalStateException("read past the end of a noise");
                }
                unread -= size;
                source.read(input, size);
                convolver.push(input, 0, size);
            }
            System.arraycopy(ready, from, out, 0, count);
            from += count;
        }

        @Override
        public void push(float[] samples, int offset, int count) {
            int left = to - from;
            ready = Arrays.copyOfRange(ready, from, to + count);
            System.arraycopy(samples, offset, ready, left, count);
            from = 0;
            to = left + count;
        }
    }
}
