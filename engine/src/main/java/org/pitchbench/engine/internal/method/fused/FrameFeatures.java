package org.pitchbench.engine.internal.method.fused;

/** What one frame says by itself: its levels, its spectrum, and a few candidates for F0. A reusable holder. */
public final class FrameFeatures {
    public static final int MOST_CANDIDATES = 5;
    public static final int FEATURES = 66;

    /** How many of the features, from the first, cost little enough to screen by. */
    public static final int SKETCH_FEATURES = 40;

    /** How many other readings of its F0 a candidate has. */
    static final int READINGS = 7;

    static final int BANDS = 5;

    static final double OCTAVES_FROM_HZ = 200;

    /** One candidate for F0. */
    public static final class Candidate {
        public final float[] features = new float[FEATURES];

        /** The other readings, in cents from {@link #hz}. */
        final float[] readingsCents = new float[READINGS];

        /** In samples, before the close look. */
        float proposedPeriod;

        double hz;
        float octave;
        float periodicity;

        /** Near 1, but 0 for a tone that repeats exactly for 50 ms, which needs no correction. */
        float unsteadiness;

        float score;
        float probability;

        public double hz() {
            return hz;
        }
    }

    Candidate[] candidates = new Candidate[MOST_CANDIDATES];
    final float[] bandsDb = new float[BANDS];

    /** The square root of each bin's amplitude, as a share of the highest, which is {@link #spectrumScale}. */
    float[] spectrum;

    float spectrumScale;
    int count;
    boolean empty = true;
    float levelDb;
    float voicing;

    FrameFeatures(Geometry geometry) {
        spectrum = new float[geometry.bins()];
        for (int i = 0; i < candidates.length; i++) {
            candidates[i] = new Candidate();
        }
    }

    public int count() {
        return count;
    }

    public Candidate candidate(int index) {
        return candidates[index];
    }

    /** Makes it a frame of digital silence. */
    void clear() {
        empty = true;
        count = 0;
        voicing = 0;
        spectrumScale = 0;
    }

    /** Drops the candidates that do not score over this, and keeps the order of the rest. */
    void keepOver(float leastScore) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            Candidate candidate = candidates[i];
            if (candidate.score > leastScore) {
                candidates[i] = candidates[kept];
                candidates[kept++] = candidate;
            }
        }
        count = kept;
    }

    /** The likeliest candidate; there must be one. */
    Candidate best() {
        Candidate best = candidates[0];
        for (int i = 1; i < count; i++) {
            best = candidates[i].probability > best.probability ? candidates[i] : best;
        }
        return best;
    }

    /** Takes all that another frame holds, and leaves it arrays to fill again. */
    void takeOver(FrameFeatures other) {
        count = other.count;
        empty = other.empty;
        levelDb = other.levelDb;
        voicing = other.voicing;
        spectrumScale = other.spectrumScale;
        System.arraycopy(other.bandsDb, 0, bandsDb, 0, BANDS);
        float[] spareSpectrum = spectrum;
        spectrum = other.spectrum;
        other.spectrum = spareSpectrum;
        Candidate[] spareCandidates = candidates;
        candidates = other.candidates;
        other.candidates = spareCandidates;
    }
}
