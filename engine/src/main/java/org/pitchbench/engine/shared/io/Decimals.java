package org.pitchbench.engine.shared.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text, with a point in every locale and never an exponent. */
public final class Decimals {
    private static final long[] POWERS_OF_TEN = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private Decimals() {}

    /** The shortest text that reads back as the value: {@code 50}, {@code 0.25}. */
    public static String shortest(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** The value with up to nine decimal places. */
    public static String fixed(double value, int places) {
        return append(new StringBuilder(), value, places).toString();
    }

    /** Appends the value with up to nine decimal places, allocating nothing for values of ordinary size. */
    public static StringBuilder append(StringBuilder text, double value, int places) {
        if (!Double.isFinite(value)) {
            return text.append(value);
        }
        long scale = POWERS_OF_TEN[places];
        double scaled = Math.rint(value * scale);
        if (Math.abs(scaled) >= LARGEST_EXACT_INTEGER) {
            return text.append(BigDecimal.valueOf(value)
                    .setScale(places, RoundingMode.HALF_EVEN)
                    .toPlainString());
        }
        long digits = (long) Math.abs(scaled);
        if (scaled < 0) {
            text.append('-');
        }
        text.append(digits / scale);
        if (places > 0) {
            text.append('.');
            long fraction = digits % scale;
            for (long limit = scale / 10; limit > 1 && fraction < limit; limit /= 10) {
                text.append('0');
            }
            text.append(fraction);
        }
        return text;
    }

    /** The double that {@link #fixed} text parses back to. */
    public static double round(double value, int places) {
        long scale = POWERS_OF_TEN[places];
        return Math.rint(value * scale) / scale + 0.0;
    }
}
