package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import jdk.incubator.vector.FloatVector;

/** The FFT passes with a frame in each lane, which need no shuffles. */
final class VectorButterflies implements Butterflies {
    /** How many floats a complex point takes. */
    private static final int POINT = 2 * LANES;

    @Override
    public void radix4(float[] rows, int points, int quarter, boolean inverse) {
        int step = quarter * POINT;
        int near = inverse ? step : 2 * step;
        int far = inverse ? 2 * step : step;
        int minus = inverse ? 3 * step : 2 * step;
        int plus = inverse ? step : 3 * step;
        for (int i = 0; i < points / 4; i++) {
            int a = (4 * i - 3 * (i & (quarter - 1))) * POINT;
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, a + near);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, a + near + LANES);
            FloatVector cRe = FloatVector.fromArray(SPECIES, rows, a + far);
            FloatVector cIm = FloatVector.fromArray(SPECIES, rows, a + far + LANES);
            FloatVector dRe = FloatVector.fromArray(SPECIES, rows, a + 3 * step);
            FloatVector dIm = FloatVector.fromArray(SPECIES, rows, a + 3 * step + LANES);
            FloatVector sumRe = aRe.add(bRe);
            FloatVector sumIm = aIm.add(bIm);
            FloatVector gapRe = aRe.sub(bRe);
            FloatVector gapIm = aIm.sub(bIm);
            FloatVector otherSumRe = cRe.add(dRe);
            FloatVector otherSumIm = cIm.add(dIm);
            FloatVector otherGapRe = cRe.sub(dRe);
            FloatVector otherGapIm = cIm.sub(dIm);
            sumRe.add(otherSumRe).intoArray(rows, a);
            sumIm.add(otherSumIm).intoArray(rows, a + LANES);
            sumRe.sub(otherSumRe).intoArray(rows, a + far);
            sumIm.sub(otherSumIm).intoArray(rows, a + far + LANES);
            gapRe.add(otherGapIm).intoArray(rows, a + minus);
            gapIm.sub(otherGapRe).intoArray(rows, a + minus + LANES);
            gapRe.sub(otherGapIm).intoArray(rows, a + plus);
            gapIm.add(otherGapRe).intoArray(rows, a + plus + LANES);
        }
    }

    @Override
    public void rotate(float[] rows, int points, int quarter, float[] twiddles, float sign) {
        for (int group = 0; group < points; group += 4 * quarter) {
            for (int j = 0; j < 3 * quarter; j++) {
                FloatVector cos = FloatVector.broadcast(SPECIES, twiddles[2 * j]);
                FloatVector sin = FloatVector.broadcast(SPECIES, sign * twiddles[2 * j + 1]);
                int a = (group + quarter + j) * POINT;
                FloatVector re = FloatVector.fromArray(SPECIES, rows, a);
                FloatVector im = FloatVector.fromArray(SPECIES, rows, a + LANES);
                re.mul(cos).sub(im.mul(sin)).intoArray(rows, a);
                re.mul(sin).add(im.mul(cos)).intoArray(rows, a + LANES);
            }
        }
    }

    @Override
    public void radix2(float[] rows, int points) {
        for (int a = 0; a < points * POINT; a += 2 * POINT) {
            int b = a + POINT;
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + LANES);
            aRe.add(bRe).intoArray(rows, a);
            aIm.add(bIm).intoArray(rows, a + LANES);
            aRe.sub(bRe).intoArray(rows, b);
            aIm.sub(bIm).intoArray(rows, b + LANES);
        }
    }

    @Override
    public void unpackSpectrum(float[] rows, int[] places, float[] turns) {
        for (int k = 0; k < places.length; k += 2) {
            int a = places[k] * POINT;
            int b = places[k + 1] * POINT;
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + LANES);
            FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
            FloatVector cos = FloatVector.broadcast(SPECIES, 0.5f * turns[k]);
            FloatVector sin = FloatVector.broadcast(SPECIES, 0.5f * turns[k + 1]);
            FloatVector evenRe = aRe.add(bRe).mul(half);
            FloatVector evenIm = aIm.sub(bIm).mul(half);
            FloatVector oddRe = aIm.add(bIm);
            FloatVector oddIm = bRe.sub(aRe);
            FloatVector turnedRe = oddRe.mul(cos).add(oddIm.mul(sin));
            FloatVector turnedIm = oddIm.mul(cos).sub(oddRe.mul(sin));
            evenRe.sub(turnedRe).intoArray(rows, b);
            turnedIm.sub(evenIm).intoArray(rows, b + LANES);
            evenRe.add(turnedRe).intoArray(rows, a);
            turnedIm.add(evenIm).intoArray(rows, a + LANES);
        }
    }

    @Override
    public void unpackPowers(float[] rows, int[] places, float[] turns, int bins, float[] out) {
        int points = places.length - 2;
        for (int k = 0; k < Math.min(places.length, 2 * bins); k += 2) {
            int a = places[k] * POINT;
            int b = places[k + 1] * POINT;
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + LANES);
            FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
            FloatVector cos = FloatVector.broadcast(SPECIES, 0.5f * turns[k]);
            FloatVector sin = FloatVector.broadcast(SPECIES, 0.5f * turns[k + 1]);
            FloatVector evenRe = aRe.add(bRe).mul(half);
            FloatVector evenIm = aIm.sub(bIm).mul(half);
            FloatVector oddRe = aIm.add(bIm);
            FloatVector oddIm = bRe.sub(aRe);
            FloatVector turnedRe = oddRe.mul(cos).add(oddIm.mul(sin));
            FloatVector turnedIm = oddIm.mul(cos).sub(oddRe.mul(sin));
            power(evenRe.sub(turnedRe), turnedIm.sub(evenIm))
                    .intoArray(out, Math.min(points - (k >> 1), bins - 1) * LANES);
            power(evenRe.add(turnedRe), turnedIm.add(evenIm)).intoArray(out, (k >> 1) * LANES);
        }
    }

    private static FloatVector power(FloatVector re, FloatVector im) {
        return re.mul(re).add(im.mul(im));
    }

    @Override
    public void squareSpectrum(float[] rows, int[] places, float[] turns, float gain) {
        float twiceGain = 2 * gain;
        for (int k = 0; k < places.length; k += 2) {
            int a = places[k] * POINT;
            int b = places[k + 1] * POINT;
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + LANES);
            FloatVector cos = FloatVector.broadcast(SPECIES, turns[k]);
            FloatVector sin = FloatVector.broadcast(SPECIES, turns[k + 1]);
            // The spectra of the even and the odd samples, doubled. Bin k is their sum, and its mirror their
            // difference.
            FloatVector evenRe = aRe.add(bRe);
            FloatVector evenIm = aIm.sub(bIm);
            FloatVector oddRe = aIm.add(bIm);
            FloatVector oddIm = bRe.sub(aRe);
            FloatVector turnedRe = oddRe.mul(cos).add(oddIm.mul(sin));
            FloatVector turnedIm = oddIm.mul(cos).sub(oddRe.mul(sin));
            // The sum and the difference of the two bins' powers.
            FloatVector sum = evenRe.mul(evenRe)
                    .add(evenIm.mul(evenIm))
                    .add(oddRe.mul(oddRe).add(oddIm.mul(oddIm)))
                    .mul(gain);
            FloatVector gap = evenRe.mul(turnedRe).add(evenIm.mul(turnedIm)).mul(twiceGain);
            FloatVector gapSin = gap.mul(sin);
            FloatVector gapCos = gap.mul(cos);
            sum.sub(gapSin).intoArray(rows, a);
            gapCos.intoArray(rows, a + LANES);
            sum.add(gapSin).intoArray(rows, b);
            gapCos.intoArray(rows, b + LANES);
        }
    }
}
