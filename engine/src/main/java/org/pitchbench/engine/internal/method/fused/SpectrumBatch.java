package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.signal.CosineTransform;

/** The spectra of several frames, which go through both transforms side by side. */
final class SpectrumBatch {
    private final FrameSpectrum[] spectra;
    private final Frame[] frames;
    private final FrameFeatures[] results;
    private final float[] levels;
    private final float[][] inputs;
    private final float[][] correlations;
    private final LaneFft fft;
    private final CosineTransform cosines;
    private final int bins;
    private int count;

    SpectrumBatch(Geometry geometry) {
        Kernel kernel = Kernels.create();
        int size = kernel.lanes().width();
        float[] window = FrameSpectrum.window(geometry);
        float[] weights = FrameSpectrum.weights(geometry);
        spectra = new FrameSpectrum[size];
        Arrays.setAll(spectra, slot -> new FrameSpectrum(geometry, window, weights));
        frames = new Frame[size];
        results = new FrameFeatures[size];
        levels = new float[size];
        inputs = new float[size][];
        correlations = Arrays.stream(spectra).map(FrameSpectrum::correlation).toArray(float[][]::new);
        fft = new LaneFft(kernel.lanes(), window.length);
        cosines = new CosineTransform(window.length / 2);
        bins = geometry.bins();
    }

    void add(Frame frame, float rms, FrameFeatures result) {
        frames[count] = frame;
        results[count] = result;
        levels[count] = rms;
        inputs[count] = spectra[count].load(frame, rms);
        count++;
    }

    boolean isFull() {
        return count == spectra.length;
    }

    /** Measures the frames that were added, and gives their number. The next frame to be added starts a new batch. */
    int measure() {
        int measured = count;
        count = 0;
        fft.transform(inputs, measured, bins);
        for (int slot = 0; slot < measured; slot++) {
            inputs[slot] = spectra[slot].measure(levels[slot], results[slot]);
        }
        cosines.apply(inputs, measured, correlations);
        return measured;
    }

    Frame frame(int slot) {
        return frames[slot];
    }

    FrameFeatures result(int slot) {
        return results[slot];
    }

    FrameSpectrum spectrum(int slot) {
        return spectra[slot];
    }
}
