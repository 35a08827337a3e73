package org.pitchbench.engine.shared.lag;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.spi.Stage;

/** Puts a method's arrays on axes in milliseconds, for a probe. */
public record LagStages(int rateHz) {
    public Stage waveform(String title, float[] samples, int offset, int count) {
        double[] milliseconds = new double[count];
        Arrays.setAll(milliseconds, i -> lagMs(i - (count - 1) / 2.0));
        return new Stage(
                title,
                "time from the frame's centre (ms)",
                milliseconds,
                "amplitude",
                values(count, i -> samples[offset + i]));
    }

    public Stage overLags(String title, String yLabel, int lags, IntToDoubleFunction value) {
        return new Stage(title, "lag (ms)", values(lags, this::lagMs), yLabel, values(lags, value));
    }

    /** The lags in the range that pass a test, in milliseconds. */
    public List<Double> lagsMs(LagRange range, IntPredicate test) {
        return IntStream.rangeClosed(range.shortest(), range.longest())
                .filter(test)
                .mapToObj(this::lagMs)
                .toList();
    }

    public double lagMs(double lag) {
        return 1000 * lag / rateHz;
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
