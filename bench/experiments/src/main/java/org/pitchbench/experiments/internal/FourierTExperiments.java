package org.pitchbench.experiments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spectrum.Bandwidth;
import org.pitchbench.engine.spectrum.FourierT;
import org.pitchbench.engine.spectrum.SpectralPitch;
import org.pitchbench.engine.spectrum.Spectrum;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;

/** The two-tone beat, the onset, and the just-noticeable difference, each run through the public analyser. */
public final class FourierTExperiments {
    private static final double SMOOTHING_MS = 100;
    private static final double STEADY_MS = 400;
    private static final double ONSET_MS = 50;
    private static final double JND_DROP_DB = 1;
    private static final double JND_REACH_HZ = 120;
    private static final double[] DURATIONS_MS = {5, 10, 20, 50, 100, 200, 500, 1000};

    private record Tone(double hz, double bandwidthHz) {}

    /** 0.6% of the frequency, and four times that at 125 Hz. */
    private static final List<Tone> TONES = List.of(new Tone(125, 3), new Tone(1_000, 6), new Tone(4_000, 24));

    private FourierTExperiments() {}

    public static List<FigureGroup> figureGroups() {
        return List.of(beat(), onset(), justNoticeableDifference());
    }

    static FigureGroup beat() {
        CloseUp beat = new CloseUp(
                CloseUp.channels(900, 1_100),
                STEADY_MS + 10,
                seconds -> StrictMath.cos(2 * Math.PI * 975 * seconds) + StrictMath.cos(2 * Math.PI * 1_025 * seconds));
        String inPhase = "in phase";
        String opposed = "10 ms later";
        return figureGroup(
                "Fourier-t: two tones that beat",
                "Cosines of 975 and 1,025 Hz in steady state, through channels 0.1 critical bands wide. The spectrum"
                        + " follows the 50 Hz beat: its maxima move apart and together, and the dip between them"
                        + " deepens and fills.",
                new Table(
                        "",
                        List.of("moment", "lower maximum (Hz)", "upper maximum (Hz)", "dip (dB)"),
                        List.of(beatRow(inPhase, beat.at(STEADY_MS)), beatRow(opposed, beat.at(STEADY_MS + 10)))),
                CloseUp.figure(
                        "Two moments of the beat",
                        CloseUp.curve(inPhase, beat.at(STEADY_MS)),
                        CloseUp.curve(opposed, beat.at(STEADY_MS + 10))));
    }

    private static List<String> beatRow(String moment, Spectrum spectrum) {
        SpectralPitch lower = spectrum.pitches().get(0);
        SpectralPitch upper = spectrum.pitches().get(spectrum.pitches().size() - 1);
        double floorDb = IntStream.range(0, spectrum.channels())
                .filter(channel -> spectrum.frequencyHz(channel) > lower.frequencyHz()
                        && spectrum.frequencyHz(channel) < upper.frequencyHz())
                .mapToDouble(spectrum::levelDb)
                .min()
                .orElse(Double.NaN);
        return List.of(
                moment,
                Decimals.fixed(lower.frequencyHz(), 1),
                Decimals.fixed(upper.frequencyHz(), 1),
                Decimals.fixed(Math.max(lower.levelDb(), upper.levelDb()) - floorDb, 1));
    }

    static FigureGroup onset() {
        FourierT transform = CloseUp.channels(850, 1_150).withBandwidth(Bandwidth.ofHz(6));
        Spectrum raw = new CloseUp(transform, ONSET_MS, CloseUp.sine(1_000)).at(ONSET_MS);
        Spectrum smoothed =
                new CloseUp(transform.withSmoothingMs(SMOOTHING_MS), ONSET_MS, CloseUp.sine(1_000)).at(ONSET_MS);
        return figureGroup(
                "Fourier-t: the onset of a tone",
                "A sine of 1,000 Hz, 50 ms after it is switched on, through channels 6 Hz wide. The raw spectrum has"
                        + " side maxima that no listener hears. A low-pass of 100 ms on the power removes them.",
                new Table(
                        "",
                        List.of("spectrum", "maxima from 850 to 1,150 Hz"),
                        List.of(
                                List.of("raw", Integer.toString(raw.pitches().size())),
                                List.of(
                                        "smoothed",
                                        Integer.toString(smoothed.pitches().size())))),
                CloseUp.figure(
                        "50 ms after the onset", CloseUp.curve("raw", raw), CloseUp.curve("smoothed", smoothed)));
    }

