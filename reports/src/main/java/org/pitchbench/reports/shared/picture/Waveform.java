package org.pitchbench.reports.shared.picture;

import java.util.Arrays;
import org.pitchbench.engine.Audio;
import org.pitchbench.reports.shared.data.Series;

/** Takes what a picture needs from a recording of any length, without holding it whole. */
public final class Waveform {
    @FunctionalInterface
    private interface Samples {
        void take(long index, float value);
    }

    private Waveform() {}

    /** Up to {@code count} samples, fewer where the recording ends first. */
    public static float[] cut(Audio audio, long first, int count) {
        float[] cut = new float[(int) Math.max(0, Math.min(count, audio.sampleCount() - first))];
        forEach(audio, (index, value) -> {
            if (index >= first && index - first < cut.length) {
                cut[(int) (index - first)] = value;
            }
        });
        return cut;
    }

    /** A line against seconds through the lowest and the highest sample of each of up to {@code columns} stretches. */
    static Series outline(Audio audio, long first, long count, int columns) {
        int used = (int) Math.min(columns, count);
        double[] seconds = new double[2 * used];
        double[] values = new double[2 * used];
        Arrays.setAll(seconds, i -> (first + Math.floorDiv(i, 2) * (double) count / used) / audio.sampleRateHz());
        Arrays.fill(values, Double.NaN);
        forEach(audio, (index, value) -> {
            if (index >= first && index - first < count) {
                int low = 2 * (int) ((index - first) * used / count);
                values[low] = values[low] < value ? values[low] : value;
                values[low + 1] = values[low + 1] > value ? values[low + 1] : value;
            }
        });
        return Series.of("waveform", Series.Style.LINE, seconds, values);
    }

    private static void forEach(Audio audio, Samples samples) {
        long[] next = {0};
        audio.replay((block, offset, length) -> {
            for (int i = 0; i < length; i++) {
                samples.take(next[0]++, block[offset + i]);
            }
        });
    }
}
