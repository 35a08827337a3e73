package org.pitchbench.engine.internal.fouriert;

import java.util.Arrays;

/** Drives a filter bank, and hands over its power at every step, smoothed if asked. It allocates nothing. */
public final class ReadOut {
    /** Takes the power after the sample nearest to {@code index} steps. The array is reused. */
    @FunctionalInterface
    public interface Sink {
        void power(long index, double[] power);
    }

    /** The smoother follows the power this often, by the trapezoid rule: at every sample it would cost ten times more. */
    private static final double SMOOTHER_RATE_HZ = 4_000;

    private final FilterBank bank;
    private final double stepSamples;
    private final Sink sink;
    private final boolean smooths;
    private final int longestGap;
    private final double[] keptAfterGap;
    private final double[] smoothed;
    private double[] power;
    private double[] earlierPower;
    private long pushed;
    private long lastStop;
    private long index;

    /** The step is one sample or more. A smoothing time constant of 0 leaves the power raw. */
    public ReadOut(FilterBank bank, double rateHz, double stepSeconds, double smoothingSeconds, Sink sink) {
        this.bank = bank;
        this.stepSamples = stepSeconds * rateHz;
        this.sink = sink;
        smooths = smoothingSeconds > 0;
        longestGap = smooths ? (int) Math.max(1, Math.min(1 / SMOOTHER_RATE_HZ, smoothingSeconds / 8) * rateHz) : 0;
        keptAfterGap = new double[longestGap + 1];
        Arrays.setAll(keptAfterGap, gap -> StrictMath.exp(-gap / (smoothingSeconds * rateHz)));
        smoothed = new double[bank.channels()];
        power = new double[bank.channels()];
        earlierPower = new double[bank.channels()];
    }

    public void push(float[] samples, int offset, int count) {
        for (int done = 0; done < count; ) {
            long readAt = Math.max(lastStop, Math.round(index * stepSamples)) + 1;
            long stop = smooths ? Math.min(readAt, lastStop + longestGap) : readAt;
            int size = (int) Math.min(count - done, stop - pushed);
            bank.push(samples, offset + done, size);
            done += size;
            pushed += size;
            if (pushed == stop) {
                bank.power(power);
                if (smooths) {
                    smooth(keptAfterGap[(int) (stop - lastStop)]);
                }
                lastStop = stop;
                if (stop == readAt) {
                    sink.power(index++, smooths ? smoothed : power);
                }
            }
        }
    }

    private void smooth(double kept) {
        double[] now = power;
        double[] before = earlierPower;
        double share = (1 - kept) / 2;
        for (int channel = 0; channel < smoothed.length; channel++) {
            smoothed[channel] = kept * smoothed[channel] + share * (now[channel] + before[channel]);
        }
        earlierPower = now;
        power = before;
    }
}
