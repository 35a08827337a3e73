package org.pitchbench.engine.internal.contour;

import java.util.Optional;
import org.pitchbench.engine.dsp.PeakInterpolator;

/**
 * The sinusoid that, with a straight line, best fits a short stretch of pitch.
 *
 * @param extentCents to either side
 * @param explained its share of the variance about the line, from 0 to 1
 */
public record Vibrato(double rateHz, double extentCents, double explained) {
    /** Three cycles or so. Over a longer stretch, a singer's rate wanders. */
    public static final int STEPS = 60;

    private static final double SLOWEST_HZ = 3;
    private static final double FASTEST_HZ = 10;
    private static final double SEARCH_STEP_HZ = 0.5;
    private static final double LEAST_EXPLAINED = 0.7;
    private static final double LEAST_CENTS = 5;

    /** Finds it in {@code count} voiced steps, if they hold {@code leastCycles} of it and little else. */
    public static Optional<Vibrato> in(double[] midi, int first, int count, double leastCycles) {
        Vibrato best = fit(midi, first, count, SLOWEST_HZ);
        for (double hz = SLOWEST_HZ + SEARCH_STEP_HZ; hz <= FASTEST_HZ; hz += SEARCH_STEP_HZ) {
            Vibrato other = fit(midi, first, count, hz);
            best = other.explained > best.explained ? other : best;
        }
        if (!(best.explained > LEAST_EXPLAINED / 2)) {
            return Optional.empty();
        }
        double apartHz = SEARCH_STEP_HZ / 2;
        double offset = PeakInterpolator.parabolicOffset(
                fit(midi, first, count, best.rateHz - apartHz).explained,
                best.explained,
                fit(midi, first, count, best.rateHz + apartHz).explained);
        // A rate that runs off either end of the search belongs to something else.
        return Optional.of(fit(midi, first, count, best.rateHz + apartHz * offset))
                .filter(found -> found.explained >= LEAST_EXPLAINED
                        && found.extentCents >= LEAST_CENTS
                        && Math.abs(found.rateHz - (SLOWEST_HZ + FASTEST_HZ) / 2)
                                < (FASTEST_HZ - SLOWEST_HZ + apartHz) / 2
                        && found.rateHz * count * Contour.STEP_SECONDS >= leastCycles);
    }

    /** With time counted from the middle, the cosine and the level are orthogonal to the sine and the slope. */
    private static Vibrato fit(double[] midi, int first, int count, double hz) {
        double turn = 2 * Math.PI * hz * Contour.STEP_SECONDS;
        double middle = (count - 1) / 2.0;
        double turnCos = Math.cos(turn);
        double turnSin = Math.sin(turn);
        double cos = Math.cos(turn * middle);
        double sin = -Math.sin(turn * middle);
        double sumY = 0;
        double sumYy = 0;
        double sumYt = 0;
        double sumC = 0;
        double sumCc = 0;
        double sumCy = 0;
        double sumSt = 0;
        double sumSy = 0;
        for (int i = 0; i < count; i++) {
            double y = midi[first + i] - midi[first];
            sumY += y;
            sumYy += y * y;
            sumYt += y * (i - middle);
            sumC += cos;
            sumCc += cos * cos;
            sumCy += cos * y;
            sumSt += sin * (i - middle);
            sumSy += sin * y;
            double nextCos = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = nextCos;
        }
        double sumTt = count * ((double) count * count - 1) / 12;
        double even = sumCy - sumC * sumY / count;
        double odd = sumSy - sumSt * sumYt / sumTt;
        double cosine = even / (sumCc - sumC * sumC / count);
        double sine = odd / (count - sumCc - sumSt * sumSt / sumTt);
        double variance = sumYy - sumY * sumY / count - sumYt * sumYt / sumTt;
        return new Vibrato(hz, 100 * Math.sqrt(cosine * cosine + sine * sine), (cosine * even + sine * odd) / variance);
    }
}
