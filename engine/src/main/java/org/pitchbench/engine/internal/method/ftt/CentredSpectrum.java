package org.pitchbench.engine.internal.method.ftt;

import java.util.Arrays;
import org.pitchbench.engine.internal.fouriert.Bark;
import org.pitchbench.engine.internal.fouriert.FilterBank;
import org.pitchbench.engine.internal.fouriert.Maxima;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * The Fourier-t power that describes one moment. Each channel looks only backward, so its power is averaged around a
 * later time, by its own delay. The bank starts afresh for each moment, which lets threads share a signal.
 */
public final class CentredSpectrum {
    /** How far a maximum trails a gliding partial, in time constants: measured, at three channels a bandwidth. */
    private static final double DELAY = 1.5;

    /** Where a second reading is placed, which shows how fast the pitch glides. */
    private static final double EARLIER_DELAY = 0.75;

    private static final double CHANNELS_PER_BANDWIDTH = 3;

    /** With the delay on top, what the bank has missed by starting late is 35 dB down or more. */
    private static final double WARM_UP = 3.5;

    private static final double STEP_SECONDS = 0.001;

    private final double[] frequenciesHz;
    private final double[] bandwidthsHz;
    private final FilterBank bank;
    private final int step;
    private final int warmUp;
    private final int stepsBefore;
    private final double[][] weightsByStep;
    private final double[][] earlierWeightsByStep;
    private final double[] earlier;
    private final double[] power;
    private final double[] mean;

    /**
     * Lays out the channels.
     *
     * @param bandwidth as a share of the critical band
     * @param averageSeconds the length of the Hann window over which the power is averaged
     */
    public CentredSpectrum(double lowHz, double highHz, double bandwidth, double averageSeconds, int rateHz) {
        frequenciesHz = Bark.gridHz(lowHz, highHz, CHANNELS_PER_BANDWIDTH / bandwidth);
        bandwidthsHz = Arrays.stream(frequenciesHz)
                .map(hz -> bandwidth * Bark.criticalBandHz(hz))
                .toArray();
        bank = new FilterBank(Kernels.create(), frequenciesHz, bandwidthsHz, rateHz);
        step = (int) Math.round(STEP_SECONDS * rateHz);
        warmUp = (int) (WARM_UP * timeConstantSeconds(0) * rateHz);
        double stepSeconds = step / (double) rateHz;
        stepsBefore = (int) Math.ceil(averageSeconds / 2 / stepSeconds);
        int steps = 2 * stepsBefore + (int) (DELAY * timeConstantSeconds(0) / stepSeconds);
        weightsByStep = weights(steps, stepSeconds, DELAY, averageSeconds);
        earlierWeightsByStep = weights(steps, stepSeconds, EARLIER_DELAY, averageSeconds);
        power = new double[frequenciesHz.length];
        mean = new double[frequenciesHz.length];
        earlier = new double[frequenciesHz.length];
    }

    private double[][] weights(int steps, double stepSeconds, double delay, double averageSeconds) {
        double[][] weights = new double[steps][frequenciesHz.length];
        for (int i = 0; i < steps; i++) {
            double seconds = (i + 1 - stepsBefore) * stepSeconds;
            Arrays.setAll(weights[i], channel -> {
                double turns = (seconds - delay * timeConstantSeconds(channel)) / averageSeconds;
                return Math.abs(turns) < 0.5
                        ? (1 + StrictMath.cos(2 * Math.PI * turns)) * stepSeconds / averageSeconds
                        : 0;
            });
        }
        return weights;
    }

    private double timeConstantSeconds(int channel) {
        return 1 / (Math.PI * bandwidthsHz[channel]);
    }

    /** How many samples it reads on each side of a moment, at most. It reads further back than ahead. */
    public int reach() {
        return warmUp + stepsBefore * step;
    }

    /** Each channel's power at a sample. The array is reused. */
    public double[] at(float[] samples, int centre) {
        int next = centre + 1 - stepsBefore * step;
        bank.reset();
        bank.push(samples, next - warmUp, warmUp);
        Arrays.fill(mean, 0);
        Arrays.fill(earlier, 0);
        for (int i = 0; i < weightsByStep.length; i++) {
            bank.push(samples, next, step);
            next += step;
            bank.power(power);
            double[] weights = weightsByStep[i];
            double[] earlierWeights = earlierWeightsByStep[i];
            for (int channel = 0; channel < mean.length; channel++) {
                mean[channel] += weights[channel] * power[channel];
                earlier[channel] += earlierWeights[channel] * power[channel];
            }
        }
        return mean;
    }

    /** The last moment's power with half the compensation for delay. The array is reused. */
    public double[] earlier() {
        return earlier;
    }

    /** Not a copy. */
    public double[] frequenciesHz() {
        return frequenciesHz;
    }

    public Maxima newMaxima() {
        return new Maxima(frequenciesHz, bandwidthsHz);
    }
}
