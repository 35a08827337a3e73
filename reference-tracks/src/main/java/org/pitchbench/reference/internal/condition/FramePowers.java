package org.pitchbench.reference.internal.condition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;

/** A signal's power without DC, in frames of 10 ms that are centred on the multiples of 10 ms. */
final class FramePowers {
    private static final int FRAMES_PER_SECOND = 100;

    /** A frame is active within 30 dB of the loud ones. Those are a percentile, so that one click cannot be them. */
    private static final double ACTIVE_SHARE = 1e-3;

    private static final double LOUD_PERCENTILE = 0.95;

    private final double[] powers;
    private final double frameSeconds;

    FramePowers(Audio audio) {
        int size = audio.sampleRateHz() / FRAMES_PER_SECOND;
        frameSeconds = size / (double) audio.sampleRateHz();
        double[] sums = new double[Math.toIntExact((audio.sampleCount() + size / 2 + size - 1) / size)];
        double mean = Levels.mean(audio::replay, audio.sampleCount(), sample -> sample);
        long[] at = {size / 2};
        audio.replay((samples, offset, count) -> {
            for (int i = offset; i < offset + count; i++) {
                sums[(int) (at[0]++ / size)] += (samples[i] - mean) * (samples[i] - mean) / size;
            }
        });
        for (int frame : IntStream.of(0, sums.length - 1).distinct().toArray()) {
            long held = Math.min(at[0], (frame + 1L) * size) - Math.max(size / 2, (long) frame * size);
            sums[frame] *= size / (double) Math.max(1, held);
        }
        powers = sums;
    }

    /** The mean over the frames that are not pauses. */
    double active() {
        double[] sorted = Arrays.stream(powers).sorted().toArray();
        double threshold = ACTIVE_SHARE * sorted[(int) (LOUD_PERCENTILE * sorted.length)];
        return Arrays.stream(powers)
                .filter(power -> power > threshold)
                .average()
                .orElse(0);
    }

    /** The mean over the frames nearest to a reference's voiced rows, or the active power if it has none. */
    double voiced(Track reference) {
        boolean[] isVoiced = new boolean[powers.length];
        double endSeconds = reference.size() == 0 ? -1 : reference.timeSeconds(reference.size() - 1) + frameSeconds;
        for (int frame = 0, row = 0; frame < powers.length && frame * frameSeconds < endSeconds; frame++) {
            double seconds = frame * frameSeconds;
            while (row + 1 < reference.size()
                    && reference.timeSeconds(row) + reference.timeSeconds(row + 1) < 2 * seconds) {
                row++;
            }
            isVoiced[frame] = reference.isVoiced(row);
        }
        return IntStream.range(0, powers.length)
                .filter(frame -> isVoiced[frame])
                .mapToDouble(frame -> powers[frame])
                .average()
                .orElseGet(this::active);
    }
}
