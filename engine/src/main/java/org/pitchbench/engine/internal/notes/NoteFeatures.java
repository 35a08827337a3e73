package org.pitchbench.engine.internal.notes;

import java.util.function.Consumer;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.internal.contour.Contour;

/** What the network hears at each step. Training reads the same values from here. */
public final class NoteFeatures {
    public static final int COUNT = TimbreFeatures.COUNT + PitchFeatures.COUNT;

    private NoteFeatures() {}

    /** Gives the features of the first {@code steps} steps, in one array that is reused. */
    public static void replay(Audio audio, Contour contour, long steps, Consumer<float[]> next) {
        TimbreFeatures timbre = new TimbreFeatures(Spectra.binHz(audio));
        PitchFeatures pitch = new PitchFeatures(contour);
        float[] features = new float[COUNT];
        Spectra.replay(audio, steps, spectrum -> {
            timbre.next(spectrum, features);
            pitch.next(features, TimbreFeatures.COUNT);
            next.accept(features);
        });
    }

    /** Brings any value within ±1, and leaves a small one as it is. */
    static float squash(float value) {
        return value / (1 + Math.abs(value));
    }
}
