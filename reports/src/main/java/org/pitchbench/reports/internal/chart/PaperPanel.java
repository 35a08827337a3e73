package org.pitchbench.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.scores.Interval;

/**
 * A figure of a run, to be printed: with error bars and no title, and with the page's colours. Markers and dashes tell
 * the series apart in grey too.
 */
public final class PaperPanel implements Panel {
    private static final int PLOT_WIDTH = 560;
    private static final int LEAST_HEIGHT = 320;
    private static final int LEGEND_ROW = 19;
    private static final int LEGEND_LETTER = 7;
    private static final int CATEGORY_LETTER = 8;
    private static final int CAP = 3;

    private final Figure figure;
    private final List<Integer> looks = new ArrayList<>();

    /** A variant takes the colour and the marker of its place among {@code variants}. */
    public PaperPanel(Figure whole, List<String> variants) {
        this.figure = new Figure("", whole.x(), whole.y(), whole.series());
        int free = figure.series().stream().map(Series::name).anyMatch(variants::contains) ? variants.size() : 0;
        for (Series series : figure.series()) {
            looks.add(variants.contains(series.name()) ? variants.indexOf(series.name()) : free++);
        }
    }

    /** Wide enough for the legend beside the plot, and for every category's name. */
    public int width() {
        List<String> categories = figure.x().categories();
        int named = categories.size() * Math.max(Ticks.ROOM_ACROSS + 2, CATEGORY_LETTER * longest(categories.stream()));
        return Math.max(PLOT_WIDTH, named + 150)
                + LEGEND_LETTER * longest(figure.series().stream().map(Series::name));
    }

    private static int longest(Stream<String> names) {
        return names.mapToInt(String::length).max().orElse(0);
    }

    @Override
    public int height() {
        return Math.max(LEAST_HEIGHT, LEGEND_ROW * (figure.series().size() + 2));
    }

    @Override
    public void paint(Graphics2D canvas, int width, int height) {
        int categories = figure.x().categories().size();
        Span x = categories > 0
                ? new Span(-0.5, categories - 0.5)
                : Span.of(figure.series().stream().flatMap(series -> series.x().stream()), figure.x(), 0.04);
        Span y = Span.of(figure.series().stream().flatMap(PaperPanel::heights), figure.y(), 0.06);
        XYChart chart = Charts.forPrint(figure, x, y, looks);
        chart.getStyler()
                .setLegendPosition(Styler.LegendPosition.OutsideE)
                .setLegendLayout(Styler.LegendLayout.Vertical);
        Rectangle area = Charts.paintGrid(canvas, chart, figure, x, y, width, height);
        canvas.setStroke(new BasicStroke(1));
        for (int i = 0; i < looks.size(); i++) {
            canvas.setColor(Color.decode(Palette.colour(looks.get(i))));
            paintBars(canvas, figure.series().get(i), area, x, y);
        }
        chart.paint(canvas, width, height);
    }

    private static Stream<Double> heights(Series series) {
        return Stream.concat(
                series.y().stream(), series.bars().stream().flatMap(bar -> Stream.of(bar.low(), bar.high())));
    }

    private void paintBars(Graphics2D canvas, Series series, Rectangle area, Span x, Span y) {
        for (int point = 0; point < series.bars().size(); point++) {
            Interval bar = series.bars().get(point);
            if (bar.exists()) {
                double across = area.x + area.width * x.share(series.x().get(point), figure.x());
                double bottom = area.getMaxY() - area.height * y.share(Math.max(bar.low(), y.low()), figure.y());
                double top = area.getMaxY() - area.height * y.share(bar.high(), figure.y());
                canvas.draw(new Line2D.Double(across, bottom, across, top));
                canvas.draw(new Line2D.Double(across - CAP, bottom, across + CAP, bottom));
                canvas.draw(new Line2D.Double(across - CAP, top, across + CAP, top));
            }
        }
    }
}
