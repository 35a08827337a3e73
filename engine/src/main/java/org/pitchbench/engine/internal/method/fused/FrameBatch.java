package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.LaneFft;
import org.pitchbench.engine.internal.kernel.Lanes;

/** A few consecutive frames, one in each lane, whose spectra and curves are measured together. */
final class FrameBatch {
    private final Lanes lanes = Kernels.create().lanes();
    private final Frame[] frames = new Frame[lanes.width()];
    private final FrameFeatures[] results = new FrameFeatures[frames.length];
    private final float[] rms = new float[frames.length];
    private final Geometry geometry;
    private final LaneFft fft;
    private final SalienceBatch curves;
    private final SpectrumBatch spectra;
    private final FrameSpectrum spectrum;
    private int count;

    FrameBatch(Geometry geometry) {
        this.geometry = geometry;
        this.fft = new LaneFft(lanes, geometry.spectrumSamples());
        this.curves = new SalienceBatch(geometry, lanes, fft.rows);
        this.spectra = new SpectrumBatch(geometry, fft, curves.spectral);
        this.spectrum = new FrameSpectrum(geometry);
    }

    /** Adds the frame that follows the last one added, in the same samples. */
    void add(Frame frame, float frameRms, FrameFeatures result) {
        frames[count] = frame;
        results[count] = result;
        rms[count] = frameRms;
        count++;
    }

    int capacity() {
        return frames.length;
    }

    boolean isFull() {
        return count == frames.length;
    }

    /** Measures the frames that were added, and gives their number. The next frame to be added starts a new batch. */
    int measure() {
        int measured = count;
        count = 0;
        if (measured > 0) {
            int size = geometry.spectrumSamples();
            Frame first = frames[0];
            lanes.putOverlapping(
                    first.samples(), first.centre() - size / 2, geometry.blockSamples(), measured, size, fft.rows);
            // This comes first, since the spectra overwrite the samples.
            curves.measurePeriodicity();
            spectra.measure(rms, measured);
            curves.measureSalience();
        }
        return measured;
    }

    SalienceBatch curves() {
        return curves;
    }

    Frame frame(int lane) {
        return frames[lane];
    }

    float meanSquare(int lane) {
        return rms[lane] * rms[lane];
    }

    FrameFeatures result(int lane) {
        return results[lane];
    }

    /** Fills in the spectrum and the levels of a frame's result. The next call reuses the reader that it gives. */
    FrameSpectrum takeSpectrum(int lane) {
        spectra.take(lane, rms[lane], results[lane], spectrum);
        return spectrum;
    }
}
