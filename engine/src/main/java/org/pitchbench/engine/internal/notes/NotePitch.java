package org.pitchbench.engine.internal.notes;

import java.util.Arrays;
import org.pitchbench.engine.internal.contour.Contour;
import org.pitchbench.engine.internal.contour.Vibrato;

/** The one pitch that a note is heard at: where it settles after a scoop, and the centre of its vibrato. */
final class NotePitch {
    private static final int LEAST_VOICED_STEPS = 3;
    private static final int LEAST_VIBRATO_STEPS = 20;
    static final double LEAST_VIBRATO_CYCLES = 1.2;

    /** Farther from the median than any vibrato lie a tracker's slips. */
    static final double SLIP_SEMITONES = 4;

    private NotePitch() {}

    /** As a MIDI number, or NaN if the span is hardly voiced. */
    static double of(Contour contour, double onsetSeconds, double offsetSeconds) {
        double[] voiced = Arrays.stream(contour.midiBetween(onsetSeconds, offsetSeconds))
                .filter(Double::isFinite)
                .toArray();
        if (voiced.length < LEAST_VOICED_STEPS) {
            return Double.NaN;
        }
        double median = median(voiced.clone());
        double[] midi = Arrays.stream(voiced)
                .filter(pitch -> Math.abs(pitch - median) < SLIP_SEMITONES)
                .toArray();
        // A scoop or a glide takes the start, and the way to the next note the very end.
        int end = midi.length - Math.min(3, midi.length / 10);
        int first = Math.min(12, midi.length / 5);
        int count = Math.min(Vibrato.STEPS, end - first);
        double[] held = Arrays.copyOfRange(midi, first, end);
        if (count < LEAST_VIBRATO_STEPS) {
            return median(held);
        }
        return median(Vibrato.in(midi, end - count, count, LEAST_VIBRATO_CYCLES)
                .map(vibrato -> cycleMeans(held, 1 / (vibrato.rateHz() * Contour.STEP_SECONDS)))
                .orElse(held));
    }

    /** The median of the pitch itself leans toward whichever half of a cycle comes once more. */
    private static double[] cycleMeans(double[] midi, double cycleSteps) {
        int whole = (int) cycleSteps;
        double[] means = new double[midi.length - whole];
        for (int first = 0; first < means.length; first++) {
            double sum = (cycleSteps - whole) * midi[first + whole];
            for (int i = first; i < first + whole; i++) {
                sum += midi[i];
            }
            means[first] = sum / cycleSteps;
        }
        return means;
    }

    /** Sorts the values. The result is one of them. */
    static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
