package org.pitchbench.experiments.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.lag.AutocorrelationPeak;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Stage;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.picture.StageFigures;
import org.pitchbench.reports.shared.picture.Waveform;
import org.pitchbench.scores.shared.Cents;

/** The first 1,000 samples of a signal, and the highest peak of their plain autocorrelation. */
final class FirstFrame {
    static final int SAMPLES = 1000;

    /** A peak needs a lag on each side, and refining it another. */
    private static final int FEWEST_SAMPLES = 8;

    /** The ways to turn the peak into a frequency. */
    enum Reading {
        AS_PUBLISHED("as published", 4),
        WHOLE_LAG("whole lag", 3),
        REFINED("refined", 3);

        final String label;
        final int places;

        Reading(String label, int places) {
            this.label = label;
            this.places = places;
        }
    }

    final String name;

    /** NaN where it is not known. */
    final double referenceHz;

    /** 0 where there is no peak. */
    final int lag;

    private final int rateHz;
    private final float[] samples;
    private final AutocorrelationPeak peaks;

    FirstFrame(String name, Audio audio, double referenceHz) {
        float[] cut = Waveform.cut(audio, 0, SAMPLES);
        this.name = name;
        this.referenceHz = referenceHz;
        this.rateHz = audio.sampleRateHz();
        this.samples = Arrays.copyOf(cut, Math.max(FEWEST_SAMPLES, cut.length));
        this.peaks = new AutocorrelationPeak(samples.length);
        this.lag = peaks.wholeLag(samples, 0);
    }

    int sampleCount() {
        return samples.length;
    }

    double hz(Reading reading) {
        if (lag == 0) {
            return Double.NaN;
        }
        return switch (reading) {
            case AS_PUBLISHED -> rateHz / (lag + 1.0);
            case WHOLE_LAG -> rateHz / (double) lag;
            case REFINED -> rateHz / peaks.period(lag, true, true);
        };
    }

    double errorCents(Reading reading) {
        return Cents.between(referenceHz, hz(reading));
    }

    /** The signal, then its autocorrelation with every peak and the chosen one. */
    List<Figure> figures() {
        LagStages stages = new LagStages(rateHz);
        float[] curve = peaks.curve();
        Stage correlation = stages.overLags("", "r / r[0]", samples.length, at -> curve[at] / curve[0])
                .withCandidates(IntStream.range(1, samples.length - 1)
                        .filter(peaks::isPeak)
                        .mapToObj(stages::lagMs)
                        .toList());
        return List.of(
                StageFigures.of(name + ": signal", stages.waveform("", samples, 0, samples.length)),
                StageFigures.of(
                        name + ": autocorrelation",
                        lag == 0 ? correlation : correlation.withChosen(stages.lagMs(lag))));
    }
}
