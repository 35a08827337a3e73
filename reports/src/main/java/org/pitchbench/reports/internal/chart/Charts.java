package org.pitchbench.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;

/** Figures as XChart charts, all in one style. */
public final class Charts {
    public static final Color INK = new Color(0x1c2530);
    static final Color RULE = new Color(0xc9d0d7);
    static final Color GRID = new Color(0xe3e7eb);
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private static final Color CLEAR = new Color(0, true);
    private static final int DENSE_POINTS = 600;
    private static final int MOST_LARGE_MARKERS = 30;

    /** The same in every panel, so that stacked panels share their horizontal scale. */
    private static final int Y_AXIS_WIDTH = 72;

    private static final int LABEL_HEIGHT = 20;

    private Charts() {}

    /** A chart with a clear background. Series take the colours in turn. */
    static XYChart of(Figure figure, Span x, Span y, List<String> colours) {
        XYChart chart = new XYChart(1, 1);
        chart.setTitle(figure.title());
        chart.setXAxisTitle(figure.x().label());
        chart.setYAxisTitle(" ");
        // XChart draws no axes without a series.
        chart.addSeries(" ", new double[] {x.low(), x.high()}, new double[] {y.low(), y.high()})
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.NONE)
                .setShowInLegend(false);
        int colour = 0;
        for (Series series : figure.series()) {
            boolean chosen = series.style() == Series.Style.CHOSEN;
            add(chart, figure, series, chosen ? INK : Color.decode(colours.get(colour++ % colours.size())));
        }
        XYStyler style = chart.getStyler();
        style(style);
        style.setChartTitleVisible(!figure.title().isEmpty());
        style.setLegendVisible(
                figure.series().size() > 1 && chart.getSeriesCollection().size() > 1);
        style.setXAxisMin(x.low()).setXAxisMax(x.high()).setYAxisMin(y.low()).setYAxisMax(y.high());
        style.setXAxisLogarithmic(figure.x().logarithmic())
                .setYAxisLogarithmic(figure.y().logarithmic());
        return chart;
    }

    /** The same with a marker or a pattern of dashes for each series, which {@code looks} numbers as it does colours. */
    static XYChart forPrint(Figure figure, Span x, Span y, List<Integer> looks) {
        List<String> colours = IntStream.range(0, looks.size())
                .filter(i -> figure.series().get(i).style() != Series.Style.CHOSEN)
                .mapToObj(i -> Palette.colour(looks.get(i)))
                .toList();
        XYChart chart = of(figure, x, y, colours);
        chart.getStyler().setMarkerSize(8);
        for (XYSeries added : chart.getSeriesCollection()) {
            for (int i = 0; i < looks.size(); i++) {
                Series series = figure.series().get(i);
                if (series.name().equals(added.getName())) {
                    mark(added, series, looks.get(i));
                }
            }
        }
        return chart;
    }

    private static void mark(XYSeries added, Series series, int look) {
        float[][] dashes = {{1, 0}, {7, 3}, {2, 2}, {7, 2, 2, 2}, {4, 4}};
        Marker[] markers = {
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN
        };
        boolean marked = series.style() == Series.Style.POINTS || series.style() == Series.Style.LINE_AND_POINTS;
        if (marked && series.x().size() <= MOST_LARGE_MARKERS) {
            added.setMarker(markers[look % markers.length]);
        } else if (series.style() == Series.Style.LINE && look % dashes.length > 0) {
            added.setLineStyle(new BasicStroke(
                    1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes[look % dashes.length], 0));
        }
    }

    /** Paints the grid and its labels, and gives the area inside the axes, for whatever else goes under the chart. */
    static Rectangle paintGrid(Graphics2D canvas, XYChart chart, Figure figure, Span x, Span y, int width, int height) {
        // XChart lays a chart out only while painting it.
        chart.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), width, height);
        Rectangle area = new Rectangle();
        area.setFrameFromDiagonal(
                Math.rint(chart.getScreenXFromChart(x.low())),
                Math.rint(chart.getScreenYFromChart(y.high())),
                Math.rint(chart.getScreenXFromChart(x.high())),
                Math.rint(chart.getScreenYFromChart(y.low())));
        Ticks.paintAcross(canvas, area, figure.x(), x);
        Ticks.paintUp(canvas, area, figure.y(), y, true);
        paintTurned(canvas, figure.y().label(), FONT.getSize() + 2, area);
        return area;
    }

    /** An axis's label, reading upward beside an area, and smaller if it would not fit. */
    static void paintTurned(Graphics2D canvas, String label, int x, Rectangle area) {
        Graphics2D turned = (Graphics2D) canvas.create();
        turned.translate(x, area.getCenterY());
        turned.rotate(-Math.PI / 2);
        int length = Math.max(1, turned.getFontMetrics(FONT).stringWidth(label));
        double fitting = Math.min(1, (area.getHeight() + 2 * LABEL_HEIGHT) / length);
        turned.scale(fitting, fitting);
        turned.setFont(FONT);
        turned.setColor(INK);
        turned.drawString(label, -length / 2f, 0);
        turned.dispose();
    }

    private static void style(XYStyler style) {
        style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setLegendBackgroundColor(CLEAR);
        style.setLegendBorderColor(CLEAR).setPlotBorderColor(RULE).setChartFontColor(INK);
        style.setChartTitleFont(FONT.deriveFont(Font.BOLD, 13))
                .setChartTitleFontColor(INK)
                .setLegendFont(FONT);
        style.setLegendPosition(Styler.LegendPosition.OutsideS).setLegendLayout(Styler.LegendLayout.Horizontal);
        style.setLegendPadding(4).setMarkerSize(6).setPlotContentSize(1).setYAxisLeftWidthHint(Y_AXIS_WIDTH);
        style.setAxisTitleFont(FONT)
                .setAxisTicksVisible(false)
                .setAxisTitlePadding(6)
                .setPlotGridLinesVisible(false);
        style.setPlotTicksMarksVisible(false).setPlotMargin(LABEL_HEIGHT);
    }

    private static void add(XYChart chart, Figure figure, Series series, Color colour) {
        int[] kept = IntStream.range(0, series.x().size())
                .filter(i -> fits(series.x().get(i), figure.x()))
                .toArray();
        double[] x = Arrays.stream(kept).mapToDouble(series.x()::get).toArray();
        double[] y = Arrays.stream(kept)
                .mapToDouble(series.y()::get)
                .map(value -> fits(value, figure.y()) ? value : Double.NaN)
                .toArray();
        if (Arrays.stream(y).allMatch(Double::isNaN)) {
            return;
        }
        XYSeries added = chart.addSeries(series.name(), x, y);
        added.setMarkerColor(colour).setLineColor(colour);
        float width = x.length > DENSE_POINTS ? 1 : 1.75f;
        added.setLineStyle(
                switch (series.style()) {
                    case LINE, LINE_AND_POINTS -> new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
                    case DASHED ->
                        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
                    case POINTS, CHOSEN -> SeriesLines.NONE;
                });
        added.setMarker(
                switch (series.style()) {
                    case LINE, DASHED -> SeriesMarkers.NONE;
                    case POINTS -> new Disc(x.length > MOST_LARGE_MARKERS ? 1.75 : 3.5, true);
                    case LINE_AND_POINTS -> new Disc(1.5, true);
                    case CHOSEN -> new Disc(7, false);
                });
    }

    private static boolean fits(double value, Axis axis) {
        return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
    }

    private static final class Disc extends Marker {
        private final double radius;
        private final boolean filled;

        Disc(double radius, boolean filled) {
            this.radius = radius;
            this.filled = filled;
        }

        @Override
        public void paint(Graphics2D canvas, double x, double y, int size) {
            Ellipse2D circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
            if (filled) {
                canvas.fill(circle);
            } else {
                // A white rim keeps the ring visible on a dark waveform or heat map.
                Color colour = canvas.getColor();
                canvas.setColor(Color.WHITE);
                canvas.setStroke(new BasicStroke(4));
                canvas.draw(circle);
                canvas.setColor(colour);
                canvas.setStroke(new BasicStroke(1.75f));
                canvas.draw(circle);
            }
        }
    }
}
