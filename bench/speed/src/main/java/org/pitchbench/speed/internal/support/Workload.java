package org.pitchbench.speed.internal.support;

import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.RandomSource;
import org.pitchbench.reference.shared.synthetic.RandomScene;

/** The audio that estimators are timed on: seeded, generated speech by two voices, with pauses and faint noise. */
public final class Workload {
    public static final int RATE_HZ = 20_000;
    public static final int SECONDS = 6;
    public static final Settings SETTINGS = Settings.DEFAULT.withRange(50, 600);

    /** Real pauses are not digital silence, which an estimator could skip. */
    private static final double NOISE_PEAK = 0.002;

    private Workload() {}

    /** The scenes are made at a lower rate, so they sound a little higher and quicker here. */
    public static float[] speech() {
        float[] samples = new float[SECONDS * RATE_HZ];
        for (int at = 0, seed = 1; at < samples.length; seed++) {
            float[] scene =
                    RandomScene.of(RandomScene.Kind.SPEECH, seed).audio().samples();
            System.arraycopy(scene, 0, samples, at, Math.min(scene.length, samples.length - at));
            at += scene.length;
        }
        float[] noise = noise(samples.length);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (NOISE_PEAK * noise[i]);
        }
        return samples;
    }

    /** Seeded white noise from -1 to 1, for kernels, whose time does not depend on the values. */
    public static float[] noise(int count) {
        RandomSource random = new RandomSource(1);
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = random.nextFloat(-1, 1);
        }
        return samples;
    }
}
