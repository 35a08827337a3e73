package org.pitchbench.engine.internal.method.salience;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pitchbench.engine.internal.kernel.Projection;

/**
 * The fixed weights that take each window's spectrum to two curves over log frequency: its own and its autocorrelation.
 * A curve has two bins a semitone. Even and odd bins go to separate runs of rows, so that a feature at any multiple of
 * the pitch is one run, and nothing has to be gathered. Immutable.
 */
final class CurveTables {
    private static final double HIGHEST_RESOLVED_HARMONIC = 24;
    private static final int MOST_CACHED = 16;

    // The tables cost more to make than a short recording does to track.
    private static final Map<List<Object>, CurveTables> CACHE = new ConcurrentHashMap<>();

    /**
     * The bins of one curve that an axis reads.
     *
     * @param firstBin in half semitones from the axis's lowest pitch
     */
    record Curve(int firstRow, int firstBin, int count) {
        int row(int index) {
            return firstRow + index % 2 * (count / 2) + index / 2;
        }

        double hz(int index) {
            return PitchAxis.LOWEST_HZ * StrictMath.exp((firstBin + index - 0.5) * Math.log(2) / 24);
        }
    }

    /** One window's tables. */
    final class Transform {
        final Window window;
        final float[] weights;
        final Curve spectrum;
        final Projection filterbank;

        /** How many of the spectrum's bins lie under the top of the band. The others are 0. */
        final int heardBins;

        /** How many of the FFT's bins the autocorrelation reads. */
        final int correlatedBins;

        final Projection taperedSum;
        final Projection cosines;

        Transform(Window window, Curve spectrum, Curve correlation) {
            this.window = window;
            this.weights = window.weights();
            this.spectrum = spectrum;
            List<float[]> triangles = new ArrayList<>();
            for (int i = 0; i < spectrum.count() && spectrum.hz(i) < framing.topHz(); i++) {
                triangles.add(triangle(spectrum.hz(i) * window.fftSize() / framing.rateHz()));
            }
            this.heardBins = triangles.size();
            this.filterbank = new Projection(triangles.toArray(new float[0][]), 1, spectrum::row);

            int padding = window.fftSize() / window.length();
            double binHz = framing.rateHz() / (double) window.length();
            float[] taper = new float[window.correlationTopHz() * window.length() / framing.rateHz()];
            for (int i = 0; i < taper.length; i++) {
                double hz = i * binHz;
                taper[i] = (float) (Math.min(1, hz / 60) * Math.min(1, 3 * (1 - hz / window.correlationTopHz())));
            }
            float[][] waves = new float[correlation.count()][];
            for (int i = 0; i < waves.length; i++) {
                double hz = correlation.hz(i);
                waves[i] = hz > 1.5 * binHz && hz < framing.rateHz() ? cosine(taper, binHz / hz) : new float[0];
            }
            this.correlatedBins = taper.length * padding;
            this.taperedSum = new Projection(new float[][] {taper}, padding, output -> 0);
            this.cosines = new Projection(waves, padding, correlation::row);
        }
    }

    final List<Transform> transforms = new ArrayList<>();

    /** The spectra come first. */
    final int spectrumRows;

    /** The last two runs are the position and the lowness. */
    final int rows;

    /** The row of each pitch feature's first position. */
    final int[] taps;

    private final Framing framing;

    static CurveTables of(Framing framing, PitchAxis axis) {
        if (CACHE.size() >= MOST_CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(
                List.of(framing, axis.first(), axis.count()), key -> new CurveTables(framing, axis));
    }

    private CurveTables(Framing framing, PitchAxis axis) {
        this.framing = framing;
        int row = 0;
        List<Curve> spectra = new ArrayList<>();
        for (Window window : framing.windows) {
            List<Double> harmonics = window.harmonics();
            spectra.add(curve(axis, row, harmonics.get(0), harmonics.get(harmonics.size() - 1)));
            row += spectra.get(spectra.size() - 1).count();
        }
        this.spectrumRows = row;
        int[] found = new int[FeatureExtractor.names(framing).size()];
        int count = 0;
        for (int i = 0; i < spectra.size(); i++) {
            Window window = framing.windows.get(i);
            List<Double> periods = window.periods();
            Curve correlation = curve(axis, row, 1 / periods.get(periods.size() - 1), 1 / periods.get(0));
            row += correlation.count();
            transforms.add(new Transform(window, spectra.get(i), correlation));
            for (double harmonic : window.harmonics()) {
                count = addPair(found, count, spectra.get(i), bin(axis, harmonic));
            }
            for (double period : periods) {
                count = addPair(found, count, correlation, bin(axis, 1 / period));
            }
        }
        found[count++] = row;
        found[count++] = row + axis.count();
        this.taps = Arrays.copyOf(found, count);
        this.rows = row + 2 * axis.count();
    }

    private static int addPair(int[] taps, int count, Curve curve, int bin) {
        taps[count] = curve.row(bin - curve.firstBin());
        taps[count + 1] = curve.row(bin + 1 - curve.firstBin());
        return count + 2;
    }

    private static Curve curve(PitchAxis axis, int firstRow, double leastRatio, double mostRatio) {
        int first = bin(axis, leastRatio);
        return new Curve(firstRow, first, (bin(axis, mostRatio) - first + 1) / 2 * 2 + 2 * axis.count());
    }

    /** The first of the two bins that the axis's first position reads at this multiple of its pitch. */
    private static int bin(PitchAxis axis, double ratio) {
        return 2 * axis.first() + (int) Math.round(24 * Math.log(ratio) / Math.log(2));
    }

    /** It interpolates where the FFT's bins are sparse, and averages where they are dense. */
    private static float[] triangle(double centre) {
        double halfWidth = Math.max(1, centre * (StrictMath.exp(Math.log(2) / 24) - 1));
        float[] weights = new float[(int) Math.ceil(centre + halfWidth)];
        int start = Math.max(0, (int) (centre - halfWidth));
        double sum = 0;
        for (int i = start; i < weights.length; i++) {
            weights[i] = (float) Math.max(0, 1 - Math.abs(i - centre) / halfWidth);
            sum += weights[i];
        }
        for (int i = start; i < weights.length; i++) {
            weights[i] = (float) (weights[i] / sum);
        }
        return weights;
    }

    /** One row of a cosine transform, which fades the harmonics too high for a curve's bin to resolve. */
    private static float[] cosine(float[] taper, double cyclesPerBin) {
        float[] wave = new float[taper.length];
        double turn = StrictMath.cos(2 * Math.PI * cyclesPerBin);
        double before = turn;
        double cosine = 1;
        for (int i = 0; i < wave.length; i++) {
            double share = i * cyclesPerBin / HIGHEST_RESOLVED_HARMONIC;
            wave[i] = share < 1 ? (float) (taper[i] * cosine * (1 - share * share)) : 0;
            double next = 2 * turn * cosine - before;
            before = cosine;
            cosine = next;
        }
        return wave;
    }
}
