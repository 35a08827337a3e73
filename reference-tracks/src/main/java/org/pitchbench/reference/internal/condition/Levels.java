package org.pitchbench.reference.internal.condition;

/** Measures and changes levels. Each change returns a new array. */
public final class Levels {
    private Levels() {}

    /** The mean square about the mean, so that DC counts for nothing. */
    public static double power(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += sample;
        }
        double mean = sum / Math.max(1, samples.length);
        double squares = 0;
        for (float sample : samples) {
            squares += (sample - mean) * (sample - mean);
        }
        return squares / Math.max(1, samples.length);
    }

    public static float[] gain(float[] samples, double db) {
        return scaled(samples, amplitude(db));
    }

    /** Flattens whatever passes a level given in dB from the signal's own peak. */
    public static float[] clip(float[] samples, double levelDb) {
        float limit = (float) (peak(samples) * amplitude(levelDb));
        float[] clipped = new float[samples.length];
        for (int i = 0; i < clipped.length; i++) {
            clipped[i] = Math.max(-limit, Math.min(limit, samples[i]));
        }
        return clipped;
    }

    /** Adds a noise of the same length, at a ratio of their whole powers. A silent noise adds nothing. */
    public static float[] mix(float[] samples, float[] noise, double snrDb) {
        double noisePower = power(noise);
        float[] mixed = scaled(noise, noisePower > 0 ? Math.sqrt(power(samples) / noisePower) / amplitude(snrDb) : 0);
        for (int i = 0; i < samples.length; i++) {
            mixed[i] += samples[i];
        }
        return mixed;
    }

    static float peak(float[] samples) {
        float peak = 0;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    static float[] scaled(float[] samples, double factor) {
        float[] scaled = new float[samples.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (samples[i] * factor);
        }
        return scaled;
    }

    static double amplitude(double db) {
        return StrictMath.pow(10, db / 20);
    }
}
