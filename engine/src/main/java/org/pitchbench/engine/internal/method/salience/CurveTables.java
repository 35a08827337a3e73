package org.pitchbench.engine.internal.method.salience;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The fixed weights that take one window's spectrum to its two curves over log frequency. A curve has two bins a
 * semitone, and only the bins that an axis reads are computed. Immutable.
 */
final class CurveTables {
    /** How many bins lie below the pitch axis, to hold the longest multiple of a period. */
    static final int BINS_BELOW = 38;

    private static final double TOP_HZ = 3600;
    private static final double HIGHEST_RESOLVED_HARMONIC = 24;
    private static final int MOST_CACHED = 32;

    // The tables cost more to make than a short recording does to track.
    private static final Map<List<Integer>, CurveTables> CACHE = new ConcurrentHashMap<>();

    final float[] hann;

    /** The spectrum's curve starts at this bin. Each of its bins is a triangle over two or more of the FFT's. */
    final int firstSpectrumBin;

    final Filterbank filterbank;

    /** The autocorrelation's curve starts at this even bin. Its columns are the even bins, then the odd ones. */
    final int firstCorrelationBin;

    final int columns;
    final float[] taper;
    final float[] cosines;
    final int[] rowStarts;

    static CurveTables of(Window window, PitchAxis axis) {
        if (CACHE.size() >= MOST_CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(
                List.of(window.length(), axis.first(), axis.count()), key -> new CurveTables(window, axis));
    }

    /** The first of the two bins that the axis's first position reads at this multiple of its pitch. */
    static int bin(PitchAxis axis, double ratio) {
        return BINS_BELOW + 2 * axis.first() + (int) Math.round(24 * Math.log(ratio) / Math.log(2));
    }

    private CurveTables(Window window, PitchAxis axis) {
        hann = new float[window.length()];
        for (int i = 0; i < hann.length; i++) {
            hann[i] = (float) ((1 - StrictMath.cos(2 * Math.PI * i / hann.length)) * 2 / hann.length);
        }

        List<Double> harmonics = window.harmonics();
        firstSpectrumBin = bin(axis, harmonics.get(0));
        int end = bin(axis, harmonics.get(harmonics.size() - 1)) + 2 * axis.count();
        while (end > firstSpectrumBin && hz(end - 1) >= TOP_HZ) {
            end--;
        }
        double[] centres = new double[end - firstSpectrumBin];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = hz(firstSpectrumBin + i) * window.fftSize() / Window.RATE_HZ;
        }
        filterbank = new Filterbank(centres);
        List<Double> periods = window.periods();
        firstCorrelationBin = bin(axis, 1 / periods.get(periods.size() - 1));
        columns = bin(axis, 1 / periods.get(0)) + 2 * axis.count() - firstCorrelationBin;
        taper = new float[window.correlationTopHz() * window.length() / Window.RATE_HZ];
        cosines = new float[taper.length * columns];
        rowStarts = new int[taper.length];
        makeCosines(window);
    }

    private static double hz(int bin) {
        return PitchAxis.LOWEST_HZ * StrictMath.exp((bin - BINS_BELOW - 0.5) * Math.log(2) / 24);
    }

    /** A cosine transform to each bin's period, which fades the harmonics too high for a bin to resolve. */
    private void makeCosines(Window window) {
        double rowHz = Window.RATE_HZ / (double) window.length();
        for (int row = 0; row < taper.length; row++) {
            double hz = row * rowHz;
            rowStarts[row] = row * columns;
            taper[row] = (float) (Math.min(1, hz / 60) * Math.min(1, 3 * (1 - hz / window.correlationTopHz())));
        }
        for (int i = 0; i < columns; i++) {
            double pitchHz = hz(firstCorrelationBin + i);
            if (pitchHz <= 1.5 * rowHz || pitchHz >= Window.RATE_HZ) {
                continue;
            }
            int column = i / 2 + i % 2 * (columns / 2);
            double turn = StrictMath.cos(2 * Math.PI * rowHz / pitchHz);
            double before = turn;
            double cosine = 1;
            for (int row = 0; row < taper.length; row++) {
                double share = row * rowHz / pitchHz / HIGHEST_RESOLVED_HARMONIC;
                cosines[row * columns + column] = share < 1 ? (float) (taper[row] * cosine * (1 - share * share)) : 0;
                double next = 2 * turn * cosine - before;
                before = cosine;
                cosine = next;
            }
        }
    }
}
