package org.pitchbench.reports.internal.chart;

import java.awt.Graphics2D;
import org.knowm.xchart.XYChart;
import org.pitchbench.reports.shared.data.Figure;

/** A figure of lines and points. */
public record LinePanel(Figure figure, Span x, Span y, int height) implements Panel {
    private static final double MARGIN = 0.08;

    public LinePanel(Figure figure) {
        this(figure, Span.of(figure.series().stream().flatMap(s -> s.x().stream()), figure.x(), 0.005), 270);
    }

    public LinePanel(Figure figure, Span x, int height) {
        this(figure, x, Span.of(figure.series().stream().flatMap(s -> s.y().stream()), figure.y(), MARGIN), height);
    }

    @Override
    public void paint(Graphics2D canvas, int width, int givenHeight) {
        XYChart chart = Charts.of(figure, x, y, Palette.COLOURS);
        Charts.paintGrid(canvas, chart, figure, x, y, width, givenHeight);
        chart.paint(canvas, width, givenHeight);
    }
}
