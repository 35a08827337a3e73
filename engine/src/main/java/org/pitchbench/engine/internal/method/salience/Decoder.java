package org.pitchbench.engine.internal.method.salience;

import static org.pitchbench.engine.internal.method.salience.Window.RATE_HZ;
import static org.pitchbench.engine.internal.method.salience.Window.ROWS_PER_STEP;

import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.engine.internal.method.Regrid;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Stage;

/** Turns each step's logits into two rows. The network chooses the pitch, and a clear waveform then refines it. */
final class Decoder implements Consumer<float[][]> {
    private static final int ROW_SAMPLES = Window.STEP_SAMPLES / ROWS_PER_STEP;
    private static final double CLASSES_PER_OCTAVE = 12.0 * PitchAxis.CLASSES_PER_SEMITONE;

    /** A faster change is a leap between notes, and no glide. */
    private static final double STEEPEST_OCTAVES_PER_SECOND = 15;

    /** A slope well under this is the network's own jitter. */
    private static final double LEAST_OCTAVES_PER_SECOND = 0.5;

    /** Under this pitch the network can take an exactly steady note for hum. */
    private static final double HUM_LIKE_HZ = 90;

    private static final double EXACT_TONE_CONFIDENCE = 0.95;

    private final PitchAxis axis;
    private final double threshold;
    private final RecentSamples recent;
    private final StepLog log;
    private final Probe probe;
    private final Regrid regrid;
    private final HarmonicReading reading = new HarmonicReading();
    private final Peak[] peaks;
    private double lastPlace = Double.NaN;
    private long row;
    private long rowLimit = Long.MAX_VALUE;

    Decoder(PitchAxis axis, double threshold, RecentSamples recent, StepLog log, Probe probe, Regrid regrid) {
        this.axis = axis;
        this.threshold = threshold;
        this.recent = recent;
        this.log = log;
        this.probe = probe;
        this.regrid = regrid;
        this.peaks = new Peak[] {new Peak(axis), new Peak(axis)};
    }

    void stopAt(long rowCount) {
        rowLimit = rowCount;
    }

    @Override
    public void accept(float[][] logits) {
        peaks[0].find(logits[0]);
        peaks[1].find(logits[1]);
        double within = slope(peaks[1].place - peaks[0].place, 0);
        double around = (within + slope(peaks[0].place - lastPlace, within)) / 2;
        lastPlace = peaks[1].place;
        for (int i = 0; i < ROWS_PER_STEP && row < rowLimit; i++, row++) {
            decide(peaks[i], around);
        }
    }

    /** In octaves a second, from the change over one row. */
    private static double slope(double classes, double otherwise) {
        double slope = classes / CLASSES_PER_OCTAVE * RATE_HZ / ROW_SAMPLES;
        return Math.abs(slope) < STEEPEST_OCTAVES_PER_SECOND ? slope : otherwise;
    }

    private void decide(Peak peak, double slope) {
        int centre = recent.indexOf(row * ROW_SAMPLES);
        double hz = axis.hz(peak.place);
        if (probe.wants(row)) {
            show(peak, centre, hz);
        }
        if (!log.isAudible(row / ROWS_PER_STEP)) {
            regrid.add(0, false, 0);
            return;
        }
        double confidence = peak.confidence;
        // Hum is heard under something louder, so an exact tone that stands alone is a note.
        boolean standsAlone = hz < HUM_LIKE_HZ && log.isMainSound(row / ROWS_PER_STEP);
        if (confidence >= threshold || standsAlone) {
            double sure = slope * slope / (slope * slope + LEAST_OCTAVES_PER_SECOND * LEAST_OCTAVES_PER_SECOND);
            hz = reading.refine(recent.samples, centre, hz, sure * slope);
            confidence = standsAlone && reading.wasExact() ? Math.max(confidence, EXACT_TONE_CONFIDENCE) : confidence;
        }
        regrid.add(hz, confidence >= threshold, confidence);
    }

    private void show(Peak peak, int centre, double hz) {
        int length = Window.MIDDLE.length();
        probe.show(row, new LagStages(RATE_HZ).waveform("Frame", recent.samples, centre - length / 2, length));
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
