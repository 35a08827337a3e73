package org.pitchbench.engine.internal.method.salience;

/** Logarithms and exponentials good to about 1e-5. They are faster than {@link Math}'s, and equal on every JDK. */
final class FastMath {
    private static final float LOG_2 = 0.6931472f;
    private static final int ROOT_HALF_BITS = 0x3f35_04f3;

    private FastMath() {}

    /** The natural logarithm of a positive, normal number. */
    static float log(float x) {
        int bits = Float.floatToRawIntBits(x);
        int exponent = (bits - ROOT_HALF_BITS) >> 23;
        float mantissa = Float.intBitsToFloat(bits - (exponent << 23));
        float z = (mantissa - 1) / (mantissa + 1);
        float square = z * z;
        return exponent * LOG_2 + z * (2 + square * (2 / 3f + square * 0.4f));
    }

    /** The exponential of a number from −80 to 80. */
    static float exp(float x) {
        int exponent = (int) (x * (1 / LOG_2) + 127.5f) - 127;
        float r = x - exponent * LOG_2;
        float series = 1 + r * (1 + r * (0.5f + r * (1 / 6f + r * (1 / 24f + r * (1 / 120f)))));
        return series * Float.intBitsToFloat((exponent + 127) << 23);
    }

    /** {@code Math.min} and {@code Math.max} on floats are slow, since they care for NaN and −0. */
    static float clamp(float value, float least, float most) {
        return value < least ? least : value > most ? most : value;
    }
}
