package org.pitchbench.experiments.internal;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

/** What time warping gains on recordings, by how fast their reference says that the pitch moves. */
public final class WarpingBySlope {
    private static final List<String> VARIANTS =
            List.of("warp:max-slope=0", "warp", "warp:max-slope=0,path=off", "warp:path=off");
    private static final List<String> CLASSES = List.of("under 1", "1 to 2", "2 to 4", "4 to 8", "8 or more", "all");
    private static final int ALL = CLASSES.size() - 1;
    private static final double REACH_SECONDS = 0.0201;
    private static final int FEWEST_FRAMES = 3;

    private final int[] frames = new int[CLASSES.size()];
    private final int[][] hits = new int[CLASSES.size()][VARIANTS.size()];

    private WarpingBySlope() {}

    public static FigureGroup figureGroup(Corpus corpus) {
        WarpingBySlope counts = new WarpingBySlope();
        StringBuilder text = new StringBuilder(
                "The share of the reference's voiced frames that a variant calls voiced and"
                        + " gets within 50 cents, in percent. The slope is that of a line through the reference within 20 ms.");
        for (CorpusEntry entry : corpus.entries()) {
            try {
                counts.add(corpus, entry);
            } catch (InputException e) {
                text.append(" Left out: ").append(e.getMessage());
            }
        }
        return new FigureGroup(
                FigureGroup.Section.EXPERIMENTS,
                "Warping by slope, on " + corpus.name(),
                text.toString(),
                List.of(counts.table()),
                List.of());
    }

    private void add(Corpus corpus, CorpusEntry entry) {
        if (!entry.hasReference()) {
            return;
        }
        Audio audio = entry.audio();
        Truth truth = new Truth(entry.reference());
        List<double[]> estimates = VARIANTS.stream()
                .map(variant ->
                        truth.sample(Interpolator.of(Estimator.of(variant).track(audio, corpus.settings())), 0))
                .toList();
        for (int frame = 0; frame < truth.frames(); frame++) {
            double slope = Math.abs(octavesPerSecond(truth, frame));
            if (Double.isNaN(slope)) {
                continue;
            }
            for (int row : new int[] {Math.max(0, Math.min(ALL - 1, Math.getExponent(slope) + 1)), ALL}) {
                frames[row]++;
                for (int variant = 0; variant < VARIANTS.size(); variant++) {
                    hits[row][variant] += truth.isHit(estimates.get(variant)[frame] - truth.cents(frame)) ? 1 : 0;
                }
            }
        }
    }

    /** By least squares, over the unbroken voiced frames nearby. NaN if the frame is unvoiced or has too few. */
    static double octavesPerSecond(Truth truth, int frame) {
        int first = frame;
        while (isNear(truth, first - 1, frame)) {
            first--;
        }
        int last = frame;
        while (isNear(truth, last + 1, frame)) {
            last++;
        }
        if (!isNear(truth, frame, frame) || last - first + 1 < FEWEST_FRAMES) {
            return Double.NaN;
        }
        double meanSeconds = 0;
        for (int other = first; other <= last; other++) {
            meanSeconds += truth.seconds(other) / (last - first + 1);
        }
        double covariance = 0;
        double variance = 0;
        for (int other = first; other <= last; other++) {
            double seconds = truth.seconds(other) - meanSeconds;
            covariance += seconds * truth.cents(other);
            variance += seconds * seconds;
        }
        return covariance / variance / 1200;
    }

    private static boolean isNear(Truth truth, int other, int frame) {
        return other >= 0
                && other < truth.frames()
                && truth.track().isVoiced(truth.row(other))
                && Math.abs(truth.seconds(other) - truth.seconds(frame)) <= REACH_SECONDS;
    }

    private Table table() {
        List<String> header = new ArrayList<>(List.of("slope (oct/s)", "frames"));
        header.addAll(VARIANTS);
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < CLASSES.size(); row++) {
            List<String> cells = new ArrayList<>(List.of(CLASSES.get(row), String.valueOf(frames[row])));
            for (int count : hits[row]) {
                cells.add(frames[row] == 0 ? "-" : Decimals.fixed(100.0 * count / frames[row], 1));
            }
            rows.add(cells);
        }
        return new Table("", header, rows);
    }
}
