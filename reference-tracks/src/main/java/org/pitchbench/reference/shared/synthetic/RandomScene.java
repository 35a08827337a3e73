package org.pitchbench.reference.shared.synthetic;

import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;

/**
 * Four seconds of made-up speech, singing or playing at 16 kHz, to train on. It is clean: the peak is 0.5, and pauses
 * are digital silence. The reference is as {@link Take#reference()} describes it.
 */
public record RandomScene(Audio audio, Track reference) {
    /** What is heard, and the range that its F0 stays in. */
    public enum Kind {
        SPEECH(55, 450),
        SINGING(65, 1_400),
        INSTRUMENT(40, 2_000);

        private final double minHz;
        private final double maxHz;

        Kind(double minHz, double maxHz) {
            this.minHz = minHz;
            this.maxHz = maxHz;
        }

        public double minHz() {
            return minHz;
        }

        public double maxHz() {
            return maxHz;
        }

        Contour inRange(Contour f0Hz) {
            return seconds -> Math.max(minHz, Math.min(maxHz, f0Hz.at(seconds)));
        }
    }

    public static final int RATE_HZ = 16_000;
    private static final double SECONDS = 4;

    /** The same kind and seed give the same scene, with a performer of its own. */
    public static RandomScene of(Kind kind, long seed) {
        return of(kind, seed, SECONDS);
    }

    /** A scene of another length. */
    public static RandomScene of(Kind kind, long seed, double seconds) {
        Take take = new Take(seconds, RATE_HZ);
        RandomSource random = new RandomSource(seed * 31 + kind.name().hashCode());
        switch (kind) {
            case SPEECH -> new Speaker(take, random).speak();
            case SINGING -> new Singer(take, random).sing();
            case INSTRUMENT -> new Player(take, random).play();
        }
        return new RandomScene(take.audio(), take.reference());
    }
}
