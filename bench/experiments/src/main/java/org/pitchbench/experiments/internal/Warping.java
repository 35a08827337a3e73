package org.pitchbench.experiments.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Truth;

/** What time warping gains: the same method with and without it, on glides whose slope is known. */
public final class Warping {
    private static final String WARPED = "warp";
    private static final String UNWARPED = "warp:max-slope=0";

    /** One voiced frame of a glide, and what a variant made of it. The error is NaN where it had no estimate. */
    private record Outcome(double errorCents, double periodicity, double foundSlope) {}

    private Warping() {}

    public static FigureGroup figureGroup() {
        Corpus glides = BuiltInSuite.corpus(BuiltInSuite.GLIDES);
        Map<String, Map<Double, List<Outcome>>> outcomes = new TreeMap<>();
        for (CorpusEntry glide : glides.entries()) {
            Audio audio = glide.audio();
            Truth truth = new Truth(glide.reference());
            for (String variant : List.of(WARPED, UNWARPED)) {
                Track track = Estimator.of(variant).track(audio, glides.settings());
                collect(truth, track, outcomes.computeIfAbsent(variant, name -> new TreeMap<>()));
            }
        }
        Map<String, Map<Double, List<Outcome>>> warped = new TreeMap<>(outcomes);
        warped.remove(UNWARPED);
        return new FigureGroup(
                FigureGroup.Section.EXPERIMENTS,
                "Error against slope, with and without warping",
                "The built-in glides, over every scored frame that is voiced; a frame that the variant calls unvoiced"
                        + " counts with its guess. Both variants are centred on the frame's time. One that was early or"
                        + " late would have a bias that tilts with the slope, by 12 cents for each millisecond at 10 oct/s.",
                List.of(),
                List.of(
                        figure(
                                "Size of the error",
                                "mean absolute error (cents)",
                                outcomes,
                                o -> Math.abs(o.errorCents())),
                        figure("Bias", "mean error (cents)", outcomes, Outcome::errorCents),
                        figure(
                                "How periodic the frame looks",
                                "mean confidence (0 to 1)",
                                outcomes,
                                Outcome::periodicity),
                        figure(
                                "The slope that warping finds",
                                "mean slope found (oct/s)",
                                warped,
                                Outcome::foundSlope)));
    }

    /** The built-in references have a row for each frame at the default hop, so rows pair up by number. */
    private static void collect(Truth truth, Track track, Map<Double, List<Outcome>> bySlope) {
        Track reference = truth.track();
        int trueSlope = reference.columns().indexOf(TrackFiles.SLOPE);
        int foundSlope = track.columns().indexOf("slope");
        for (int frame = 0; frame < truth.frames(); frame++) {
            int row = truth.row(frame);
            if (reference.isVoiced(row)) {
                double hz = track.isVoiced(row) ? track.f0Hz(row) : track.guessHz(row);
                bySlope.computeIfAbsent(Decimals.round(reference.column(row, trueSlope), 0), slope -> new ArrayList<>())
                        .add(new Outcome(
                                Cents.of(hz) - truth.cents(frame),
                                track.confidence(row),
                                track.column(row, foundSlope)));
            }
        }
    }

    private static Figure figure(
            String title,
            String label,
            Map<String, Map<Double, List<Outcome>>> outcomes,
            ToDoubleFunction<Outcome> value) {
        List<Series> series = new ArrayList<>();
        outcomes.forEach((variant, bySlope) -> series.add(new Series(
                variant,
                Series.Style.LINE_AND_POINTS,
                List.copyOf(bySlope.keySet()),
                bySlope.values().stream()
                        .map(frames -> frames.stream()
                                .mapToDouble(value)
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN))
                        .toList())));
        return new Figure(title, Axis.linear("slope (oct/s)"), Axis.linear(label), series);
    }
}
