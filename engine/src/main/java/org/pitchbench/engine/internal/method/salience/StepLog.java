package org.pitchbench.engine.internal.method.salience;

/** What later stages need to know about the recent steps, as far back as a file's context reaches. */
final class StepLog {
    private static final int STEPS = 128;

    /** The front end lowers what lies above its band by 60 dB, and the rest of that is an alias, with a false pitch. */
    private static final float LEAST_SHARE_OF_INPUT = 0.003f;

    /** What filtering leaves of digital silence or DC, as a share of the signal's peak. */
    private static final float LEAST_SHARE_OF_PEAK = 1e-6f;

    /** About 3 dB, in the natural logarithm of amplitude. */
    private static final float MOST_UNDER_MAIN_LEVEL = 0.35f;

    private final float[] mainLevels = new float[STEPS];
    private final float[] levels = new float[STEPS];
    private final float[] inputAmplitudes = new float[STEPS];
    private final boolean[] audible = new boolean[STEPS];

    /** Notes half the swing of the unfiltered input within 10 ms of a step's time. It comes before the features. */
    void noteInput(long step, float amplitude) {
        inputAmplitudes[slot(step)] = amplitude;
    }

    void note(long step, FeatureExtractor features) {
        levels[slot(step)] = features.level();
        audible[slot(step)] = features.bandAmplitude()
                > Math.max(
                        LEAST_SHARE_OF_INPUT * inputAmplitudes[slot(step)],
                        LEAST_SHARE_OF_PEAK * features.signalPeak());
    }

    /** Notes the running mean of the level that favours loud moments, as it stands for a step. */
    void noteMainLevel(long step, float level) {
        mainLevels[slot(step)] = level;
    }

    /** Whether nothing near a step is clearly louder. */
    boolean isMainSound(long step) {
        return levels[slot(step)] > mainLevels[slot(step)] - MOST_UNDER_MAIN_LEVEL;
    }

    float level(long step) {
        return levels[slot(step)];
    }

    /** Whether the band holds more than what the filters left behind. The network hears any level alike. */
    boolean isAudible(long step) {
        return audible[slot(step)];
    }

    private static int slot(long step) {
        return (int) step & (STEPS - 1);
    }
}
