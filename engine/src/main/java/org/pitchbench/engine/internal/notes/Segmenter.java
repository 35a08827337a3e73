package org.pitchbench.engine.internal.notes;

import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.contour.Contour;

/** Cuts a recording into the spans of its notes, by the network's beliefs. */
public final class Segmenter {
    /** Takes spans in order. They never overlap. */
    @FunctionalInterface
    public interface Spans {
        void add(double onsetSeconds, double offsetSeconds);
    }

    private static final double LEAST_START = 0.35;
    private static final double LEAST_SOUND = 0.5;
    private static final int SHORTEST_STEPS = 5;

    /** A note outlasts a shorter lull. */
    private static final int LULL_STEPS = 6;

    /** A sound with no clear start must last this long to be a note. */
    private static final int UNANNOUNCED_STEPS = 12;

    private final Spans spans;
    private final double endSeconds;
    private double startBefore;
    private double startAt;
    private boolean open;
    private double onset;
    private double onsetBelief;
    private long lastSounding;

    private Segmenter(Spans spans, double endSeconds) {
        this.spans = spans;
        this.endSeconds = endSeconds;
    }

    public static void segment(Audio audio, Contour contour, Spans spans) {
        Segmenter segmenter = new Segmenter(spans, audio.durationSeconds());
        BoundaryNetwork network = new BoundaryNetwork();
        // As in training, the features are 0 beyond either end.
        float[] nothing = new float[NoteFeatures.COUNT];
        long[] step = {-2L * BoundaryNetwork.DELAY_STEPS};
        Consumer<float[]> next = features -> {
            network.next(features);
            if (step[0] >= 0) {
                segmenter.next(step[0], network.starts(), network.sounds());
            }
            step[0]++;
        };
        for (int i = 0; i < BoundaryNetwork.DELAY_STEPS; i++) {
            next.accept(nothing);
        }
        NoteFeatures.replay(audio, contour, (long) (audio.durationSeconds() / Contour.STEP_SECONDS), next);
        for (int i = 0; i < BoundaryNetwork.DELAY_STEPS; i++) {
            next.accept(nothing);
        }
        segmenter.closeBy((double) step[0]);
    }

    private void next(long step, double starts, double sounds) {
        if (startAt >= LEAST_START && startAt > startBefore && startAt >= starts) {
            start(Math.max(0, step - 1 + PeakInterpolator.parabolicOffset(startBefore, startAt, starts)), startAt);
        }
        startBefore = startAt;
        startAt = starts;
        if (sounds >= LEAST_SOUND) {
            if (!open) {
                start((double) step, 0);
            }
            lastSounding = step;
        } else if (step - lastSounding >= LULL_STEPS) {
            closeBy((double) step);
        }
    }

    private void start(double step, double belief) {
        if (open && step - onset < SHORTEST_STEPS && belief <= onsetBelief) {
            return;
        }
        closeBy(step);
        open = true;
        onset = step;
        onsetBelief = belief;
        lastSounding = (long) step;
    }

    private void closeBy(double step) {
        double offset = Math.min(step, lastSounding + 1.0);
        if (open && offset - onset >= (onsetBelief > 0 ? SHORTEST_STEPS : UNANNOUNCED_STEPS)) {
            spans.add(onset * Contour.STEP_SECONDS, Math.min(endSeconds, offset * Contour.STEP_SECONDS));
        }
        open = false;
    }
}
