package org.pitchbench.reports.internal.chart;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pitchbench.reports.shared.data.Axis;

/** Values over a grid, with the range of their colour scale. The arrays are not copied, so leave them unchanged. */
public final class HeatGrid {
    private final String scaleLabel;
    private final double[] x;
    private final double[] y;
    private final float[][] valuesByXThenY;
    private final Span scale;

    /** {@code x} and {@code y} are the cells' centres: rising, and not necessarily evenly spaced. NaN is grey. */
    public HeatGrid(String scaleLabel, double[] x, double[] y, float[][] valuesByXThenY, double low, double high) {
        if (valuesByXThenY.length != x.length || Arrays.stream(valuesByXThenY).anyMatch(c -> c.length != y.length)) {
            throw new IllegalArgumentException("the values do not fill " + x.length + " × " + y.length + " cells");
        }
        this.scaleLabel = scaleLabel;
        this.x = x;
        this.y = y;
        this.valuesByXThenY = valuesByXThenY;
        this.scale = Span.of(Stream.of(low, high), Axis.linear(scaleLabel), 0);
    }

    String scaleLabel() {
        return scaleLabel;
    }

    Span scale() {
        return scale;
    }

    public Span xSpan(Axis axis) {
        return Span.of(Arrays.stream(x).boxed(), axis, 0);
    }

    Span ySpan(Axis axis) {
        return Span.of(Arrays.stream(y).boxed(), axis, 0);
    }

    /** The highest value among the cells that a patch touches, so that a narrow ridge survives shrinking. */
    public double highest(double fromX, double toX, double fromY, double toY) {
        double highest = Double.NaN;
        if (x.length > 0 && y.length > 0) {
            int firstRow = nearest(y, fromY);
            int lastRow = nearest(y, toY);
            for (int column = nearest(x, fromX), last = nearest(x, toX); column <= last; column++) {
                for (int row = firstRow; row <= lastRow; row++) {
                    float value = valuesByXThenY[column][row];
                    highest = Float.isNaN(value) || highest > value ? highest : value;
                }
            }
        }
        return highest;
    }

    /** The place of the nearest of some rising values. */
    public static int nearest(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        int above = Math.min(found < 0 ? -found - 1 : found, rising.length - 1);
        return above > 0 && value - rising[above - 1] < rising[above] - value ? above - 1 : above;
    }
}
