package org.pitchbench.engine.dsp;

/** A view of the signal around one frame's time. It is valid during one call, and is not to be written to. */
public final class Frame {
    private final float[] samples;
    private int centre;
    private long index;
    private double signalPeak;

    Frame(float[] samples) {
        this.samples = samples;
    }

    Frame moveTo(long newIndex, int newCentre, double newSignalPeak) {
        index = newIndex;
        centre = newCentre;
        signalPeak = newSignalPeak;
        return this;
    }

    /** The signal, valid for the method's reach on both sides of {@link #centre}. */
    public float[] samples() {
        return samples;
    }

    /** The place in {@link #samples} nearest to the frame's time. */
    public int centre() {
        return centre;
    }

    /** The frame's number. Its time is this many hops. */
    public long index() {
        return index;
    }

    /** The recording's peak if the method declares that statistic; else the peak up to the end of this frame. */
    public double signalPeak() {
        return signalPeak;
    }

    /** The RMS about the mean of the samples within {@code halfWidth} of the centre, as a share of the signal's peak. */
    public double relativeLevel(int halfWidth) {
        double origin = samples[centre];
        double sum = 0;
        double squares = 0;
        // Taking a sample from each side halves the chains of dependent additions, which bound the loop.
        for (int i = 0; i < halfWidth; i++) {
            double before = samples[centre - halfWidth + i] - origin;
            double after = samples[centre + 1 + i] - origin;
            sum += before + after;
            squares += before * before + after * after;
        }
        int count = 2 * halfWidth + 1;
        return signalPeak > 0 ? Math.sqrt(Math.max(0, squares - sum * sum / count) / count) / signalPeak : 0;
    }
}
