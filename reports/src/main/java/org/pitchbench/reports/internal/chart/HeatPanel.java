package org.pitchbench.reports.internal.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.knowm.xchart.XYChart;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.picture.Pictures;

/** A heat map with its colour scale, under any lines and points. */
public record HeatPanel(String title, Axis x, Axis y, HeatGrid grid, List<Series> overlay) implements Panel {
    /** Light to dark, so that it reads in grey and to colour-blind eyes, and warm overlays stand out. */
    private static final int[] RAMP = {0xffffff, 0xdcefe4, 0x9fd5cd, 0x55b0c6, 0x2b7cb5, 0x26459a, 0x0c1c4f};

    private static final int SCALE_WIDTH = 84;
    private static final int BAR_WIDTH = 14;
    private static final List<String> WARM_COLOURS = List.of("#d55e00", "#ffc20a", "#cc79a7");
    private static final int BLANK = 0xe0e0e0;

    @Override
    public int height() {
        return 480;
    }

    @Override
    public void paint(Graphics2D canvas, int width, int height) {
        Span xSpan = grid.xSpan(x);
        Span ySpan = grid.ySpan(y);
        Figure figure = new Figure(title, x, y, overlay);
        XYChart chart = Charts.of(figure, xSpan, ySpan, WARM_COLOURS);
        chart.getStyler().setLegendVisible(chart.getSeriesCollection().size() > 1);
        Rectangle area = Charts.paintGrid(canvas, chart, figure, xSpan, ySpan, width - SCALE_WIDTH, height);
        double halfX = 0.5 / area.width / Pictures.PIXELS_PER_POINT;
        double halfY = 0.5 / area.height / Pictures.PIXELS_PER_POINT;
        fill(
                canvas,
                area,
                (right, up) -> grid.highest(
                        xSpan.at(right - halfX, x),
                        xSpan.at(right + halfX, x),
                        ySpan.at(up - halfY, y),
                        ySpan.at(up + halfY, y)));
        paintScale(canvas, new Rectangle(width - SCALE_WIDTH, area.y, BAR_WIDTH, area.height), width);
        chart.paint(canvas, width - SCALE_WIDTH, height);
    }

    private void paintScale(Graphics2D canvas, Rectangle bar, int rightEdge) {
        Span scale = grid.scale();
        Axis axis = Axis.linear(grid.scaleLabel());
        Ticks.paintUp(canvas, bar, axis, scale, false);
        fill(canvas, bar, (right, up) -> scale.at(up, axis));
        canvas.setColor(Charts.RULE);
        canvas.draw(bar);
        Charts.paintTurned(canvas, grid.scaleLabel(), rightEdge - 8, bar);
    }

    /** Colours an area by a value at each share of its width, from the left, and of its height, from the bottom. */
    private void fill(Graphics2D canvas, Rectangle area, DoubleBinaryOperator value) {
        int width = area.width * Pictures.PIXELS_PER_POINT;
        int height = area.height * Pictures.PIXELS_PER_POINT;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int column = 0; column < width; column++) {
            for (int row = 0; row < height; row++) {
                image.setRGB(
                        column, row, colour(value.applyAsDouble((column + 0.5) / width, 1 - (row + 0.5) / height)));
            }
        }
        canvas.drawImage(image, area.x, area.y, area.width, area.height, null);
    }

    private int colour(double value) {
        if (Double.isNaN(value)) {
            return BLANK;
        }
        double share = (value - grid.scale().low())
                / (grid.scale().high() - grid.scale().low());
        double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int below = Math.min((int) place, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RAMP[below] >> shift) & 0xff;
            int to = (RAMP[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
        }
        return rgb;
    }
}
