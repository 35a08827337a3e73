package org.pitchbench.engine.internal.method.salience;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.kernel.Lanes;
import org.pitchbench.engine.internal.kernel.LayerKernel;
import org.pitchbench.engine.internal.kernel.NoInline;
import org.pitchbench.engine.internal.kernel.Projection;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * The network's inputs for consecutive steps, one in each lane of a vector. They equal those of {@code features.py},
 * which a golden test holds. Each step is scaled by its own peak, so that neither gain nor a wild sample reaches others.
 */
final class FeatureExtractor {
    private static final int ENVELOPE_BLOCKS = 8;
    static final int FRAME_FEATURES = 1 + ENVELOPE_BLOCKS;

    /** The level of digital silence, which is under that of any float. */
    static final double SILENT_LEVEL = -200;

    private static final float SILENCE = 1e-9f;
    private static final float MAGNITUDE_FLOOR = 0.02f;
    private static final int MIDDLE = 2;
    private static final int LONG = 3;

    /** Sums over the band, which runs from bin 2 to bin 230 of the middle window. */
    private static final int BAND_BINS = 228;

    private static final Projection MIDDLE_BAND = new Projection(run(2, BAND_BINS, 1));
    private static final Projection LONG_BAND = new Projection(run(4, 2 * BAND_BINS, 0.5f));

    final int lanes;

    /** Pitch feature {@code k} of position {@code p} starts at {@code taps[k] + p * lanes}. */
    final float[] rows;

    final int[] taps;

    /** A row for each frame feature. */
    final float[] frame;

    private final Kernel kernel = Kernels.create();
    private final Lanes loops = kernel.lanes();
    private final LayerKernel layers = LayerKernel.create();
    private final LaneFft shortFft = new LaneFft(loops, Window.MIDDLE);
    private final LaneFft longFft = new LaneFft(loops, Window.LONG);
    private final Framing framing;
    private final CurveTables tables;
    private final Projection blockMeans;
    private final float[] blockWeights;
    private final float[] spans;
    private final float[][] magnitudes;
    private final float[] means;
    private final float[] squares;
    private final float[] ones;
    private final float[] peaks;
    private final float[] powers;
    private final float[] scales;
    private final float[] gains;

    // The JIT compiles each of these apart, and so keeps their vectors off the heap.
    private final NoInline transform = new NoInline(this::transform);
    private final NoInline writeSpectra = new NoInline(this::writeSpectra);
    private final NoInline writeCorrelations = new NoInline(this::writeCorrelations);
    private final NoInline measureBlocks = new NoInline(this::measureBlocks);

    FeatureExtractor(Framing framing, PitchAxis axis) {
        this.framing = framing;
        this.lanes = loops.width();
        this.tables = CurveTables.of(framing, axis);
        this.taps = new int[tables.taps.length];
        Arrays.setAll(taps, k -> tables.taps[k] * lanes);
        this.rows = new float[tables.rows * lanes];
        this.frame = new float[FRAME_FEATURES * lanes];
        this.spans = new float[Window.LONG * lanes];
        this.magnitudes = new float[framing.windows.size()][];
        for (int i = 0; i < magnitudes.length; i++) {
            magnitudes[i] = new float[framing.windows.get(i).bins() * lanes];
        }
        int blockSamples = framing.rowSamples() / 2;
        float[][] blocks = new float[ENVELOPE_BLOCKS][];
        for (int block = 0; block < blocks.length; block++) {
            blocks[block] = run(block * blockSamples, blockSamples, 1f / blockSamples);
        }
        this.blockMeans = new Projection(blocks);
        this.blockWeights = run(0, ENVELOPE_BLOCKS * blockSamples, 1);
        this.means = new float[ENVELOPE_BLOCKS * lanes];
        this.squares = new float[ENVELOPE_BLOCKS * lanes];
        this.ones = run(0, lanes, 1);
        this.peaks = new float[lanes];
        this.powers = new float[lanes];
        this.scales = new float[lanes];
        this.gains = new float[lanes];
        for (int i = 0; i < axis.count() * lanes; i++) {
            int semitone = axis.first() + i / lanes;
            rows[taps[taps.length - 2] + i] = PitchAxis.height(semitone);
            rows[taps[taps.length - 1] + i] = PitchAxis.lowness(semitone);
        }
    }

    private static float[] run(int from, int count, float weight) {
        float[] weights = new float[from + count];
        Arrays.fill(weights, from, from + count, weight);
        return weights;
    }

    /** The pitch features, then the frame features, as a model file names them. */
    static List<String> names(Framing framing) {
        List<String> names = new ArrayList<>();
        for (Window window : framing.windows) {
            addNames(names, "spectrum:" + window.name(), window.harmonics());
            addNames(names, "correlation:" + window.name(), window.periods());
        }
        names.addAll(List.of("position", "lowness"));
        names.addAll(framing == Framing.VERSION_1 ? List.of("rise", "under-peak", "crest") : List.of("crest"));
        for (int block = 0; block < ENVELOPE_BLOCKS; block++) {
            names.add("envelope:" + block);
        }
        return names;
    }

