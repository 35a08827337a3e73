package org.pitchbench.speed.internal.longfile;

import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;

/** A step in F0 near the end of a long tone, at a rate where a hop is no whole number of samples. */
public final class LateStep {
    private static final int RATE_HZ = 22_050;
    private static final double BEFORE_HZ = 200;
    private static final double AFTER_HZ = 250;
    private static final int HARMONICS = 4;

    /** About 50 cents. */
    private static final double NEAR = 0.03;

    /** Two hops. A hop rounded to whole samples would be out by 1.4 s after ten minutes. */
    private static final double TOLERANCE_MS = 20;

    private final int stepSeconds;
    private final Audio audio;

    public LateStep(int seconds) {
        stepSeconds = seconds - 1;
        float[] samples = new float[seconds * RATE_HZ];
        // Each tone has whole cycles in a second, so one second can be repeated, and the step has no click.
        float[] before = second(BEFORE_HZ);
        for (int at = 0; at < seconds; at++) {
            System.arraycopy(at < stepSeconds ? before : second(AFTER_HZ), 0, samples, at * RATE_HZ, RATE_HZ);
        }
        audio = Audio.of(samples, RATE_HZ);
    }

    private static float[] second(double f0Hz) {
        float[] samples = new float[RATE_HZ];
        for (int i = 0; i < RATE_HZ; i++) {
            for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
                samples[i] += (float) (0.3 * Math.sin(2 * Math.PI * harmonic * f0Hz * i / RATE_HZ) / harmonic);
            }
        }
        return samples;
    }

    public Check check(Estimator estimator) {
        return check(estimator.variant(), estimator.track(audio));
    }

    /** The step is found halfway between the last row on the old tone and the first on the new. */
    Check check(String variant, Track track) {
        double lastOld = Double.NaN;
        double firstNew = Double.NaN;
        for (Row row : track) {
            if (Math.abs(row.f0Hz() / BEFORE_HZ - 1) < NEAR) {
                lastOld = row.timeSeconds();
                firstNew = Double.NaN;
            } else if (Math.abs(row.f0Hz() / AFTER_HZ - 1) < NEAR && Double.isNaN(firstNew)) {
                firstNew = row.timeSeconds();
            }
        }
        double lateMs = 1000 * ((lastOld + firstNew) / 2 - stepSeconds);
        return new Check(
                "long files",
                variant + ", a step at " + stepSeconds + " s",
                Math.abs(lateMs) <= TOLERANCE_MS ? Status.PASSED : Status.FAILED,
                Double.isNaN(lateMs) ? "not found" : "found " + Decimals.fixed(lateMs, 0) + " ms from its true time");
    }
}
