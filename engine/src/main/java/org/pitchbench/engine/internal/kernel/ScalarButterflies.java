package org.pitchbench.engine.internal.kernel;

/** The twin of the vector FFT passes, on one frame. */
final class ScalarButterflies implements Butterflies {
    /** How many floats a complex point takes. */
    private static final int POINT = 2;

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
            float aRe = rows[a];
            float aIm = rows[a + 1];
            float cRe = rows[c];
            float cIm = rows[c + 1];
            float sumRe = aRe + cRe;
            float sumIm = aIm + cIm;
            float gapRe = aRe - cRe;
            float gapIm = aIm - cIm;
            float bRe = rows[b];
            float bIm = rows[b + 1];
            float dRe = rows[d];
            float dIm = rows[d + 1];
            float oddSumRe = bRe + dRe;
            float oddSumIm = bIm + dIm;
            float oddGapRe = bRe - dRe;
            float oddGapIm = bIm - dIm;
            rows[a] = sumRe + oddSumRe;
            rows[a + 1] = sumIm + oddSumIm;
            float re2 = sumRe - oddSumRe;
            float im2 = sumIm - oddSumIm;
            float cos2 = twiddles[t + 2];
            float sin2 = twiddles[t + 3];
            rows[b] = re2 * cos2 - im2 * sin2;
            rows[b + 1] = re2 * sin2 + im2 * cos2;
            float re1 = gapRe + oddGapIm;
            float im1 = gapIm - oddGapRe;
            float cos1 = twiddles[t];
            float sin1 = twiddles[t + 1];
            rows[c] = re1 * cos1 - im1 * sin1;
            rows[c + 1] = re1 * sin1 + im1 * cos1;
            float re3 = gapRe - oddGapIm;
            float im3 = gapIm + oddGapRe;
            float cos3 = twiddles[t + 4];
            float sin3 = twiddles[t + 5];
            rows[d] = re3 * cos3 - im3 * sin3;
            rows[d + 1] = re3 * sin3 + im3 * cos3;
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
            float cRe = rows[c];
            float cIm = rows[c + 1];
            float cos1 = twiddles[t];
            float sin1 = twiddles[t + 1];
            float re1 = cRe * cos1 + cIm * sin1;
            float im1 = cIm * cos1 - cRe * sin1;
            float dRe = rows[d];
            float dIm = rows[d + 1];
            float cos3 = twiddles[t + 4];
            float sin3 = twiddles[t + 5];
            float re3 = dRe * cos3 + dIm * sin3;
            float im3 = dIm * cos3 - dRe * sin3;
            float oddSumRe = re1 + re3;
            float oddSumIm = im1 + im3;
            float oddGapRe = re1 - re3;
            float oddGapIm = im1 - im3;
            float bRe = rows[b];
            float bIm = rows[b + 1];
            float cos2 = twiddles[t + 2];
            float sin2 = twiddles[t + 3];
            float re2 = bRe * cos2 + bIm * sin2;
            float im2 = bIm * cos2 - bRe * sin2;
            float aRe = rows[a];
            float aIm = rows[a + 1];
            float sumRe = aRe + re2;
            float sumIm = aIm + im2;
            float gapRe = aRe - re2;
            float gapIm = aIm - im2;
            rows[a] = sumRe + oddSumRe;
            rows[a + 1] = sumIm + oddSumIm;
            rows[b] = gapRe - oddGapIm;
            rows[b + 1] = gapIm + oddGapRe;
            rows[c] = sumRe - oddSumRe;
            rows[c + 1] = sumIm - oddSumIm;
            rows[d] = gapRe + oddGapIm;
            rows[d + 1] = gapIm - oddGapRe;
        }
    }

    @Override
    public void radix2(float[] rows, int points) {
        for (int a = 0; a < points * POINT; a += 2 * POINT) {
            int b = a + POINT;
            float aRe = rows[a];
            float aIm = rows[a + 1];
            float bRe = rows[b];
            float bIm = rows[b + 1];
            rows[a] = aRe + bRe;
            rows[a + 1] = aIm + bIm;
            rows[b] = aRe - bRe;
            rows[b + 1] = aIm - bIm;
        }
    }

    @Override
    public void unpackSpectrum(float[] rows, int[] places, float[] turns) {
        for (int k = 0; k < places.length; k += 2) {
            int a = places[k] * POINT;
            int b = places[k + 1] * POINT;
            float cos = 0.5f * turns[k];
            float sin = 0.5f * turns[k + 1];
            float evenRe = (rows[a] + rows[b]) * 0.5f;
            float evenIm = (rows[a + 1] - rows[b + 1]) * 0.5f;
            float oddRe = rows[a + 1] + rows[b + 1];
            float oddIm = rows[b] - rows[a];
            float turnedRe = oddRe * cos + oddIm * sin;
            float turnedIm = oddIm * cos - oddRe * sin;
            rows[b] = evenRe - turnedRe;
            rows[b + 1] = turnedIm - evenIm;
            rows[a] = evenRe + turnedRe;
            rows[a + 1] = turnedIm + evenIm;
        }
    }

    @Override
    public void squareSpectrum(float[] rows, int[] places, float[] turns, float gain) {
        float twiceGain = 2 * gain;
        for (int k = 0; k < places.length; k += 2) {
            int a = places[k] * POINT;
            int b = places[k + 1] * POINT;
            float aRe = rows[a];
            float aIm = rows[a + 1];
            float bRe = rows[b];
            float bIm = rows[b + 1];
            float cos = turns[k];
            float sin = turns[k + 1];
            // The spectra of the even and the odd samples, doubled. Bin k is their sum, and its mirror their
            // difference.
            float evenRe = aRe + bRe;
            float evenIm = aIm - bIm;
            float oddRe = aIm + bIm;
            float oddIm = bRe - aRe;
            float turnedRe = oddRe * cos + oddIm * sin;
            float turnedIm = oddIm * cos - oddRe * sin;
            // The sum and the difference of the two bins' powers.
            float sum = (evenRe * evenRe + evenIm * evenIm + (oddRe * oddRe + oddIm * oddIm)) * gain;
            float gap = (evenRe * turnedRe + evenIm * turnedIm) * twiceGain;
            float gapSin = gap * sin;
            float gapCos = gap * cos;
            rows[a] = sum - gapSin;
            rows[a + 1] = gapCos;
            rows[b] = sum + gapSin;
            rows[b + 1] = gapCos;
        }
    }
}
