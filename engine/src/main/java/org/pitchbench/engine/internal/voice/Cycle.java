package org.pitchbench.engine.internal.voice;

/** One cycle of a voice, set against the next. {@link Cycles} reuses it. */
public final class Cycle {
    double startSeconds;
    double periodSeconds;

    /** Whether the next cycle was found. If not, the period is the track's, and there are no amplitudes. */
    boolean matched;

    /** Whether the last cycle was matched with this one. */
    boolean follows;

    double amplitude;
    double nextAmplitude;

    /** Of the power over the whole band. It is 1 or more, or NaN, if the two cycles are not alike at all. */
    double noiseShare;

    /** What noise adds to the variance of its time, in seconds squared. */
    double timeVariance;

    double amplitudeVariance;

    public double middleSeconds() {
        return startSeconds + periodSeconds / 2;
    }
}
