package org.pitchbench.scores.shared;

import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/**
 * How a variant did live on some audio. A run and a baseline store these, and the live gate is a function of them.
 *
 * @param figures none for a variant that cannot stream
 */
public record LiveRow(Kind kind, Cell cell, SortedMap<Double, Double> f1ByDeadlineMs, Map<Figure, Double> figures) {
    /** What the audio was. */
    public enum Kind {
        /** The mean F1 of the test sets, the latencies on all the steps, and the worst of every other figure. */
        OVERALL,
        TEST_SET,
        /** The steps in one register. */
        REGISTER,
        /** The short phrase that is pushed in blocks of several sizes. */
        PROBE
    }

    /** In the order of {@code live.csv}. A latency is infinite if the output never settled on most events. */
    public enum Figure {
        DELAY_MS,
        DECLARED_DELAY_MS,
        ONSET_MS,
        CHANGE_MS,
        RELEASE_MS,
        WORST_BLOCK_SHARE,
        /** The longest time over one block, if that was long and came again on each try; otherwise 0. */
        STALL_MS,
        /** A size of block, in samples, that changed the rows; 0 if none did. */
        DIFFERS_AT_BLOCK,
        BLOCK_MS,
        VOICED_FRAMES,
        FAILED_RECORDINGS;

        public static Figure of(NoteEvents.Kind event) {
            return switch (event) {
                case ONSET -> ONSET_MS;
                case CHANGE -> CHANGE_MS;
                case RELEASE -> RELEASE_MS;
            };
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Room for a declared delay that was rounded. */
    private static final double ROUNDING_MS = 0.5;

    /** NaN if it was not measured. */
    public double get(Figure figure) {
        return figures.getOrDefault(figure, Double.NaN);
    }

    /** NaN if it was not measured. */
    public double f1(double deadlineMs) {
        return f1ByDeadlineMs.getOrDefault(deadlineMs, Double.NaN);
    }

    public boolean streams() {
        return !figures.isEmpty();
    }

    public boolean declaresTooLittle() {
        return get(Figure.DELAY_MS) > get(Figure.DECLARED_DELAY_MS) + ROUNDING_MS;
    }
}
