package org.pitchbench.engine.internal.notes;

import java.util.Arrays;
import org.pitchbench.engine.internal.contour.Contour;

/**
 * How the pitch moves around a step. Confidence is left out, since each tracker means something else by it, and so is
 * the distance from the tempered scale, so that tuning cannot matter.
 */
final class PitchFeatures {
    /** In steps. The mean over the longest is level through a vibrato. */
    private static final int[] SPANS = {1, 4, 9, 18};

    private static final int REACH = SPANS[SPANS.length - 1];

    /** Voicing, register, and four for each span. */
    static final int COUNT = 2 + 4 * SPANS.length;

    private static final int MIDDLE_C = 60;

    private final Contour contour;

    /** The steps within reach. An unvoiced one holds the last pitch. */
    private final double[] midi = new double[2 * REACH + 1];

    private final boolean[] voiced = new boolean[midi.length];
    private long stepsRead;
    private boolean anyVoiced;

    PitchFeatures(Contour contour) {
        this.contour = contour;
        Arrays.fill(midi, MIDDLE_C);
        for (int step = 0; step < REACH; step++) {
            read();
        }
    }

    /** Writes the next step's features from {@code first}. */
    void next(float[] out, int first) {
        read();
        int at = first;
        out[at++] = voiced[REACH] ? 1 : -1;
        out[at++] = (float) (midi[REACH] - MIDDLE_C) / 24;
        for (int span : SPANS) {
            double before = 0;
            double after = 0;
            for (int distance = 1; distance <= span; distance++) {
                before += midi[REACH - distance] - midi[REACH];
                after += midi[REACH + distance] - midi[REACH];
            }
            float scale = span == 1 ? 3 : 1f / span;
            float change = 3 * NoteFeatures.squash(scale * (float) (after - before));
            out[at++] = change;
            out[at++] = Math.abs(change);
            out[at++] = 3 * NoteFeatures.squash(scale * (float) before);
            out[at++] = 3 * NoteFeatures.squash(scale * (float) after);
        }
    }

    private void read() {
        int last = midi.length - 1;
        System.arraycopy(midi, 1, midi, 0, last);
        System.arraycopy(voiced, 1, voiced, 0, last);
        double pitch = contour.midiAt(stepsRead++ * Contour.STEP_SECONDS);
        voiced[last] = !Double.isNaN(pitch);
        if (voiced[last]) {
            Arrays.fill(midi, anyVoiced ? last : 0, midi.length, pitch);
            anyVoiced = true;
        }
    }
}
