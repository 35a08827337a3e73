package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.LANES;
import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import jdk.incubator.vector.FloatVector;

/** The FFT passes with a frame in each lane, which need no shuffles. */
final class VectorButterflies implements Butterflies {
    /** How many floats a complex point takes. */
    private static final int POINT = 2 * LANES;

    @Override
    public void forward(float[] rows, int points, int quarter, float[] twiddles) {
        int step = quarter * POINT;
        for (int i = 0; i < points / 4; i++) {
            int j = i & (quarter - 1);
            int t = 6 * j;
            int a = (4 * i - 3 * j) * POINT;
            int b = a + step;
            int c = b + step;
            int d = c + step;
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector cRe = FloatVector.fromArray(SPECIES, rows, c);
            FloatVector cIm = FloatVector.fromArray(SPECIES, rows, c + LANES);
            FloatVector sumRe = aRe.add(cRe);
            FloatVector sumIm = aIm.add(cIm);
            FloatVector gapRe = aRe.sub(cRe);
            FloatVector gapIm = aIm.sub(cIm);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + LANES);
            FloatVector dRe = FloatVector.fromArray(SPECIES, rows, d);
            FloatVector dIm = FloatVector.fromArray(SPECIES, rows, d + LANES);
            FloatVector oddSumRe = bRe.add(dRe);
            FloatVector oddSumIm = bIm.add(dIm);
            FloatVector oddGapRe = bRe.sub(dRe);
            FloatVector oddGapIm = bIm.sub(dIm);
            sumRe.add(oddSumRe).intoArray(rows, a);
            sumIm.add(oddSumIm).intoArray(rows, a + LANES);
            FloatVector re2 = sumRe.sub(oddSumRe);
            FloatVector im2 = sumIm.sub(oddSumIm);
            FloatVector cos2 = FloatVector.broadcast(SPECIES, twiddles[t + 2]);
            FloatVector sin2 = FloatVector.broadcast(SPECIES, twiddles[t + 3]);
            re2.mul(cos2).sub(im2.mul(sin2)).intoArray(rows, b);
            re2.mul(sin2).add(im2.mul(cos2)).intoArray(rows, b + LANES);
            FloatVector re1 = gapRe.add(oddGapIm);
            FloatVector im1 = gapIm.sub(oddGapRe);
            FloatVector cos1 = FloatVector.broadcast(SPECIES, twiddles[t]);
            FloatVector sin1 = FloatVector.broadcast(SPECIES, twiddles[t + 1]);
            re1.mul(cos1).sub(im1.mul(sin1)).intoArray(rows, c);
            re1.mul(sin1).add(im1.mul(cos1)).intoArray(rows, c + LANES);
            FloatVector re3 = gapRe.sub(oddGapIm);
            FloatVector im3 = gapIm.add(oddGapRe);
            FloatVector cos3 = FloatVector.broadcast(SPECIES, twiddles[t + 4]);
            FloatVector sin3 = FloatVector.broadcast(SPECIES, twiddles[t + 5]);
            re3.mul(cos3).sub(im3.mul(sin3)).intoArray(rows, d);
            re3.mul(sin3).add(im3.mul(cos3)).intoArray(rows, d + LANES);
        }
    }

    @Override
    public void inverse(float[] rows, int points, int quarter, float[] twiddles) {
        int step = quarter * POINT;
        for (int i = 0; i < points / 4; i++) {
            int j = i & (quarter - 1);
            int t = 6 * j;
            int a = (4 * i - 3 * j) * POINT;
            int b = a + step;
            int c = b + step;
            int d = c + step;
            FloatVector cRe = FloatVector.fromArray(SPECIES, rows, c);
            FloatVector cIm = FloatVector.fromArray(SPECIES, rows, c + LANES);
            FloatVector cos1 = FloatVector.broadcast(SPECIES, twiddles[t]);
            FloatVector sin1 = FloatVector.broadcast(SPECIES, twiddles[t + 1]);
            FloatVector re1 = cRe.mul(cos1).add(cIm.mul(sin1));
            FloatVector im1 = cIm.mul(cos1).sub(cRe.mul(sin1));
            FloatVector dRe = FloatVector.fromArray(SPECIES, rows, d);
            FloatVector dIm = FloatVector.fromArray(SPECIES, rows, d + LANES);
            FloatVector cos3 = FloatVector.broadcast(SPECIES, twiddles[t + 4]);
            FloatVector sin3 = FloatVector.broadcast(SPECIES, twiddles[t + 5]);
            FloatVector re3 = dRe.mul(cos3).add(dIm.mul(sin3));
            FloatVector im3 = dIm.mul(cos3).sub(dRe.mul(sin3));
            FloatVector oddSumRe = re1.add(re3);
            FloatVector oddSumIm = im1.add(im3);
            FloatVector oddGapRe = re1.sub(re3);
            FloatVector oddGapIm = im1.sub(im3);
            FloatVector bRe = FloatVector.fromArray(SPECIES, rows, b);
            FloatVector bIm = FloatVector.fromArray(SPECIES, rows, b + LANES);
            FloatVector cos2 = FloatVector.broadcast(SPECIES, twiddles[t + 2]);
            FloatVector sin2 = FloatVector.broadcast(SPECIES, twiddles[t + 3]);
            FloatVector re2 = bRe.mul(cos2).add(bIm.mul(sin2));
            FloatVector im2 = bIm.mul(cos2).sub(bRe.mul(sin2));
            FloatVector aRe = FloatVector.fromArray(SPECIES, rows, a);
            FloatVector aIm = FloatVector.fromArray(SPECIES, rows, a + LANES);
            FloatVector sumRe = aRe.add(re2);
            FloatVector sumIm = aIm.add(im2);
            FloatVector gapRe = aRe.sub(re2);
            FloatVector gapIm = aIm.sub(im2);
            sumRe.add(oddSumRe).intoArray(rows, a);
            sumIm.add(oddSumIm).intoArray(rows, a + LANES);
            gapRe.sub(oddGapIm).intoArray(rows, b);
            gapIm.add(oddGapRe).intoArray(rows, b + LANES);
            sumRe.sub(oddSumRe).intoArray(rows, c);
            sumIm.sub(oddSumIm).intoArray(rows, c + LANES);
            gapRe.add(oddGapIm).intoArray(rows, d);
            gapIm.sub(oddGapRe).intoArray(rows, d + LANES);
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
