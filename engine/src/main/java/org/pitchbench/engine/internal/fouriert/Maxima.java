package org.pitchbench.engine.internal.fouriert;

/** The maxima of a power spectrum, refined between channels, in rising frequency. Reused from one spectrum to the next. */
public final class Maxima {
    private final double[] channelHz;
    private final double[] bandwidthsHz;
    private final int[] channels;
    private final double[] hz;
    private final double[] powers;
    private int count;

    public Maxima(double[] channelHz, double[] bandwidthsHz) {
        this.channelHz = channelHz;
        this.bandwidthsHz = bandwidthsHz;
        channels = new int[channelHz.length / 2];
        hz = new double[channels.length];
        powers = new double[channels.length];
    }

    public void find(double[] power) {
        count = 0;
        for (int channel = 1; channel < channelHz.length - 1; channel++) {
            double here = power[channel];
            if (here > power[channel - 1] && here >= power[channel + 1] && here > FilterBank.SILENT_POWER) {
                refine(channel, here / power[channel - 1] - 1, here / power[channel + 1] - 1, here);
            }
        }
    }

    /** Around a steady tone the reciprocal of the power is a parabola, so that is what is fitted. */
    private void refine(int channel, double riseBelow, double riseAbove, double power) {
        double below = channelHz[channel] - channelHz[channel - 1];
        double above = channelHz[channel + 1] - channelHz[channel];
        double curvature = (riseBelow / below + riseAbove / above) / (below + above);
        boolean fits = curvature > 0 && Double.isFinite(curvature);
        double shiftHz = fits ? (above - riseAbove / above / curvature) / 2 : 0;
        double halfWidths = 2 * shiftHz / bandwidthsHz[channel];
        // No peak is sharper than a steady tone's, whatever a dip beside it suggests.
        double steepest = 1 / (1 + halfWidths * halfWidths);
        channels[count] = channel;
        hz[count] = channelHz[channel] + shiftHz;
        powers[count++] = fits ? power / Math.max(steepest, 1 - curvature * shiftHz * shiftHz) : power;
    }

    public int count() {
        return count;
    }

    public int channel(int index) {
        return channels[index];
    }

    public double hz(int index) {
        return hz[index];
    }

    public double power(int index) {
        return powers[index];
    }
}
