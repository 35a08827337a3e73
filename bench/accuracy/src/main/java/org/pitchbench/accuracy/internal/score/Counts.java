package org.pitchbench.accuracy.internal.score;

import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The counts of some frames. To pool recordings, add their counts. Immutable. */
@SuppressWarnings("EnumOrdinal") // An EnumMap of unboxed values, for the bootstrap's inner loop.
public final class Counts implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int KINDS = Count.values().length;

    public static final Counts NONE = new Builder().build();

    private final double[] values;

    private Counts(double[] values) {
        this.values = values;
    }

    public static Counts sum(Iterable<Counts> parts) {
        Builder sum = new Builder();
        parts.forEach(sum::add);
        return sum.build();
    }

    public double get(Count count) {
        return values[count.ordinal()];
    }

    public Counts plus(Counts other) {
        return new Builder().add(this).add(other).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (Count count : Count.values()) {
            text.add(count + "=" + get(count));
        }
        return text.toString();
    }

    /** A running total. Not thread-safe. */
    public static final class Builder {
        private final double[] values = new double[KINDS];

        public Builder add(Counts counts) {
            for (int i = 0; i < KINDS; i++) {
                values[i] += counts.values[i];
            }
            return this;
        }

        public Builder add(Count count, double amount) {
            values[count.ordinal()] += amount;
            return this;
        }

        /** Counts one frame for every score but mir_eval's. Pitches are in {@link Cents}. */
        public void addFrame(double referenceCents, double estimateCents) {
            boolean referenceVoiced = Cents.isPitch(referenceCents);
            boolean estimateVoiced = Cents.isPitch(estimateCents);
            add(Count.FRAMES, 1);
            countIf(Count.REFERENCE_VOICED, referenceVoiced);
            countIf(Count.ESTIMATE_VOICED, estimateVoiced);
            if (!referenceVoiced || !estimateVoiced) {
                return;
            }
            double errorCents = estimateCents - referenceCents;
            add(Count.BOTH_VOICED, 1);
            if (Cents.isGross(errorCents)) {
                add(Count.GROSS, 1);
                countIf(errorCents > 0 ? Count.OCTAVE_UP : Count.OCTAVE_DOWN, Cents.isOctaveError(errorCents));
            } else {
                countIf(Count.HITS, Cents.isHit(errorCents));
                add(Count.FINE_CENTS, errorCents);
                add(Count.FINE_ABSOLUTE_CENTS, Math.abs(errorCents));
                add(Count.FINE_SQUARED_CENTS, errorCents * errorCents);
            }
        }

        void countIf(Count count, boolean condition) {
            add(count, condition ? 1 : 0);
        }

        public Counts build() {
            return new Counts(values.clone());
        }
    }
}
