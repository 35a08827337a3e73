package org.pitchbench.reference.shared.corpus;

import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Audio;
import org.pitchbench.reference.internal.condition.Levels;
import org.pitchbench.reference.internal.egg.Slope;

/** Tells a voice with its laryngograph from ordinary stereo, by the first seconds of the file. */
public final class EggChannel {
    private static final int SECONDS_HEARD = 10;

    /** Above this correlation the channels carry the same sound. */
    private static final double SAME_SOUND = 0.7;

    /** The two channels of one voice grow loud and soft together, which a voice and its accompaniment do not. */
    private static final double SAME_RHYTHM = 0.5;

    private static final double SHARP_SKEW = 1.3;
    private static final double SHARPER = 2;

    /** A poor signal has no sharp pulses, but is nearly all drift: so many times as much as the sound is. */
    private static final double MORE_DRIFT = 30;

    /** What sets a laryngograph apart: the skewness of its slope, and its power over its slope's. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Traits(double[] logLevels, double skew, double drift) {
        static Traits of(float[] samples, int rateHz) {
            Audio slope = Slope.of(Audio.of(samples, rateHz));
            Slope.Frames frames = Slope.frames(slope);
            double mean = Arrays.stream(frames.levels()).average().orElse(0);
            double skew = IntStream.range(0, frames.levels().length)
                    .filter(frame -> frames.levels()[frame] > mean)
                    .mapToDouble(frame -> frames.skews()[frame])
                    .average()
                    .orElse(0);
            return new Traits(
                    Arrays.stream(frames.levels())
                            .map(level -> Math.log(level + mean / 10))
                            .toArray(),
                    Math.abs(skew),
                    Levels.power(samples) / Levels.power(slope.samples()));
        }

        boolean isEggBeside(Traits sound) {
            return (skew > SHARP_SKEW && skew > SHARPER * sound.skew) || drift > MORE_DRIFT * sound.drift;
        }
    }

    /** Ends a pass early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private EggChannel() {}

    /** One channel of a file; or with none named, the microphone beside a laryngograph, and otherwise the mix. */
    public static Audio open(Path file, @Nullable Integer channelFrom1) {
        if (channelFrom1 != null) {
            return Audio.open(file, channelFrom1);
        }
        Audio mix = Audio.open(file);
        // A pipe cannot be read again, and a lossy file is decoded whole each time that it is opened.
        if (mix.fileChannelCount() != 2 || !Files.isRegularFile(file) || !Pairing.isLossless(file)) {
            return mix;
        }
        Audio first = Audio.open(file, 1);
        Audio second = Audio.open(file, 2);
        return switch (find(first, second)) {
            case 1 -> second;
            case 2 -> first;
            default -> mix;
        };
    }

    /** The laryngograph's channel, or 0. */
    private static int find(Audio first, Audio second) {
        float[] one = head(first);
        float[] two = head(second);
        if (!(Math.abs(correlation(one.length, i -> one[i], i -> two[i])) < SAME_SOUND)) {
            return 0;
        }
        Traits left = Traits.of(one, first.sampleRateHz());
        Traits right = Traits.of(two, first.sampleRateHz());
        if (!(correlation(left.logLevels().length, i -> left.logLevels()[i], i -> right.logLevels()[i])
                > SAME_RHYTHM)) {
            return 0;
        }
        return right.isEggBeside(left) ? 2 : left.isEggBeside(right) ? 1 : 0;
    }

    private static float[] head(Audio audio) {
        FloatBuffer head =
                FloatBuffer.allocate((int) Math.min(audio.sampleCount(), (long) SECONDS_HEARD * audio.sampleRateHz()));
        try {
            audio.replay((samples, offset, count) -> {
                if (!head.put(samples, offset, Math.min(count, head.remaining()))
                        .hasRemaining()) {
                    throw new Enough();
                }
            });
        } catch (Enough e) {
            // The rest of the file is not needed.
        }
        return head.array();
    }

    /** Pearson's; NaN if either is constant. */
    private static double correlation(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        double xMean = IntStream.range(0, count).mapToDouble(x).average().orElse(0);
        double yMean = IntStream.range(0, count).mapToDouble(y).average().orElse(0);
        double product = 0;
        double xSquares = 0;
        double ySquares = 0;
        for (int i = 0; i < count; i++) {
            double dx = x.applyAsDouble(i) - xMean;
            double dy = y.applyAsDouble(i) - yMean;
            product += dx * dy;
            xSquares += dx * dx;
            ySquares += dy * dy;
        }
        return product / Math.sqrt(xSquares * ySquares);
    }
}