    private static void addNames(List<String> names, String curve, List<Double> multiples) {
        for (double multiple : multiples) {
            names.add(curve + ":" + Decimals.shortest(multiple) + ":0");
            names.add(curve + ":" + Decimals.shortest(multiple) + ":1");
        }
    }

    /** Measures up to a step for each lane. The first one's time is at {@code centre}. */
    void measure(float[] samples, int centre, int steps) {
        loops.putOverlapping(samples, centre - framing.behind(), framing.stepSamples(), steps, Window.LONG, spans);
        transform.call();
        writeSpectra.call();
        writeCorrelations.call();
        measureBlocks.call();
        for (int lane = 0; lane < steps; lane++) {
            float level = logAmplitude(powers[lane]);
            frame[lane] = level - FastMath.log(scales[lane]) - 3.5f;
            for (int at = lane; at < means.length; at += lanes) {
                float variance = Math.abs(squares[at] - means[at] * means[at]);
                frame[lanes + at] = FastMath.clamp(logAmplitude(variance) - level, -4, 2) + 0.5f;
            }
        }
    }

    /** Copies out the pitch features of one position in one lane. */
    void gather(int position, int lane, float[] out) {
        int at = position * lanes + lane;
        for (int k = 0; k < taps.length; k++) {
            out[k] = rows[taps[k] + at];
        }
    }

    /** The natural logarithm of the band's amplitude, in the signal's own units. */
    double level(int lane) {
        boolean silent = peaks[lane] <= LayerKernel.LEAST_PEAK;
        return silent ? SILENT_LEVEL : logAmplitude(powers[lane]) + (double) FastMath.log(peaks[lane]);
    }

    /** About the amplitude of a sinusoid with the band's power, or 0 for what filtering leaves of silence or DC. */
    float amplitude(int lane) {
        boolean heard = peaks[lane] > LayerKernel.LEAST_PEAK && powers[lane] > 1e-12f;
        return heard ? (float) Math.sqrt(powers[lane]) * peaks[lane] : 0;
    }

    private void transform() {
        layers.standardise(spans, tables.transforms.get(LONG).weights, lanes, peaks);
        for (int i = 0; i < magnitudes.length; i++) {
            CurveTables.Transform transform = tables.transforms.get(i);
            Window window = transform.window;
            LaneFft fft = i == LONG ? longFft : shortFft;
            layers.weigh(spans, framing.behind() + window.end() - window.length(), transform.weights, lanes, fft.rows);
            Arrays.fill(fft.rows, window.length() * lanes, fft.rows.length, 0);
            fft.powers(window.bins(), magnitudes[i]);
        }
    }

    private void writeSpectra() {
        layers.project(MIDDLE_BAND, magnitudes[MIDDLE], lanes, ones, powers);
        for (float[] values : magnitudes) {
            kernel.roots(values, 1, values.length, values);
        }
        layers.project(MIDDLE_BAND, magnitudes[MIDDLE], lanes, ones, scales);
        layers.project(LONG_BAND, magnitudes[LONG], lanes, ones, gains);
        for (int lane = 0; lane < lanes; lane++) {
            scales[lane] = (scales[lane] + 0.1f * gains[lane]) / BAND_BINS + SILENCE;
            gains[lane] = 1 / scales[lane];
        }
        for (int i = 0; i < magnitudes.length; i++) {
            layers.project(tables.transforms.get(i).filterbank, magnitudes[i], lanes, gains, rows);
        }
        kernel.logarithms(rows, 1, MAGNITUDE_FLOOR, 0.6f, tables.spectrumRows * lanes, rows);
        for (int i = 0; i < magnitudes.length; i++) {
            CurveTables.Transform transform = tables.transforms.get(i);
            for (int bin = transform.heardBins; bin < transform.spectrum.count(); bin++) {
                int row = transform.spectrum.row(bin);
                Arrays.fill(rows, row * lanes, (row + 1) * lanes, 0);
            }
        }
    }

    private void writeCorrelations() {
        for (int i = 0; i < magnitudes.length; i++) {
            CurveTables.Transform transform = tables.transforms.get(i);
            float[] values = magnitudes[i];
            int count = transform.correlatedBins * lanes;
            for (int k = 0; k < count; k++) {
                values[k] += SILENCE;
            }
            // The longer windows resolve harmonics, whose roots keep any one formant from ruling.
            if (i >= MIDDLE) {
                kernel.roots(values, 1, count, values);
            }
            layers.project(transform.taperedSum, values, lanes, ones, gains);
            for (int lane = 0; lane < lanes; lane++) {
                gains[lane] = (i >= MIDDLE ? 6 : 3) / gains[lane];
            }
            layers.project(transform.cosines, values, lanes, gains, rows);
        }
    }

    private void measureBlocks() {
        float[] blocks = longFft.rows;
        layers.weigh(spans, framing.behind() + framing.envelopeEnd - blockWeights.length, blockWeights, lanes, blocks);
        layers.project(blockMeans, blocks, lanes, ones, means);
        kernel.multiply(blocks, blocks, 1, blockWeights.length * lanes, blocks);
        layers.project(blockMeans, blocks, lanes, ones, squares);
    }

    private static float logAmplitude(float power) {
        return 0.5f * FastMath.log(power + SILENCE * SILENCE);
    }
}
