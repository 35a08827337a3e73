package org.pitchbench.experiments.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spectrum.FourierT;
import org.pitchbench.engine.spectrum.Spectrum;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;

/** Spectra of a test signal through channels far closer than the Bark grid's. */
final class CloseUp {
    static final double STEP_MS = 5;

    private static final int RATE_HZ = 44_100;
    private static final double SPACING_HZ = 0.25;

    private final List<Spectrum> spectra = new ArrayList<>();

    /** Analyses a signal, given against seconds from 0, through {@code lengthMs}. */
    CloseUp(FourierT transform, double lengthMs, DoubleUnaryOperator signal) {
        float[] samples = new float[(int) (lengthMs * RATE_HZ / 1000) + 2];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) signal.applyAsDouble(i / (double) RATE_HZ);
        }
        transform.withStepMs(STEP_MS).analyse(Audio.of(samples, RATE_HZ), spectra::add);
    }

    static FourierT channels(double lowHz, double highHz) {
        return FourierT.at(IntStream.rangeClosed(0, (int) ((highHz - lowHz) / SPACING_HZ))
                .mapToDouble(channel -> lowHz + channel * SPACING_HZ)
                .toArray());
    }

    static DoubleUnaryOperator sine(double hz) {
        return seconds -> StrictMath.sin(2 * Math.PI * hz * seconds);
    }

    /** The spectrum at a multiple of {@link #STEP_MS}. */
    Spectrum at(double ms) {
        return spectra.get((int) Math.round(ms / STEP_MS));
    }

    static Series curve(String name, Spectrum spectrum) {
        return Series.of(
                name,
                Series.Style.LINE,
                IntStream.range(0, spectrum.channels())
                        .mapToDouble(spectrum::frequencyHz)
                        .toArray(),
                IntStream.range(0, spectrum.channels())
                        .mapToDouble(spectrum::levelDb)
                        .toArray());
    }

    static Figure figure(String title, Series... curves) {
        return new Figure(title, Axis.linear("frequency (Hz)"), Axis.linear("level (dB)"), List.of(curves));
    }
}
