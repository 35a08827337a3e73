package org.pitchbench.accuracy.internal.scorer;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * How estimated closures fall in the reference's cycles. A cycle runs from the midpoint before a reference closure to
 * the midpoint after it. Counts pool with {@link #plus}; a score with nothing to count is empty.
 *
 * @param identified cycles with exactly one estimate
 * @param missed cycles with none
 * @param falseAlarms cycles with several
 * @param outside estimates in no scored cycle
 * @param errorSumMs the sum of estimate less reference, over identified cycles
 * @param errorSquaresMs2 the sum of the squares of the same
 */
public record ClosureScores(
        long identified, long missed, long falseAlarms, long outside, double errorSumMs, double errorSquaresMs2)
        implements Serializable {
    public static final ClosureScores NONE = new ClosureScores(0, 0, 0, 0, 0, 0);

    /** A closure this far from a neighbour is at the edge of voicing, and has no cycle. A nanosecond absorbs rounding. */
    private static final double GAP_SECONDS = 0.020 - 1e-9;

    /** Scores one recording. Times are in seconds, in any order. */
    public static ClosureScores of(double[] referenceSeconds, double[] estimateSeconds) {
        double[] truth = sorted(referenceSeconds);
        double[] estimates = sorted(estimateSeconds);
        long identified = 0;
        long missed = 0;
        long falseAlarms = 0;
        long outside = estimates.length;
        double sumMs = 0;
        double squaresMs2 = 0;
        int next = 0;
        for (int i = 1; i + 1 < truth.length; i++) {
            if (truth[i] - truth[i - 1] >= GAP_SECONDS || truth[i + 1] - truth[i] >= GAP_SECONDS) {
                continue;
            }
            int first = firstFrom(estimates, next, (truth[i - 1] + truth[i]) / 2);
            next = firstFrom(estimates, first, (truth[i] + truth[i + 1]) / 2);
            outside -= next - first;
            if (next == first) {
                missed++;
            } else if (next > first + 1) {
                falseAlarms++;
            } else {
                double errorMs = 1000 * (estimates[first] - truth[i]);
                identified++;
                sumMs += errorMs;
                squaresMs2 += errorMs * errorMs;
            }
        }
        return new ClosureScores(identified, missed, falseAlarms, outside, sumMs, squaresMs2);
    }

    private static double[] sorted(double[] seconds) {
        return Arrays.stream(seconds).sorted().toArray();
    }

    private static int firstFrom(double[] times, int start, double seconds) {
        int index = start;
        while (index < times.length && times[index] < seconds) {
            index++;
        }
        return index;
    }

    public ClosureScores plus(ClosureScores other) {
        return new ClosureScores(
                identified + other.identified,
                missed + other.missed,
                falseAlarms + other.falseAlarms,
                outside + other.outside,
                errorSumMs + other.errorSumMs,
                errorSquaresMs2 + other.errorSquaresMs2);
    }

    public long cycles() {
        return identified + missed + falseAlarms;
    }

    public OptionalDouble identificationRate() {
        return ratio((double) identified, cycles());
    }

    public OptionalDouble missRate() {
        return ratio((double) missed, cycles());
    }

    public OptionalDouble falseAlarmRate() {
        return ratio((double) falseAlarms, cycles());
    }

    /** The mean timing error; positive is late. */
    public OptionalDouble biasMs() {
        return ratio(errorSumMs, identified);
    }

    /** The standard deviation of the timing error. */
    public OptionalDouble deviationMs() {
        return biasMs().stream()
                .map(bias -> Math.sqrt(Math.max(0, errorSquaresMs2 / identified - bias * bias)))
                .findAny();
    }

    private static OptionalDouble ratio(double sum, long count) {
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / count);
    }
}
