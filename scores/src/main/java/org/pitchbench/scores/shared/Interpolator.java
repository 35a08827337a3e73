package org.pitchbench.scores.shared;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;

/**
 * An estimate that can be read at any time. Between two voiced rows less than a quarter octave apart it is interpolated
 * in cents; elsewhere it is the nearer row, or the earlier of two as near. More than a hop outside its rows it is
 * unvoiced.
 */
public final class Interpolator {
    /** Times this close are the same time, so that rounding never decides a tie. */
    static final double SAME_TIME_SECONDS = 1e-9;

    private static final double WIDEST_STEP_CENTS = Cents.OCTAVE / 4;

    private final double[] seconds;
    private final double[] cents;
    private final double hopSeconds;

    private Interpolator(double[] seconds, double[] cents, double hopSeconds) {
        this.seconds = seconds;
        this.cents = cents;
        this.hopSeconds = hopSeconds;
    }

    public static Interpolator of(Track track) {
        double[] seconds = column(track.size(), track::timeSeconds);
        return new Interpolator(seconds, column(track.size(), row -> Cents.of(track.f0Hz(row))), medianStep(seconds));
    }

    /** The same rows with other pitches, in {@link Cents}. */
    public Interpolator withPitches(IntToDoubleFunction centsOfRow) {
        return new Interpolator(seconds, column(seconds.length, centsOfRow), hopSeconds);
    }

    /** The pitch in {@link Cents} at each of some times that never fall, when every row is moved later by a shift. */
    public double[] centsAt(double[] timesSeconds, double shiftSeconds) {
        double[] found = new double[timesSeconds.length];
        int next = 0;
        for (int i = 0; i < found.length; i++) {
            double time = timesSeconds[i] - shiftSeconds;
            while (next < seconds.length && seconds[next] <= time + SAME_TIME_SECONDS) {
                next++;
            }
            found[i] = centsBefore(next, time);
        }
        return found;
    }

    private double centsBefore(int next, double time) {
        if (seconds.length == 0) {
            return Cents.NONE;
        }
        if (next == 0 || next == seconds.length) {
            int end = Math.max(0, next - 1);
            return Math.abs(time - seconds[end]) <= hopSeconds + SAME_TIME_SECONDS ? cents[end] : Cents.NONE;
        }
        double sincePrevious = time - seconds[next - 1];
        double untilNext = seconds[next] - time;
        double stepCents = cents[next] - cents[next - 1];
        if (Math.abs(stepCents) < WIDEST_STEP_CENTS) {
            return cents[next - 1] + stepCents * sincePrevious / (sincePrevious + untilNext);
        }
        return sincePrevious <= untilNext + SAME_TIME_SECONDS ? cents[next - 1] : cents[next];
    }

    static double[] column(int rows, IntToDoubleFunction value) {
        double[] values = new double[rows];
        Arrays.setAll(values, value);
        return values;
    }

    private static double medianStep(double[] seconds) {
        double[] steps = IntStream.range(1, seconds.length)
                .mapToDouble(row -> seconds[row] - seconds[row - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? Settings.DEFAULT.hopMs() / 1000 : steps[steps.length / 2];
    }

    /** The pitch in {@link Cents} at one time. */
    double centsAt(double timeSeconds) {
        int found = Arrays.binarySearch(seconds, timeSeconds);
        return centsBefore(found >= 0 ? found + 1 : -found - 1, timeSeconds);
    }
}
