package org.pitchbench.experiments.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.experiments.internal.FirstFrame.Reading;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.ScoreText;
import org.pitchbench.scores.shared.Truth;

/** K. Działowski's laboratory experiment of 2020: why the error of the plain autocorrelation grew with frequency. */
public final class Laboratory {
    private static final int RATE_HZ = 44_100;
    private static final double LOWEST_HZ = 110;
    private static final double HIGHEST_HZ = 1000;
    private static final int SWEEP_TONES = 400;

    /** The laboratory had eight signals. This bounds the page when a corpus of that name has many more. */
    private static final int MOST_DRAWN = 12;

    private Laboratory() {}

    public static List<FigureGroup> onTones() {
        List<FirstFrame> frames = Stream.concat(
                        BuiltInSuite.corpus(BuiltInSuite.TONES).entries().stream(),
                        Stream.of(BuiltInSuite.corpus("cut").entries().get(0)))
                .sorted(Comparator.comparing(CorpusEntry::name))
                .map(tone -> new FirstFrame(
                        tone.name(), tone.audio(), tone.reference().f0Hz(0)))
                .toList();
        return List.of(
                new FigureGroup(
                        FigureGroup.Section.EXPERIMENTS,
                        "The laboratory experiment, on generated tones",
                        "K. Działowski's report of 2020 took the highest peak of the plain autocorrelation of the first"
                                + " 1,000 samples, at lag λ, and saw its error grow with frequency. It divided by an array"
                                + " index that starts at 1: as published is fs/(λ+1), and whole lag is fs/λ. Refined"
                                + " removes the tilt toward short lags and reads between them, as acf does.",
                        List.of(table(frames)),
                        List.of(errors("Error on sines at 44.1 kHz", sweep()))),
                signals("Each generated tone beside its autocorrelation", frames));
    }

    public static List<FigureGroup> onRecordings(Corpus corpus) {
        List<FirstFrame> frames = new ArrayList<>();
        StringBuilder text =
                new StringBuilder("The first 1,000 samples of each file's first channel. The reference is the"
                        + " corpus's own at the middle of those samples, where it scores that time as voiced.");
        for (CorpusEntry entry : corpus.entries()) {
            try {
                Audio audio = entry.audioPath().map(path -> Audio.open(path, 1)).orElseGet(entry::audio);
                frames.add(new FirstFrame(entry.name(), audio, referenceHz(entry, audio)));
            } catch (InputException e) {
                text.append(" Left out: ").append(e.getMessage());
            }
        }
        return List.of(
                new FigureGroup(
                        FigureGroup.Section.EXPERIMENTS,
                        "The laboratory experiment, on its recordings",
                        text.toString(),
                        List.of(table(frames)),
                        List.of(errors("Error on the recordings", frames))),
                signals("Each recording beside its autocorrelation", frames));
    }

    private static double referenceHz(CorpusEntry entry, Audio audio) {
        if (!entry.hasReference()) {
            return Double.NaN;
        }
        Truth truth = new Truth(entry.reference());
        double middleSeconds = Math.min(FirstFrame.SAMPLES, audio.sampleCount()) / 2.0 / audio.sampleRateHz();
        return IntStream.range(0, truth.frames())
                .filter(frame -> truth.seconds(frame) <= 2 * middleSeconds)
                .boxed()
                .min(Comparator.comparingDouble(frame -> Math.abs(truth.seconds(frame) - middleSeconds)))
                .map(frame -> truth.track().f0Hz(truth.row(frame)))
                .filter(hz -> hz > 0)
                .orElse(Double.NaN);
    }

    private static List<FirstFrame> sweep() {
        return IntStream.range(0, SWEEP_TONES)
                .mapToDouble(i -> LOWEST_HZ * Math.pow(HIGHEST_HZ / LOWEST_HZ, i / (SWEEP_TONES - 1.0)))
                .mapToObj(hz -> {
                    float[] sine = new float[FirstFrame.SAMPLES];
                    for (int i = 0; i < sine.length; i++) {
                        sine[i] = (float) StrictMath.sin(2 * Math.PI * hz * i / RATE_HZ);
                    }
                    return new FirstFrame("", Audio.of(sine, RATE_HZ), hz);
                })
                .toList();
    }

    private static Table table(List<FirstFrame> frames) {
        List<Reading> readings = List.of(Reading.values());
        return Table.withRowsOf(frames)
                .add("signal", frame -> frame.name)
                .add("samples", frame -> Integer.toString(frame.sampleCount()))
                .add("reference (Hz)", frame -> ScoreText.number(frame.referenceHz, 2))
                .add("peak lag λ", frame -> frame.lag == 0 ? ScoreText.UNDEFINED : Integer.toString(frame.lag))
                .addEach(
                        readings,
                        reading -> reading.label + " (Hz)",
                        (frame, reading) -> ScoreText.number(frame.hz(reading), reading.places))
                .addEach(
                        readings,
                        reading -> reading.label + ", error (cents)",
                        (frame, reading) -> ScoreText.number(frame.errorCents(reading), 1))
                .untitled();
    }

    private static Figure errors(String title, List<FirstFrame> frames) {
        List<Double> hz = frames.stream().map(frame -> frame.referenceHz).toList();
        List<Series> series = Stream.of(Reading.values())
                .map(reading -> new Series(
                        reading.label,
                        Series.Style.POINTS,
                        hz,
                        frames.stream().map(frame -> frame.errorCents(reading)).toList()))
                .toList();
        return new Figure(title, Axis.linear("reference F0 (Hz)"), Axis.linear("error (cents)"), series);
    }

    private static FigureGroup signals(String title, List<FirstFrame> frames) {
        return new FigureGroup(
                FigureGroup.Section.EXPERIMENTS,
                title,
                "Every peak is a candidate, and the highest is chosen."
                        + (frames.size() > MOST_DRAWN ? " The first " + MOST_DRAWN + " are drawn." : ""),
                List.of(),
                frames.stream()
                        .limit(MOST_DRAWN)
                        .flatMap(frame -> frame.figures().stream())
                        .toList());
    }
}
