package org.pitchbench.engine.internal.decode;

import java.util.Arrays;

/**
 * Chooses how to mix a recording's channels so that no voice is lost: a silent channel is left out, and one that
 * opposes the channels before it is inverted. Of two that are out of time, the louder stands alone. It also meters
 * the plain mean, which is nearly always the choice.
 */
final class ChannelSurvey implements Source.Frames {
    /** Unrelated channels correlate a little either way by chance, and stay as they are. */
    private static final double OPPOSED_CORRELATION = -0.1;

    private final double[] sums;
    private final double[][] products;
    private final float[] evenWeights;
    private final PeakMeter evenPeak = new PeakMeter();
    private final Mixer evenMix;
    private final ChannelDelay delay;
    private long frameCount;

    ChannelSurvey(int channelCount, int sampleRateHz) {
        delay = new ChannelDelay(sampleRateHz);
        sums = new double[channelCount];
        products = new double[channelCount][channelCount];
        evenWeights = new float[channelCount];
        Arrays.fill(evenWeights, 1f / channelCount);
        evenMix = new Mixer(evenWeights, evenPeak);
    }

    @Override
    public void push(float[][] channels, int count) {
        for (int a = 0; a < channels.length; a++) {
            for (int b = 0; b <= a; b++) {
                accumulate(channels, a, b, count);
            }
        }
        if (channels.length == 2) {
            delay.push(channels[0], channels[1], count);
        }
        frameCount += count;
        evenMix.push(channels, count);
    }

    private void accumulate(float[][] channels, int a, int b, int count) {
        float[] first = channels[a];
        float[] second = channels[b];
        double sum = 0;
        double product = 0;
        for (int i = 0; i < count; i++) {
            double sample = first[i];
            sum += sample;
            product += sample * second[i];
        }
        products[a][b] += product;
        if (a == b) {
            sums[a] += sum;
        }
    }

    float[] weights() {
        float[] weights = new float[sums.length];
        if (delay.isFound()) {
            weights[covariance(1, 1) > covariance(0, 0) ? 1 : 0] = 1;
            return weights;
        }
        int heard = 0;
        double mixEnergy = 0;
        for (int a = 0; a < weights.length; a++) {
            if (products[a][a] > 0) {
                double withMix = 0;
                for (int b = 0; b < a; b++) {
                    withMix += weights[b] * covariance(a, b);
                }
                weights[a] = withMix < OPPOSED_CORRELATION * Math.sqrt(mixEnergy * covariance(a, a)) ? -1 : 1;
                mixEnergy += covariance(a, a) + 2 * weights[a] * withMix;
                heard++;
            }
        }
        for (int a = 0; a < weights.length; a++) {
            weights[a] /= Math.max(1, heard);
        }
        return weights;
    }

    /** The peak of the mix by these weights, or NaN if that takes another pass. */
    double peakOf(float[] weights) {
        return Arrays.equals(weights, evenWeights) ? evenPeak.peak() : Double.NaN;
    }

    private double covariance(int a, int b) {
        return products[a][b] - sums[a] * sums[b] / frameCount;
    }
}
