package org.pitchbench.accuracy.internal.diagnosis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/** How well estimates would score if they were taken to be late or early, a millisecond at a time. */
public final class OffsetSweep implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int WIDEST_MS = 50;
    private static final int STEPS = 2 * WIDEST_MS + 1;

    private static final int TWICE_HITS = 0;
    private static final int VOICED = 1;
    /** F1 has a flat top. Crediting each hit by how close it is gives a peak, and that is where the offset is read. */
    private static final int CLOSENESS = 2;

    /**
     * A track that is always sharp gains hits from any shift that scatters its errors. Credit that falls with the
     * square of the error, over a wide range, does not rise then, but it does when a true offset is undone.
     */
    private static final int WIDE_CLOSENESS = 3;

    private static final double WIDE_CENTS = 300;
    private static final int FULL_CREDIT = 1000;

    private static final int LEAST_OFFSET_MS = 4;
    private static final double LEAST_GAIN = 0.005;
    private static final double LEAST_AGREEMENT = 0.75;

    private final Bins bins = new Bins(STEPS, 4);
    private long lateRecordings;
    private long earlyRecordings;
    private boolean anyPitch;

    /** An offset that the recordings agree on. Positive is late. */
    public record Offset(int lateMs, double f1, double correctedF1) {
        /** Such as {@code 10 ms late}. */
        public String words() {
            return Math.abs(lateMs)
                    + (Math.abs(lateMs) == WIDEST_MS ? " ms or more " : " ms ")
                    + (lateMs > 0 ? "late" : "early");
        }

        public String effect() {
            return "moved back into line, its F1 would be " + Decimals.fixed(100 * correctedF1, 1) + "% instead of "
                    + Decimals.fixed(100 * f1, 1) + "%";
        }
    }

    public static OffsetSweep of(Truth truth, Interpolator estimate) {
        OffsetSweep sweep = new OffsetSweep();
        for (int step = 0; step < STEPS; step++) {
            sweep.count(step, truth, truth.sample(estimate, (WIDEST_MS - step) / 1000.0));
        }
        sweep.anyPitch = IntStream.range(0, truth.frames()).anyMatch(frame -> Cents.isPitch(truth.cents(frame)));
        sweep.lateRecordings = sweep.bestLateMs() > 0 ? 1 : 0;
        sweep.earlyRecordings = sweep.bestLateMs() < 0 ? 1 : 0;
        return sweep;
    }

    private void count(int step, Truth truth, double[] estimateCents) {
        long voiced = 0;
        long hits = 0;
        double closeness = 0;
        double wideCloseness = 0;
        for (int frame = 0; frame < estimateCents.length; frame++) {
            voiced += (Cents.isPitch(truth.cents(frame)) ? 1 : 0) + (Cents.isPitch(estimateCents[frame]) ? 1 : 0);
            double errorCents = estimateCents[frame] - truth.cents(frame);
            if (Math.abs(errorCents) < WIDE_CENTS) {
                wideCloseness += 1 - errorCents * errorCents / (WIDE_CENTS * WIDE_CENTS);
            }
            if (truth.isHit(errorCents)) {
                hits++;
                closeness += 1 - Math.abs(errorCents) / truth.toleranceCents();
            }
        }
        bins.add(step, TWICE_HITS, 2 * hits);
        bins.add(step, VOICED, voiced);
        bins.add(step, CLOSENESS, Math.round(2 * FULL_CREDIT * closeness));
        bins.add(step, WIDE_CLOSENESS, Math.round(2 * FULL_CREDIT * wideCloseness));
    }

    public void add(OffsetSweep other) {
        bins.add(other.bins);
        lateRecordings += other.lateRecordings;
        earlyRecordings += other.earlyRecordings;
        anyPitch |= other.anyPitch;
    }

    public static double[] lateMs() {
        return IntStream.rangeClosed(-WIDEST_MS, WIDEST_MS).asDoubleStream().toArray();
    }

    /** F1 once each of {@link #lateMs()} is taken off the estimates' times; NaN if the reference has no pitch. */
    public double[] f1() {
        return Arrays.stream(bins.shares(TWICE_HITS, VOICED))
                .map(f1 -> anyPitch ? f1 : Double.NaN)
                .toArray();
    }

    /** The F1 that is gained by taking the estimates to be this late. */
    public double gain(int lateMs) {
        double[] f1 = f1();
        return f1[WIDEST_MS + lateMs] - f1[WIDEST_MS];
    }

    /** How late the estimates seem to be; of offsets that fit equally well, the smallest. */
    public int bestLateMs() {
        double[] fit = bins.shares(CLOSENESS, VOICED);
        int best = WIDEST_MS;
        for (int distance = 1; distance <= WIDEST_MS; distance++) {
            best = fit[WIDEST_MS + distance] > fit[best] ? WIDEST_MS + distance : best;
            best = fit[WIDEST_MS - distance] > fit[best] ? WIDEST_MS - distance : best;
        }
        return best - WIDEST_MS;
    }

    /** Whether timing makes any difference, as it does not to steady tones. */
    public boolean isSharp() {
        double[] fit = bins.shares(CLOSENESS, VOICED);
        double best = fit[WIDEST_MS + bestLateMs()];
        int quarter = WIDEST_MS / 2;
        return best - Math.min(fit[quarter], fit[STEPS - 1 - quarter]) >= LEAST_GAIN * FULL_CREDIT;
    }

    /** The offset, if it is large enough to matter and most recordings lean its way. */
    public Optional<Offset> consistentOffset() {
        int lateMs = bestLateMs();
        double[] fit = bins.shares(CLOSENESS, VOICED);
        double[] f1 = f1();
        double[] wideFit = bins.shares(WIDE_CLOSENESS, VOICED);
        long agreeing = lateMs > 0 ? lateRecordings : earlyRecordings;
        boolean matters = Math.abs(lateMs) >= LEAST_OFFSET_MS
                && fit[WIDEST_MS + lateMs] - fit[WIDEST_MS] >= LEAST_GAIN * FULL_CREDIT
                && f1[WIDEST_MS + lateMs] >= f1[WIDEST_MS]
                && wideFit[WIDEST_MS + lateMs] >= wideFit[WIDEST_MS]
                && agreeing >= LEAST_AGREEMENT * (lateRecordings + earlyRecordings);
        return matters ? Optional.of(new Offset(lateMs, f1[WIDEST_MS], f1[WIDEST_MS + lateMs])) : Optional.empty();
    }
}
