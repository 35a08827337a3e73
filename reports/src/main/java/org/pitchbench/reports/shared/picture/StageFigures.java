package org.pitchbench.reports.shared.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.spi.Stage;
import org.pitchbench.reports.internal.chart.HeatGrid;
import org.pitchbench.reports.internal.chart.HeatPanel;
import org.pitchbench.reports.internal.chart.Span;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;

/** A method's stages as figures. */
public final class StageFigures {
    private StageFigures() {}

    /** The stage's curve, with its candidates and its choice. */
    public static Figure of(String title, Stage stage) {
        List<Series> series = new ArrayList<>();
        series.add(Series.of(stage.yLabel(), Series.Style.LINE, stage.x(), stage.y()));
        if (!stage.candidates().isEmpty()) {
            series.add(onCurve("candidates", Series.Style.POINTS, stage, stage.candidates()));
        }
        stage.chosen().ifPresent(x -> series.add(onCurve("chosen", Series.Style.CHOSEN, stage, List.of(x))));
        return new Figure(title, Axis.linear(stage.xLabel()), Axis.linear(stage.yLabel()), series);
    }

    private static Series onCurve(String name, Series.Style style, Stage stage, List<Double> xs) {
        double[] x = stage.x();
        double[] y = stage.y();
        return new Series(
                name, style, xs, xs.stream().map(at -> valueAt(x, y, at)).toList());
    }

    private static double valueAt(double[] x, double[] y, double at) {
        return x.length == 0 ? Double.NaN : y[HeatGrid.nearest(x, at)];
    }

    /** Stacks the slices of a range of frames, under their candidates, the path and any marks. Some may have none. */
    static HeatPanel surface(
            Map<Integer, Stage> slices, int firstFrame, int lastFrame, Track track, List<Series> marks) {
        Stage widest = Collections.max(slices.values(), Comparator.comparingInt(stage -> stage.x().length));
        double[] lagsMs = widest.x();
        List<float[]> columns = new ArrayList<>();
        List<Double> candidateTimes = new ArrayList<>();
        List<Double> candidateLagsMs = new ArrayList<>();
        Stage blank = new Stage("", "", new double[0], "", new double[0]);
        for (int frame = firstFrame; frame <= lastFrame; frame++) {
            Stage slice = slices.getOrDefault(frame, blank);
            double[] x = slice.x();
            double[] y = slice.y();
            float[] column = new float[lagsMs.length];
            for (int i = 0; i < column.length; i++) {
                column[i] = (float) valueAt(x, y, lagsMs[i]);
            }
            columns.add(column);
            candidateTimes.addAll(Collections.nCopies(slice.candidates().size(), track.timeSeconds(frame)));
            candidateLagsMs.addAll(slice.candidates());
        }
        Span scale = Span.of(
                slices.values().stream()
                        .flatMap(slice -> Arrays.stream(slice.y()).boxed()),
                Axis.linear(""),
                0);
        HeatGrid grid = new HeatGrid(
                widest.yLabel(),
                IntStream.rangeClosed(firstFrame, lastFrame)
                        .mapToDouble(track::timeSeconds)
                        .toArray(),
                lagsMs,
                columns.toArray(float[][]::new),
                scale.low(),
                scale.high());
        List<Series> overlay = new ArrayList<>(List.of(
                new Series("candidates", Series.Style.POINTS, candidateTimes, candidateLagsMs),
                TrackPlot.voiced("chosen path", track, grid.xSpan(TrackPlot.TIME), hz -> 1000 / hz)));
        overlay.addAll(marks);
        return new HeatPanel(
                widest.title() + ", frame by frame", TrackPlot.TIME, Axis.linear(widest.xLabel()), grid, overlay);
    }
}
