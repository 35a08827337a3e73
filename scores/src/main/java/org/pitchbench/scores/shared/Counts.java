package org.pitchbench.scores.shared;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;

/** The counts of some frames, and the scores as pure functions of them. To pool recordings, add their counts. */
@SuppressWarnings("EnumOrdinal") // An EnumMap of unboxed values, since a run keeps one for each track.
public final class Counts implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int KINDS = Count.values().length;

    public static final Counts NONE = new Builder().build();

    /** Nothing was measured, so every score is undefined. */
    public static final Counts UNKNOWN = new Counts(Map.of());

    /** What is counted over the scored rows of a reference. */
    public enum Count {
        FRAMES,
        REFERENCE_VOICED,
        ESTIMATE_VOICED,
        BOTH_VOICED,
        HITS,
        GROSS,
        OCTAVE_UP,
        OCTAVE_DOWN,
        /** Gross errors near a fifth, or near 3, 5, 6 or 7 times the reference, or the inverse of one of those. */
        MULTIPLE,
        /** The sum of the errors of frames that are voiced in both and have no gross error. */
        FINE_CENTS,
        FINE_ABSOLUTE_CENTS,
        FINE_SQUARED_CENTS,

        // mir_eval resamples the estimate in its own way, so its scores have their own counts.
        MELODY_FRAMES,
        MELODY_VOICED,
        MELODY_RECALLED,
        MELODY_FALSE_ALARMS,
        MELODY_PITCH_RIGHT,
        MELODY_CHROMA_RIGHT,
        MELODY_RECALLED_AND_RIGHT,
        /** Where a variant's old and new versions run together, the frames that are hits for both. */
        COMMON_HITS,
        /** The sum of this version's absolute errors in those frames. */
        COMMON_HIT_CENTS;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final double[] values;

    private Counts(double[] values) {
        this.values = values;
    }

    /** From the stored form. A count that is not there is unknown, as is every score that needs it. */
    public Counts(Map<String, ? extends Number> byKey) {
        this(Arrays.stream(Count.values())
                .map(count -> byKey.get(count.key()))
                .mapToDouble(value -> value == null ? Double.NaN : value.doubleValue())
                .toArray());
    }

    /** The stored form: each count that is known, under its name in lower case. */
    public Map<String, Number> byKey() {
        Map<String, Number> byKey = new LinkedHashMap<>();
        for (Count count : Count.values()) {
            double value = get(count);
            if (!Double.isNaN(value)) {
                byKey.put(count.key(), value == Math.rint(value) ? (Number) (long) value : (Number) value);
            }
        }
        return byKey;
    }

    public static Counts sum(Iterable<Counts> parts) {
        Builder sum = new Builder();
        parts.forEach(sum::add);
        return sum.build();
    }

    public double get(Count count) {
        return values[count.ordinal()];
    }

    /** NaN where the score's denominator is empty: it is then undefined, never 0. */
    public double score(Score score) {
        return switch (score) {
            case F1 -> ratio(2 * get(Count.HITS), get(Count.REFERENCE_VOICED) + get(Count.ESTIMATE_VOICED));
            case GROSS_PITCH_ERROR -> ratio(get(Count.GROSS), get(Count.BOTH_VOICED));
            case VOICING_DECISION_ERROR -> ratio(wrongVoicing(), get(Count.FRAMES));
            case F0_FRAME_ERROR -> ratio(wrongVoicing() + get(Count.GROSS), get(Count.FRAMES));
            case RAW_PITCH_ACCURACY -> ratio(get(Count.MELODY_PITCH_RIGHT), get(Count.MELODY_VOICED));
            case RAW_CHROMA_ACCURACY -> ratio(get(Count.MELODY_CHROMA_RIGHT), get(Count.MELODY_VOICED));
            case OVERALL_ACCURACY ->
                ratio(
                        get(Count.MELODY_RECALLED_AND_RIGHT) + melodyUnvoiced() - get(Count.MELODY_FALSE_ALARMS),
                        get(Count.MELODY_FRAMES));
            case VOICING_RECALL -> ratio(get(Count.MELODY_RECALLED), get(Count.MELODY_VOICED));
            case VOICING_FALSE_ALARM -> ratio(get(Count.MELODY_FALSE_ALARMS), melodyUnvoiced());
            case OCTAVE_UP -> ratio(get(Count.OCTAVE_UP), get(Count.BOTH_VOICED));
            case OCTAVE_DOWN -> ratio(get(Count.OCTAVE_DOWN), get(Count.BOTH_VOICED));
            case FINE_BIAS_CENTS -> perFineFrame(Count.FINE_CENTS);
            case FINE_SD_CENTS -> fineDeviation();
            case FINE_MAE_CENTS -> perFineFrame(Count.FINE_ABSOLUTE_CENTS);
            case VOICING_PRECISION -> ratio(get(Count.MELODY_RECALLED), melodyClaimed());
            case VOICING_F1 -> ratio(2 * get(Count.MELODY_RECALLED), get(Count.MELODY_VOICED) + melodyClaimed());
        };
    }

    public Scores scores() {
        return Scores.of(this::score, get(Count.FRAMES));
    }

    private double wrongVoicing() {
        return get(Count.REFERENCE_VOICED) + get(Count.ESTIMATE_VOICED) - 2 * get(Count.BOTH_VOICED);
    }

    private double melodyClaimed() {
        return get(Count.MELODY_RECALLED) + get(Count.MELODY_FALSE_ALARMS);
    }

    private double melodyUnvoiced() {
        return get(Count.MELODY_FRAMES) - get(Count.MELODY_VOICED);
    }

    private double perFineFrame(Count sum) {
        return ratio(get(sum), get(Count.BOTH_VOICED) - get(Count.GROSS));
    }

    private double fineDeviation() {
        double mean = perFineFrame(Count.FINE_CENTS);
        return Math.sqrt(Math.max(0, perFineFrame(Count.FINE_SQUARED_CENTS) - mean * mean));
    }

    private static double ratio(double part, double whole) {
        return whole == 0 ? Double.NaN : part / whole;
    }

    public Counts minus(Counts other) {
        double[] rest = new double[KINDS];
        Arrays.setAll(rest, i -> values[i] - other.values[i]);
        return new Counts(rest);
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
        return byKey().toString();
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
        public void addFrame(double referenceCents, double estimateCents, double toleranceCents) {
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
                countIf(Count.MULTIPLE, Cents.isOtherMultiple(errorCents));
            } else {
                countIf(Count.HITS, Cents.isHit(errorCents, toleranceCents));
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