    static FigureGroup justNoticeableDifference() {
        List<String> header = new ArrayList<>(List.of("tone"));
        Arrays.stream(DURATIONS_MS).forEach(ms -> header.add(Decimals.shortest(ms) + " ms"));
        List<List<String>> rows = new ArrayList<>();
        List<Series> curves = new ArrayList<>();
        for (Tone tone : TONES) {
            FourierT transform = CloseUp.channels(tone.hz() - JND_REACH_HZ, tone.hz() + JND_REACH_HZ)
                    .withBandwidth(Bandwidth.ofHz(tone.bandwidthHz()))
                    .withSmoothingMs(SMOOTHING_MS);
            CloseUp heard = new CloseUp(transform, DURATIONS_MS[DURATIONS_MS.length - 1], CloseUp.sine(tone.hz()));
            double[] jndHz = Arrays.stream(DURATIONS_MS)
                    .map(ms -> halfWidthHz(heard.at(ms)))
                    .toArray();
            String name = Decimals.shortest(tone.hz()) + " Hz, B = " + Decimals.shortest(tone.bandwidthHz()) + " Hz";
            List<String> row = new ArrayList<>(List.of(name));
            Arrays.stream(jndHz).forEach(hz -> row.add(Double.isNaN(hz) ? "no peak" : Decimals.fixed(hz, 2)));
            rows.add(row);
            curves.add(Series.of(name, Series.Style.LINE_AND_POINTS, DURATIONS_MS, jndHz));
        }
        return figureGroup(
                "Fourier-t: the just-noticeable difference",
                "Half the width of the smoothed spectrum, 1 dB under its top, when the tone ends. It falls in"
                        + " proportion to the duration, then levels off where the bandwidth B takes over, as it does"
                        + " in listeners. A tone of about one cycle or less has no peak to measure.",
                new Table("Just-noticeable difference (Hz)", header, rows),
                new Figure("Against duration", Axis.log("duration (ms)"), Axis.log("difference (Hz)"), curves));
    }

    /** NaN if the spectrum does not fall that far on both sides of its top. */
    private static double halfWidthHz(Spectrum spectrum) {
        int top = IntStream.range(0, spectrum.channels())
                .boxed()
                .max(Comparator.comparingDouble(spectrum::levelDb))
                .orElseThrow();
        return (edgeHz(spectrum, top, 1) - edgeHz(spectrum, top, -1)) / 2;
    }

    private static double edgeHz(Spectrum spectrum, int top, int direction) {
        double edgeDb = spectrum.levelDb(top) - JND_DROP_DB;
        for (int outer = top + direction; outer >= 0 && outer < spectrum.channels(); outer += direction) {
            if (spectrum.levelDb(outer) <= edgeDb) {
                int inner = outer - direction;
                double part = (spectrum.levelDb(inner) - edgeDb) / (spectrum.levelDb(inner) - spectrum.levelDb(outer));
                return spectrum.frequencyHz(inner) + part * (spectrum.frequencyHz(outer) - spectrum.frequencyHz(inner));
            }
        }
        return Double.NaN;
    }

    private static FigureGroup figureGroup(String title, String text, Table table, Figure figure) {
        return new FigureGroup(FigureGroup.Section.EXPERIMENTS, title, text, List.of(table), List.of(figure));
    }
}
