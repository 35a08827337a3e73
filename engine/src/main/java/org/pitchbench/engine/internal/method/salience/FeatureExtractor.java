package org.pitchbench.engine.internal.method.salience;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.shared.io.Decimals;

/** The network's inputs for each step in turn. They equal those of {@code features.py}, which a golden test holds. */
final class FeatureExtractor {
    private static final int ENVELOPE_BLOCKS = 8;
    static final int FRAME_FEATURES = 3 + ENVELOPE_BLOCKS;

    private static final int ENVELOPE_BLOCK_SAMPLES = 40;
    private static final int ENVELOPE_START = Window.BEHIND - 120;
    private static final float PEAK_FALL_PER_STEP = 0.01f;
    private static final int POSITION_ROW = Window.ALL.size() * Curves.ROWS * Curves.ROW;
    private static final int LOWNESS_ROW = POSITION_ROW + Curves.ROW;

    /** The band from 30 to 3,600 Hz, in bins of the 64 ms window. */
    private static final int BAND_START = 2;

    private static final int BAND_BINS = 228;

    /** Pitch feature {@code k} of position {@code p} is {@code rows[taps[k] + p]}. */
    final float[] rows = new float[LOWNESS_ROW + Curves.ROW];

    final int[] taps;
    final float[] frame = new float[FRAME_FEATURES];

    private final Kernel kernel = Kernels.create();
    private final StepBatch batch;
    private final Curves[] curves = new Curves[Window.ALL.size()];

    private final float[] ones = new float[2 * BAND_BINS];
    private float signalPeak;
    private float firstGain;
    private float bandAmplitude;
    private float level = Float.NaN;
    private float peakLevel = Float.NEGATIVE_INFINITY;

    FeatureExtractor(PitchAxis axis, int batchSteps) {
        this.batch = new StepBatch(axis, batchSteps);
        Arrays.fill(ones, 1);
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < curves.length; i++) {
            Window window = Window.ALL.get(i);
            curves[i] = new Curves(window, axis, batchSteps);
            int start = i * Curves.ROWS * Curves.ROW;
            for (double harmonic : window.harmonics()) {
                addPair(places, start, CurveTables.bin(axis, harmonic));
            }
            for (double period : window.periods()) {
                addPair(places, start + 2 * Curves.ROW, CurveTables.bin(axis, 1 / period));
            }
        }
        places.addAll(List.of(POSITION_ROW, LOWNESS_ROW));
        taps = new int[places.size()];
        for (int k = 0; k < taps.length; k++) {
            taps[k] = places.get(k);
        }
        for (int p = 0; p < axis.count(); p++) {
            rows[POSITION_ROW + p] = (axis.first() + p - 36) / 18f;
            rows[LOWNESS_ROW + p] = Math.max(0, 24 - axis.first() - p) / 8f;
        }
    }

    private static void addPair(List<Integer> places, int start, int bin) {
        places.add(start + Curves.place(bin));
        places.add(start + Curves.place(bin + 1));
    }

    /** The pitch features, then the frame features, as a model file names them. */
    static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Window window : Window.ALL) {
            addNames(names, "spectrum:" + window.name(), window.harmonics());
            addNames(names, "correlation:" + window.name(), window.periods());
        }
        names.addAll(List.of("position", "lowness", "rise", "under-peak", "crest"));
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

    /** Takes the next step, whose time is at {@code centre}, and says whether that fills the batch. */
    boolean add(float[] samples, int centre) {
        batch.add(samples, centre);
        return batch.isFull();
    }

    /** Ends the batch, and gives its number of steps, which must then be measured in order. */
    int transform() {
        int count = batch.transform();
        for (int i = 0; i < curves.length; i++) {
            for (int index = 0; index < count; index++) {
                curves[i].take(index, batch.step(index).spectra[i]);
            }
            curves[i].correlate();
        }
        return count;
    }

    /** Sets the features to those of one step of the batch. */
    void measure(int index) {
        StepBatch.Step step = batch.step(index);
        float gain = step.gain;
        signalPeak = step.signalPeak;
        if (firstGain == 0 && signalPeak > 0) {
            firstGain = gain;
        }
        float[] middle = curves[2].magnitudes(index);
        float[] longest = curves[3].magnitudes(index);
        float meanMagnitude = Curves.SILENCE
                + kernel.dot(middle, BAND_START, ones, 0, BAND_BINS) / BAND_BINS
                + 0.1f * kernel.dot(longest, 2 * BAND_START, ones, 0, 2 * BAND_BINS) / (2 * BAND_BINS);
        for (int i = 0; i < curves.length; i++) {
            curves[i].write(index, meanMagnitude, rows, i * Curves.ROWS * Curves.ROW);
        }
        float power = kernel.dot(middle, BAND_START, middle, BAND_START, BAND_BINS);
        bandAmplitude = (float) Math.sqrt(power) / gain;
        float scaledLevel = logAmplitude(power);
        followLevel(firstGain == 0 ? scaledLevel : scaledLevel - (float) StrictMath.log(gain / (double) firstGain));
        frame[2] = scaledLevel - FastMath.log(meanMagnitude) - 3.5f;
        for (int block = 0; block < ENVELOPE_BLOCKS; block++) {
            frame[3 + block] = FastMath.clamp(logAmplitude(variance(step.samples, block)) - scaledLevel, -4, 2) + 0.5f;
        }
    }

    /** The natural logarithm of the band's amplitude, from an origin that is fixed for the signal. */
    float level() {
        return level;
    }

    /** About the amplitude of a sinusoid with the band's power, in the signal's own units. */
    float bandAmplitude() {
        return bandAmplitude;
    }

    /** The largest magnitude of a sample so far. */
    float signalPeak() {
        return signalPeak;
    }

    private void followLevel(float next) {
        frame[0] = Float.isNaN(level) ? 0 : 2 * FastMath.clamp(next - level, -1.5f, 1.5f);
        level = next;
        peakLevel = Math.max(peakLevel - PEAK_FALL_PER_STEP, level);
        frame[1] = 0.5f * FastMath.clamp(level - peakLevel, -8, 0);
    }

    private float variance(float[] scaled, int block) {
        int start = ENVELOPE_START + block * ENVELOPE_BLOCK_SAMPLES;
        float mean = kernel.dot(scaled, start, ones, 0, ENVELOPE_BLOCK_SAMPLES) / ENVELOPE_BLOCK_SAMPLES;
        float square = kernel.dot(scaled, start, scaled, start, ENVELOPE_BLOCK_SAMPLES) / ENVELOPE_BLOCK_SAMPLES;
        return Math.abs(square - mean * mean);
    }

    private static float logAmplitude(float power) {
        return 0.5f * FastMath.log(power + Curves.SILENCE * Curves.SILENCE);
    }
}
