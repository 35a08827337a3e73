package org.pitchbench.engine.internal.voice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.contour.Vibrato;

/**
 * The usual vibrato of the cycles that it is given, or NaN. It reads their own periods, since a tracker's window
 * flattens a vibrato by an amount that differs between trackers.
 */
public final class VibratoMeter {
    private static final int HOP_STEPS = Vibrato.STEPS / 4;
    private static final int LEAST_STEPS = Vibrato.STEPS / 2;
    private static final double LEAST_CYCLES = 1.8;

    /** Speech and melody can look like a vibrato in one window, but seldom in this many in a row. */
    private static final int CONVINCING_WINDOWS = 3;

    private final double[] midi = new double[Vibrato.STEPS];
    private final List<Vibrato> found = new ArrayList<>();
    private int windows;
    private int inARow;
    private boolean convinced;
    private int filled;
    private boolean runIsSeen;
    private double stepSeconds;
    private double stepSum;
    private double lastEndSeconds;

    public void add(Cycle cycle) {
        if (cycle.startSeconds > lastEndSeconds + Math.max(Contour.STEP_SECONDS, cycle.periodSeconds)) {
            endRun();
        }
        lastEndSeconds = cycle.startSeconds + cycle.periodSeconds;
        double pitch = Contour.midiOf(1 / cycle.periodSeconds);
        double left = cycle.periodSeconds;
        while (stepSeconds + left >= Contour.STEP_SECONDS) {
            double taken = Contour.STEP_SECONDS - stepSeconds;
            addStep((stepSum + taken * pitch) / Contour.STEP_SECONDS);
            left -= taken;
            stepSeconds = 0;
            stepSum = 0;
        }
        stepSeconds += left;
        stepSum += left * pitch;
    }

    /** The median rate and extent, if a vibrato lasts for long, or fills half of what is held long enough to tell. */
    public Optional<Vibrato> finish() {
        endRun();
        return found.isEmpty() || !(convinced || 2 * found.size() >= windows)
                ? Optional.empty()
                : Optional.of(
                        new Vibrato(median(Vibrato::rateHz), median(Vibrato::extentCents), median(Vibrato::explained)));
    }

    private void addStep(double pitch) {
        midi[filled++] = pitch;
        if (filled == midi.length) {
            look();
            filled -= HOP_STEPS;
            System.arraycopy(midi, HOP_STEPS, midi, 0, filled);
        }
    }

    private void endRun() {
        if (!runIsSeen && filled >= LEAST_STEPS) {
            look();
        }
        filled = 0;
        inARow = 0;
        runIsSeen = false;
        stepSeconds = 0;
        stepSum = 0;
    }

    private void look() {
        Optional<Vibrato> vibrato = Vibrato.in(midi, 0, filled, LEAST_CYCLES);
        vibrato.ifPresent(seen -> found.add(unflattened(seen, 1 / Contour.hzOf(midi[filled / 2]))));
        inARow = vibrato.isPresent() ? inARow + 1 : 0;
        convinced |= inARow >= CONVINCING_WINDOWS;
        runIsSeen = true;
        windows++;
    }

    /** A period is a mean over its length, is held for that length, and is then averaged over a step. */
    private static Vibrato unflattened(Vibrato seen, double periodSeconds) {
        double kept = Math.pow(sinc(seen.rateHz() * periodSeconds), 2) * sinc(seen.rateHz() * Contour.STEP_SECONDS);
        return new Vibrato(seen.rateHz(), seen.extentCents() / kept, seen.explained());
    }

    private static double sinc(double cycles) {
        return Math.sin(Math.PI * cycles) / (Math.PI * cycles);
    }

    private double median(ToDoubleFunction<Vibrato> value) {
        double[] sorted = found.stream().mapToDouble(value).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
