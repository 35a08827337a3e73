package org.pitchbench.reference.internal.egg;

import java.util.stream.DoubleStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.shared.audio.GeneratedAudio;
import org.pitchbench.engine.spi.Recording.Blocks;
import org.pitchbench.reference.internal.condition.Streams;
import org.pitchbench.reference.internal.condition.Windows;

/** The derivative of a laryngograph signal, in which each closure of the vocal folds is a sharp pulse. */
public final class Slope {
    static final int RATE_HZ = 16_000;

    /** The larynx's own movements, drift and rumble lie under this band, and little but noise above it. */
    private static final Band BAND = new Band(RATE_HZ, 150, 2_000, 4_000);

    static final double FRAME_SECONDS = 0.02;

    /** A frame's root mean square and skewness. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Frames(double[] levels, double[] skews) {
        public static double seconds(int frame) {
            return (frame + 0.5) * FRAME_SECONDS;
        }

        public double levelAt(double seconds) {
            return levels[Math.max(0, Math.min(levels.length - 1, (int) (seconds / FRAME_SECONDS)))];
        }
    }

    private Slope() {}

    /** Sample {@code n} is the slope half a sample before {@code n}. */
    public static Audio of(Audio egg) {
        long length = egg.sampleCount() * RATE_HZ / egg.sampleRateHz();
        return Streams.kept(GeneratedAudio.of(RATE_HZ, length, out -> {
            Differences differences = new Differences(length, out);
            FrontEnd front = new FrontEnd(egg.sampleRateHz(), BAND, differences);
            egg.replay(front);
            while (differences.left > 0) {
                front.pad();
            }
        }));
    }

    public static Frames frames(Audio slope) {
        DoubleStream.Builder levels = DoubleStream.builder();
        DoubleStream.Builder skews = DoubleStream.builder();
        Windows.over(slope, FRAME_SECONDS, 0, window -> {
            double squares = 0;
            double cubes = 0;
            for (int i = window.from(); i < window.to(); i++) {
                double sample = window.samples()[i];
                squares += sample * sample;
                cubes += sample * sample * sample;
            }
            double level = Math.sqrt(squares / (window.to() - window.from()));
            levels.add(level);
            skews.add(squares > 0 ? cubes / squares / level : 0);
        });
        return new Frames(levels.build().toArray(), skews.build().toArray());
    }

    private static final class Differences implements Blocks {
        private final Blocks out;
        private long left;
        private float last;

        Differences(long length, Blocks out) {
            this.left = length;
            this.out = out;
        }

        @Override
        public void push(float[] samples, int offset, int count) {
            float[] block = new float[(int) Math.min(count, left)];
            for (int i = 0; i < block.length; i++) {
                block[i] = samples[offset + i] - last;
                last = samples[offset + i];
            }
            left -= block.length;
            out.push(block, 0, block.length);
        }
    }
}
