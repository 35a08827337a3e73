package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.dsp.FrameConsumer;
import org.pitchbench.engine.internal.method.fused.FrameFeatures.Candidate;

/** Holds a frame back until its neighbours are known, then describes its likely candidates among them. */
public final class ContextFeatures implements FrameConsumer<FrameFeatures> {
    /** Takes each frame's descriptions, in order. They are reused after the call. */
    public interface Listener {
        void frame(Description[] candidates, int count);

        default void finish() {}

        default int delayFrames() {
            return 0;
        }
    }

    /** One candidate among its neighbours. */
    public static final class Description {
        public final float[] features = new float[FEATURES];

        /** Other readings of its F0, from its own frame and its neighbours, in cents from {@link #hz}. */
        public final float[] readingsCents = new float[READINGS];

        public double hz;

        void copyFrom(Description other) {
            System.arraycopy(other.features, 0, features, 0, FEATURES);
            System.arraycopy(other.readingsCents, 0, readingsCents, 0, READINGS);
            hz = other.hz;
        }
    }

    private static final int AHEAD = 4;
    private static final int BEHIND = 12;
    private static final int RING = 32;
    private static final int[] LEVEL_OFFSETS = {-12, -8, -5, -3, -2, -1, 1, 2, 3, 4};
    private static final int[] SPECTRUM_OFFSETS = {-8, -4, -2, 2, 4};
    private static final int HARMONICS = 4;
    private static final float WIDEST_STEP_OCTAVES = 0.15f;
    private static final float LEAST_PROBABILITY = 0.025f;

    public static final int READINGS = FrameFeatures.READINGS + 2 * AHEAD;
    public static final int FEATURES = FrameFeatures.FEATURES
            + 4
            + 2 * (3 * AHEAD + 1)
            + 2 * LEVEL_OFFSETS.length
            + SPECTRUM_OFFSETS.length
            + Background.FEATURES;

    private final Geometry geometry;
    private final Listener listener;
    private final FrameFeatures[] ring = new FrameFeatures[RING];
    private final Description[] descriptions = new Description[FrameFeatures.MOST_CANDIDATES];
    private final Background background = new Background();
    private final FeatureWriter features = new FeatureWriter();
    private long heard;

    ContextFeatures(Geometry geometry, Listener listener) {
        this.geometry = geometry;
        this.listener = listener;
        Arrays.setAll(ring, i -> new FrameFeatures(geometry));
        Arrays.setAll(descriptions, i -> new Description());
    }

    @Override
    public void next(FrameFeatures evidence) {
        background.hear(evidence);
        at(heard).takeOver(evidence);
        advance();
    }

    @Override
    public void finish() {
        for (int i = 0; i < AHEAD; i++) {
            at(heard).clear();
            advance();
        }
        listener.finish();
    }

    @Override
    public int delayFrames() {
        return AHEAD + listener.delayFrames();
    }

    private void advance() {
        long now = heard++ - AHEAD;
        if (now < 0) {
            return;
        }
        FrameFeatures frame = at(now);
        int count = 0;
        for (int i = 0; i < frame.count; i++) {
            if (frame.candidates[i].probability >= LEAST_PROBABILITY) {
                describe(now, frame.candidates[i], descriptions[count++]);
            }
        }
        listener.frame(descriptions, count);
    }

    private void describe(long now, Candidate candidate, Description description) {
        FrameFeatures frame = at(now);
        description.hz = candidate.hz;
        System.arraycopy(candidate.readingsCents, 0, description.readingsCents, 0, FrameFeatures.READINGS);
        features.into(description.features).addAll(candidate.features);
        features.addWithin(candidate.score, -8, 8);
        features.add(candidate.probability);
        features.add(frame.voicing);
        features.addWithin(candidate.octave - frame.best().octave, -1.2f, 1.2f);
        follow(now, candidate, -1, BEHIND, description.readingsCents, FrameFeatures.READINGS);
        follow(now, candidate, 1, AHEAD, description.readingsCents, FrameFeatures.READINGS + AHEAD);
        for (int i = 0; i < READINGS; i++) {
            description.readingsCents[i] *= candidate.unsteadiness;
        }
        for (int offset : LEVEL_OFFSETS) {
            FrameFeatures other = at(now + offset);
            features.addWithin(other.empty ? -30 : other.levelDb - frame.levelDb, -30, 30);
            features.add(other.voicing);
        }
        float own = harmonicSum(frame, candidate.hz);
        // An echo was louder at the same frequencies a moment ago; a new pitch was not.
        for (int offset : SPECTRUM_OFFSETS) {
            float other = harmonicSum(at(now + offset), candidate.hz);
            features.add((other - own) / (other + own + Float.MIN_NORMAL));
        }
        background.describe(frame, candidate, features);
        features.expect(FEATURES);
    }

    /** Follows a candidate's contour from frame to frame in one direction, and adds how it goes and how likely it is. */
    private void follow(long now, Candidate start, int direction, int steps, float[] readingsCents, int firstReading) {
        float octave = start.octave;
        float total = 0;
        for (int step = 1; step <= steps; step++) {
            FrameFeatures frame = at(now + (long) direction * step);
            float probability = 0;
            float periodicity = 0;
            float next = octave;
            for (int i = 0; i < frame.count; i++) {
                Candidate other = frame.candidates[i];
                if (Math.abs(other.octave - octave) < WIDEST_STEP_OCTAVES && other.probability > probability) {
                    probability = other.probability;
                    periodicity = other.periodicity;
                    next = other.octave;
                }
            }
            octave = next;
            total += probability;
            if (step <= AHEAD) {
                float cents = 1200 * (octave - start.octave);
                readingsCents[firstReading + step - 1] = cents;
                features.add(probability);
                features.add(periodicity);
                features.add(FeatureWriter.squash(cents, 40f * step));
            }
        }
        features.add(total / steps);
    }

    private float harmonicSum(FrameFeatures frame, double f0Hz) {
        float step = (float) (f0Hz / geometry.binHz());
        float sum = 0;
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            sum += FrameSpectrum.at(frame.spectrum, harmonic * step);
        }
        return sum * frame.spectrumScale;
    }

    private FrameFeatures at(long frame) {
        return ring[(int) frame & (RING - 1)];
    }
}
