package org.pitchbench.reference.shared.synthetic;

import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.internal.synthetic.PlainScene;
import org.pitchbench.reference.internal.synthetic.Player;
import org.pitchbench.reference.internal.synthetic.Singer;
import org.pitchbench.reference.internal.synthetic.Speaker;
import org.pitchbench.reference.internal.synthetic.Take;
import org.pitchbench.reference.shared.RandomSource;

/**
 * Four seconds of made-up speech, singing or playing at 16 kHz, to train on. It is clean: the peak is 0.5, and pauses
 * are digital silence. The reference is as {@link Take#reference()} describes it.
 */
public record RandomScene(Audio audio, Track reference) {
    public enum Kind {
        SPEECH,
        SINGING,
        INSTRUMENT
    }

    public static final int RATE_HZ = 16_000;
    private static final double SECONDS = 4;

    /** The same kind and seed give the same scene, with a performer of its own. */
    public static RandomScene of(Kind kind, long seed) {
        return of(kind, seed, SECONDS);
    }

    /** Three seconds of what a signal generator makes, and no voice does: exact tones, leaps and steep glides. */
    public static RandomScene plain(RandomSource random) {
        Take take = PlainScene.of(random, RATE_HZ);
        return new RandomScene(take.audio(), take.reference());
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
