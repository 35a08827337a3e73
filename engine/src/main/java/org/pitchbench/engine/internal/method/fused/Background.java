package org.pitchbench.engine.internal.method.fused;

import org.pitchbench.engine.internal.method.fused.FrameFeatures.Candidate;

/**
 * What the last seconds say about the noise, the voice and the room. All of it fades, and none needs a first pass, so
 * a stream is treated as a file is, and a loud moment does not deafen what follows.
 */
final class Background {
    static final int FEATURES = FrameFeatures.BANDS + 12;

    private static final float FLOOR_RISE_DB = 0.06f;
    private static final float VOICE_FALL_DB = 0.04f;
    private static final float RECENT_FALL_DB = 0.4f;
    private static final float DEEPEST_DB = 60;
    private static final float MEMORY = 0.995f;
    private static final float SHORT_MEMORY = 0.93f;

    private final float[] floorsDb = new float[FrameFeatures.BANDS];
    private boolean started;
    private float floorDb;
    private float voiceDb;
    private float recentDb;
    private float lastDb;
    private float frames;
    private float falling;
    private float weight;
    private float octaveSum;
    private float octaveSquares;
    private float periodicitySum;
    private float levelSumDb;
    private float recentWeight;
    private float recentOctaveSum;

    /** Takes in the next frame, which lies a few frames ahead of the one being judged. */
    void hear(FrameFeatures frame) {
        float sure = frame.voicing * frame.voicing;
        if (!started && !frame.empty) {
            start(frame);
        }
        if (!started) {
            return;
        }
        float deepestDb = voiceDb - DEEPEST_DB;
        float levelDb = frame.empty ? deepestDb : frame.levelDb;
        voiceDb = FeatureWriter.larger(voiceDb - VOICE_FALL_DB, levelDb - 30 * (1 - frame.voicing));
        recentDb = FeatureWriter.larger(recentDb - RECENT_FALL_DB, levelDb);
        floorDb = followFloor(floorDb, FeatureWriter.larger(deepestDb, levelDb));
        for (int band = 0; band < floorsDb.length; band++) {
            floorsDb[band] = followFloor(
                    floorsDb[band], frame.empty ? deepestDb : FeatureWriter.larger(deepestDb, frame.bandsDb[band]));
        }
        // A room or a noise keeps the level from falling fast.
        float fallDb = FeatureWriter.clamp(lastDb - levelDb, 0, 8);
        lastDb = levelDb;
        frames = MEMORY * frames + 1;
        falling = MEMORY * falling + fallDb * fallDb + 1e-6f;
        // The small terms keep a long silence from decaying into denormal numbers.
        sure += 1e-6f;
        float octave = frame.count == 0 ? 1e-3f : frame.best().octave;
        weight = MEMORY * weight + sure;
        octaveSum = MEMORY * octaveSum + sure * octave;
        octaveSquares = MEMORY * octaveSquares + sure * octave * octave;
        periodicitySum = MEMORY * periodicitySum + sure * (frame.count == 0 ? 0.5f : frame.best().periodicity);
        levelSumDb = MEMORY * levelSumDb + sure * levelDb;
        recentWeight = SHORT_MEMORY * recentWeight + sure;
        recentOctaveSum = SHORT_MEMORY * recentOctaveSum + sure * octave;
    }

    private void start(FrameFeatures frame) {
        started = true;
        floorDb = frame.levelDb;
        voiceDb = frame.levelDb - 30;
        recentDb = frame.levelDb;
        lastDb = frame.levelDb;
        System.arraycopy(frame.bandsDb, 0, floorsDb, 0, floorsDb.length);
    }

    private static float followFloor(float floorDb, float levelDb) {
        float gapDb = levelDb - floorDb;
        return floorDb + (gapDb < 0 ? 0.25f * gapDb : FeatureWriter.clamp(0.03f * gapDb, 0, FLOOR_RISE_DB));
    }

    /** Adds how a frame's candidate stands against all that. */
    void describe(FrameFeatures frame, Candidate candidate, FeatureWriter features) {
        for (int band = 0; band < floorsDb.length; band++) {
            features.addWithin(frame.bandsDb[band] - floorsDb[band], -5, 40);
        }
        float trust = weight / (weight + 10);
        float meanOctave = octaveSum / weight;
        float spread = (float) Math.sqrt(Math.abs(octaveSquares / weight - meanOctave * meanOctave));
        float recentTrust = recentWeight / (recentWeight + 1);
        features.addWithin(frame.levelDb - floorDb, -5, 45);
        features.addWithin(frame.levelDb - voiceDb, -50, 10);
        features.addWithin(frame.levelDb - recentDb, -40, 0);
        features.addWithin(voiceDb - floorDb, -10, 50);
        features.add(trust * FeatureWriter.clamp(frame.levelDb - levelSumDb / weight, -40, 20));
        features.add(trust);
        features.add(trust * FeatureWriter.clamp(candidate.octave - meanOctave, -2, 2));
        features.add(trust * spread);
        features.add(trust * (1 - periodicitySum / weight));
        features.add(recentTrust * FeatureWriter.clamp(candidate.octave - recentOctaveSum / recentWeight, -1.2f, 1.2f));
        features.add((float) Math.sqrt(falling / (frames + 10)));
        features.add(frames / (frames + 30));
    }
}
