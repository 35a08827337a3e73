package org.pitchbench.engine.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.fouriert.FilterBank;
import org.pitchbench.engine.internal.fouriert.Linker;
import org.pitchbench.engine.internal.fouriert.Maxima;
import org.pitchbench.engine.internal.fouriert.ReadOut;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * The transform at work on one signal, in fixed memory. It looks only backward, so it has no delay and nothing to
 * flush. The spectra do not depend on the sizes of the blocks. Not thread-safe.
 */
public final class SpectrumStream {
    /** A narrow channel's float state reaches 50,000 times the input. */
    private static final float LARGEST_SAMPLE = 1e30f;

    private final double[] frequenciesHz;
    private final Maxima maxima;
    private final Linker linker = new Linker();
    private final ReadOut readOut;

    SpectrumStream(
            double[] frequenciesHz,
            double[] bandwidthsHz,
            int sampleRateHz,
            double stepMs,
            double smoothingMs,
            Consumer<Spectrum> consumer) {
        this.frequenciesHz = frequenciesHz;
        maxima = new Maxima(frequenciesHz, bandwidthsHz);
        readOut = new ReadOut(
                new FilterBank(Kernels.create(), frequenciesHz, bandwidthsHz, sampleRateHz),
                sampleRateHz,
                stepMs / 1000,
                smoothingMs / 1000,
                (index, power) -> consumer.accept(spectrum(index * stepMs / 1000, power)));
    }

    /**
     * Takes the next samples, and hands over each spectrum that falls among them before it returns.
     *
     * @throws InputException if a sample is not finite, or is beyond ±1e30; none of the block is then taken
     */
    public void push(float[] samples, int offset, int count) {
        Objects.checkFromIndexSize(offset, count, samples.length);
        for (int i = offset; i < offset + count; i++) {
            if (!(Math.abs(samples[i]) <= LARGEST_SAMPLE)) {
                throw new InputException("the audio", "has a sample of " + samples[i], "Keep samples within ±1e30");
            }
        }
        readOut.push(samples, offset, count);
    }

    private Spectrum spectrum(double timeSeconds, double[] power) {
        maxima.find(power);
        long[] lines = linker.link(maxima);
        List<SpectralPitch> pitches = new ArrayList<>(lines.length);
        for (int i = 0; i < lines.length; i++) {
            pitches.add(new SpectralPitch(maxima.hz(i), FilterBank.decibels(maxima.power(i)), lines[i]));
        }
        return new Spectrum(timeSeconds, frequenciesHz, power, pitches);
    }
}
