package org.pitchbench.reference.internal.condition;

import org.pitchbench.engine.Audio;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.internal.synthetic.Take;
import org.pitchbench.reference.shared.RandomSource;
import org.pitchbench.reference.shared.synthetic.RandomScene;
import org.pitchbench.reference.shared.synthetic.RandomScene.Kind;

/** The talkers and the music of a scene that has no folder. */
final class GeneratedSounds {
    private static final int PLAYERS = 3;

    /** A performer may wait this long before starting, which is cut off. */
    private static final double LEAD_IN_SECONDS = 0.5;

    /** A shorter sound might be a pause alone. */
    private static final double SHORTEST_SECONDS = 1.5;

    /** Behind a longer recording the sound repeats. */
    private static final double LONGEST_SECONDS = 30;

    private GeneratedSounds() {}

    static Noise talker(Audio recording, RandomSource random) {
        return performed(Kind.SPEECH, 1, recording, random);
    }

    static Noise music(Audio recording, RandomSource random) {
        return performed(Kind.INSTRUMENT, PLAYERS, recording, random);
    }

    private static Noise performed(Kind kind, int performers, Audio recording, RandomSource random) {
        double seconds = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, recording.durationSeconds()));
        Take all = new Take(seconds, RandomScene.RATE_HZ);
        for (int i = 0; i < performers; i++) {
            Audio part = RandomScene.of(kind, random.nextLong(), LEAD_IN_SECONDS + seconds)
                    .audio();
            all.addUnpitched(-LEAD_IN_SECONDS, part.samples());
        }
        int rateHz = recording.sampleRateHz();
        float[] sound = Resampler.resample(all.audio().samples(), RandomScene.RATE_HZ, rateHz);
        return Noise.looped(sound, 0, rateHz, recording.sampleCount());
    }
}
