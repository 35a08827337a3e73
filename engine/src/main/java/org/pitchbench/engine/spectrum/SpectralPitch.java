package org.pitchbench.engine.spectrum;

/** A maximum of a spectrum over frequency, refined between channels. Immutable. */
public final class SpectralPitch {
    private final double frequencyHz;
    private final double levelDb;
    private final long line;

    SpectralPitch(double frequencyHz, double levelDb, long line) {
        this.frequencyHz = frequencyHz;
        this.levelDb = levelDb;
        this.line = line;
    }

    /** Where the maximum lies. */
    public double frequencyHz() {
        return frequencyHz;
    }

    /** Its level, on the scale of {@link Spectrum#levelDb}. */
    public double levelDb() {
        return levelDb;
    }

    /**
     * The line through time that it belongs to. It keeps the number of the previous spectrum's maximum when the two are
     * each other's nearest and within a quarter of a Bark. A line that has ended never returns.
     */
    public long line() {
        return line;
    }

    @Override
    public String toString() {
        return frequencyHz + " Hz at " + levelDb + " dB, line " + line;
    }
}
