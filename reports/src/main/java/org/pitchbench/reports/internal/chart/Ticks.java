package org.pitchbench.reports.internal.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reports.shared.data.Axis;

/** Round values along an axis. XChart's own overlap on a logarithmic axis, and cannot be held to whole notes. */
public final class Ticks {
    static final int ROOM_ACROSS = 60;
    private static final int ROOM_UP = 22;
    private static final int GAP = 6;
    private static final double[] ROUND_STEPS = {1, 2, 5, 10};

    /** Steps that divide an octave, so that every C is named. */
    private static final double[] NAMED_STEPS = {1, 2, 3, 4, 6, 12};

    private static final double[][] STEPS_IN_A_DECADE = {{1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1}};

    private Ticks() {}

    /** At most this many, about. */
    public static List<Double> of(Axis axis, Span span, double most) {
        if (axis.logarithmic() && span.high() > 4 * span.low()) {
            return logarithmic(span, most);
        }
        double least = (span.high() - span.low()) / most;
        boolean named = !axis.categories().isEmpty();
        double unit = named ? 1 : Math.pow(10, Math.floor(Math.log10(least)));
        double step = unit
                * Arrays.stream(named ? NAMED_STEPS : ROUND_STEPS)
                        .filter(factor -> factor * unit >= least)
                        .findFirst()
                        .orElse(Math.ceil(least / unit));
        return LongStream.rangeClosed((long) Math.ceil(span.low() / step), (long) Math.floor(span.high() / step))
                .mapToObj(tick -> tick * step)
                .toList();
    }

    private static List<Double> logarithmic(Span span, double most) {
        List<Double> ticks = List.of();
        for (double[] steps : STEPS_IN_A_DECADE) {
            ticks = IntStream.rangeClosed((int) Math.floor(Math.log10(span.low())), (int) Math.log10(span.high()))
                    .boxed()
                    .flatMap(power -> Arrays.stream(steps).mapToObj(step -> step * Math.pow(10, power)))
                    .filter(tick -> tick >= span.low() && tick <= span.high())
                    .toList();
            if (ticks.size() <= most) {
                break;
            }
        }
        return ticks;
    }

    /** Grid lines across an area, with their labels below it. */
    static void paintAcross(Graphics2D canvas, Rectangle area, Axis axis, Span span) {
        for (double tick : of(axis, span, (double) area.width / ROOM_ACROSS)) {
            int x = area.x + (int) Math.round(span.share(tick, axis) * area.width);
            canvas.setColor(Charts.GRID);
            canvas.drawLine(x, area.y, x, area.y + area.height + GAP / 2);
            label(canvas, axis, tick, x, 0.5, area.y + area.height + 2 * GAP);
        }
    }

    /** Grid lines up an area, with their labels on its left or its right. */
    static void paintUp(Graphics2D canvas, Rectangle area, Axis axis, Span span, boolean onLeft) {
        for (double tick : of(axis, span, (double) area.height / ROOM_UP)) {
            int y = area.y + (int) Math.round((1 - span.share(tick, axis)) * area.height);
            canvas.setColor(Charts.GRID);
            canvas.drawLine(area.x - (onLeft ? GAP / 2 : 0), y, area.x + area.width + (onLeft ? 0 : GAP / 2), y);
            label(canvas, axis, tick, onLeft ? area.x - GAP : area.x + area.width + GAP, onLeft ? 1 : 0, y);
        }
    }

    private static void label(Graphics2D canvas, Axis axis, double tick, int x, double shareLeftOfX, int middleY) {
        List<String> names = axis.categories();
        String text = Decimals.shortest(Decimals.round(tick, 9));
        if (!names.isEmpty()) {
            text = tick >= 0 && tick < names.size() ? names.get((int) tick) : "";
        }
        canvas.setColor(Charts.INK);
        canvas.setFont(Charts.FONT);
        canvas.drawString(
                text, (float) (x - shareLeftOfX * canvas.getFontMetrics().stringWidth(text)), middleY + 4f);
    }
}
