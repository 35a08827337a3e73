package org.pitchbench.engine.internal.method.gci;

/**
 * What a path through the lattice pays. Being in a state is charged by the time spent there, so that a path gains
 * nothing by skipping every other closure.
 *
 * @param periodicity the correlation at which a cycle costs what being unvoiced does, other things being equal
 * @param silenceDb the level under which being unvoiced gets cheaper
 * @param grade the worth of a closure's grade against the correlation
 * @param octave the cost of a period for each octave that it is longer
 * @param periodChange the cost of a change of period from one cycle to the next, for each octave
 * @param voicingChange the cost of a start or an end of voicing where the level is steady
 */
public record Costs(
        double periodicity, double silenceDb, double grade, double octave, double periodChange, double voicingChange) {
    /** The time for which a state's cost is stated. */
    static final double UNIT_SECONDS = 0.01;

    private static final double NEUTRAL_GRADE = 0.5;
    private static final double UNVOICED_GAIN_PER_DB = 0.03;
    private static final double VOICED_LOW_SHARE_DB = -1;
    private static final double ONSET_SHARE_PER_DB = 0.1;
    private static final double OFFSET_SHARE_PER_DB = 0.05;
    private static final double LEAST_CHANGE_SHARE = 0.2;
    private static final double MOST_CHANGE_SHARE = 2;

    /** Well under the cost of a perfect cycle. */
    private static final double UNBEATABLE = -1.3;

    /** What a cycle pays for the closure that ends it, which lies {@code mismatch} of a period from its due place. */
    double closure(double closureGrade, double mismatch) {
        return grade * (NEUTRAL_GRADE - closureGrade) + mismatch;
    }

    double unvoiced(Loudness loudness) {
        double tooQuietDb = Math.max(0, silenceDb - loudness.levelDb());
        double tooBrightDb = Math.max(0, VOICED_LOW_SHARE_DB - loudness.shareDb());
        return -periodicity - UNVOICED_GAIN_PER_DB * (tooQuietDb + tooBrightDb);
    }

    /** Whether it is no use seeking a cycle from here. */
    boolean isSurelyUnvoiced(Loudness loudness) {
        return unvoiced(loudness) < UNBEATABLE;
    }

    /** Voicing starts cheaply where the level rises. */
    double onset(Loudness loudness) {
        return change(1 - ONSET_SHARE_PER_DB * loudness.riseDb());
    }

    double offset(Loudness loudness) {
        return change(1 + OFFSET_SHARE_PER_DB * loudness.riseDb());
    }

    private double change(double share) {
        return voicingChange * Math.max(LEAST_CHANGE_SHARE, Math.min(MOST_CHANGE_SHARE, share));
    }
}
