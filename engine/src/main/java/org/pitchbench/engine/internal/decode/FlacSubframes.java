package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.util.Arrays;

/** Decodes one channel of one FLAC frame. Samples are longs, since the side channel of 32-bit audio has 33 bits. */
final class FlacSubframes {
    private static final int CONSTANT = 0;
    private static final int VERBATIM = 1;
    private static final int FIRST_FIXED = 8;
    private static final int FIRST_LINEAR = 32;
    private static final int RESERVED_PRECISION = 16;

    /** Each predictor's weights, for the oldest sample first. */
    private static final long[][] FIXED_PREDICTORS = {{}, {1}, {-1, 2}, {1, -3, 3}, {-1, 4, -6, 4}};

    private final FlacBits bits;
    private final long[] weights = new long[32];

    FlacSubframes(FlacBits bits) {
        this.bits = bits;
    }

    void read(long[] samples, int count, int depthBits) throws IOException {
        int type = bits.unsigned(7);
        long wastedBits = bits.unsigned(1) == 0 ? 0 : bits.unary() + 1;
        FlacDamage.unless(wastedBits < depthBits, "wastes more bits than a sample has");
        int depth = depthBits - (int) wastedBits;
        if (type == CONSTANT) {
            Arrays.fill(samples, 0, count, bits.signed(depth));
        } else if (type == VERBATIM) {
            readPlain(samples, 0, count, depth);
        } else {
            readPredicted(type, samples, count, depth);
        }
        for (int i = 0; wastedBits > 0 && i < count; i++) {
            samples[i] <<= wastedBits;
        }
    }

    private void readPredicted(int type, long[] samples, int count, int depth) throws IOException {
        boolean fixed = type >= FIRST_FIXED && type < FIRST_FIXED + FIXED_PREDICTORS.length;
        FlacDamage.unless(fixed || type / FIRST_LINEAR == 1, "has an unknown predictor");
        int order = fixed ? type - FIRST_FIXED : type - FIRST_LINEAR + 1;
        FlacDamage.unless(order <= count, "has a predictor longer than itself");
        readPlain(samples, 0, order, depth);
        int shift = 0;
        if (!fixed) {
            int precision = bits.unsigned(4) + 1;
            shift = (int) bits.signed(5);
            FlacDamage.unless(precision != RESERVED_PRECISION && shift >= 0, "has an invalid predictor");
            for (int i = order - 1; i >= 0; i--) {
                weights[i] = bits.signed(precision);
            }
        }
        readResidual(samples, count, order);
        predict(samples, count, fixed ? FIXED_PREDICTORS[order] : weights, order, shift);
    }

    private void readResidual(long[] samples, int count, int order) throws IOException {
        int method = bits.unsigned(2);
        int partitionOrder = bits.unsigned(4);
        int partitionSize = count >> partitionOrder;
        FlacDamage.unless(
                method <= 1 && partitionSize << partitionOrder == count && partitionSize >= order,
                "has an invalid residual");
        int parameterBits = 4 + method;
        int escape = (1 << parameterBits) - 1;
        for (int start = 0; start < count; start += partitionSize) {
            int parameter = bits.unsigned(parameterBits);
            int from = Math.max(start, order);
            if (parameter == escape) {
                readPlain(samples, from, start + partitionSize, bits.unsigned(5));
            } else {
                bits.rice(parameter, samples, from, start + partitionSize);
            }
        }
    }

    private void readPlain(long[] samples, int from, int to, int depth) throws IOException {
        for (int i = from; i < to; i++) {
            samples[i] = bits.signed(depth);
        }
    }

    private static void predict(long[] samples, int count, long[] weights, int order, int shift) {
        for (int i = order; i < count; i++) {
            long sum = 0;
            for (int j = 0; j < order; j++) {
                sum += weights[j] * samples[i - order + j];
            }
            samples[i] += sum >> shift;
        }
    }
}
