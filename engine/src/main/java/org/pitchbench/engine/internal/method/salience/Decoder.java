package org.pitchbench.engine.internal.method.salience;

import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.engine.internal.method.ModelGrid;
import org.pitchbench.engine.internal.method.Regrid;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Stage;

/** Turns each step's logits into rows. The network chooses the pitch, and a clear waveform then refines it. */
final class Decoder implements Consumer<Step> {
    private static final double CLASSES_PER_OCTAVE = 12.0 * PitchAxis.CLASSES_PER_SEMITONE;

    /** A faster change is a leap between notes, and no glide. */
    private static final double STEEPEST_OCTAVES_PER_SECOND = 15;

    /** A slope well under this is the network's own jitter. */
    private static final double LEAST_OCTAVES_PER_SECOND = 0.5;

    /** Under this pitch the network can take an exactly steady note for hum. */
    private static final double HUM_LIKE_HZ = 90;

    private static final double EXACT_TONE_CONFIDENCE = 0.95;

    private final Framing framing;
    private final int lateRows;
    private final PitchAxis axis;
    private final double threshold;
    private final Probe probe;
    private final Regrid regrid;
    private final HarmonicReading reading;
    private final Peak[] peaks;
    private double lastPlace = Double.NaN;
    private long row;
    private long rowLimit = Long.MAX_VALUE;

    Decoder(Framing framing, int lateRows, PitchAxis axis, double threshold, Probe probe, Regrid regrid) {
        this.framing = framing;
        this.lateRows = lateRows;
        this.axis = axis;
        this.threshold = threshold;
        this.probe = probe;
        this.regrid = regrid;
        this.reading =
                new HarmonicReading(framing.band, aheadSamples() - (framing.rowsPerStep - 1) * framing.rowSamples());
        this.peaks = new Peak[] {new Peak(axis), new Peak(axis)};
    }

    /** How far past a row's time the signal must reach, at most. */
    int aheadSamples() {
        return framing.ahead() + framing.waitSteps() * framing.stepSamples() + lateRows * framing.rowSamples();
    }

    /** Returns how many steps those rows need. */
    long stopAt(long rowCount) {
        rowLimit = rowCount;
        return (rowCount + framing.rowsPerStep - 1) / framing.rowsPerStep + lateRows;
    }

    @Override
    public void accept(Step step) {
        if (framing != Framing.LOW_DELAY) {
            peaks[0].find(step, 0);
            peaks[1].find(step, 1);
            double within = slope(peaks[1].place - peaks[0].place, 0);
            double around = (within + slope(peaks[0].place - lastPlace, within)) / 2;
            lastPlace = peaks[1].place;
            decide(step, step.centre, peaks[0], around);
            decide(step, step.centre + framing.rowSamples(), peaks[1], around);
        } else if (step.index >= lateRows) {
            peaks[0].find(step, lateRows == 0 ? 0 : 1);
            decide(step, step.centre - lateRows * framing.rowSamples(), peaks[0], slope(peaks[0].place - lastPlace, 0));
            lastPlace = peaks[0].place;
        }
    }

    /** In octaves a second, from the change over one row. */
    private static double slope(double classes, double otherwise) {
        double slope = classes / CLASSES_PER_OCTAVE / ModelGrid.HOP_SECONDS;
        return Math.abs(slope) < STEEPEST_OCTAVES_PER_SECOND ? slope : otherwise;
    }

    private void decide(Step step, int centre, Peak peak, double slope) {
        if (row == rowLimit) {
            return;
        }
        double hz = axis.hz(peak.place);
        if (probe.wants(row)) {
            show(peak, step.samples, centre, hz);
        }
        row++;
        if (!step.isAudible) {
            regrid.add(0, false, 0);
            return;
        }
        double confidence = peak.confidence;
        // Hum is heard under something louder, so an exact tone that stands alone is a note.
        boolean standsAlone = hz < HUM_LIKE_HZ && step.isMainSound;
        if (confidence >= threshold || standsAlone) {
            double sure = slope * slope / (slope * slope + LEAST_OCTAVES_PER_SECOND * LEAST_OCTAVES_PER_SECOND);
            hz = reading.refine(step.samples, centre, hz, sure * slope);
            confidence = standsAlone && reading.wasExact(step.samples)
                    ? Math.max(confidence, EXACT_TONE_CONFIDENCE)
                    : confidence;
        }
        regrid.add(hz, confidence >= threshold, confidence);
    }

    private void show(Peak peak, float[] samples, int centre, double hz) {
        int start = centre + Math.min(Window.MIDDLE / 2, aheadSamples()) - Window.MIDDLE;
        probe.show(row, new LagStages(framing.rateHz()).waveform("Frame", samples, start, Window.MIDDLE));
        double[] lagsMs = new double[axis.classes()];
        double[] probabilities = new double[lagsMs.length];
        for (int i = 0; i < lagsMs.length; i++) {
            lagsMs[i] = 1000 / axis.hz(lagsMs.length - 1 - i);
            probabilities[i] = peak.probability(lagsMs.length - 1 - i);
        }
        Stage stage = new Stage("Salience", "lag (ms)", lagsMs, "probability", probabilities);
        probe.show(row, stage.withCandidates(List.of(1000 / hz)).asSurface());
    }
}
