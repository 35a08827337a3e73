package org.pitchbench.engine.internal.kernel;

/** The twin of the vector FFT passes, on one frame. */
final class ScalarButterflies implements Butterflies {
    /** How many floats a complex point takes. */
    private static final int POINT = 2;

    @Override
    public void radix4(float[] rows, int points, int quarter, boolean inverse) {
        int step = quarter * POINT;
        int near = inverse ? step : 2 * step;
        int far = inverse ? 2 * step : step;
        int minus = inverse ? 3 * step : 2 * step;
        int plus = inverse ? step : 3 * step;
        for (int i = 0; i < points / 4; i++) {
            int a = (4 * i - 3 * (i & (quarter - 1))) * POINT;
            float aRe = rows[a];
            float aIm = rows[a + 1];
            float bRe = rows[a + near];
            float bIm = rows[a + near + 1];
            float cRe = rows[a + far];
            float cIm = rows[a + far + 1];
            float dRe = rows[a + 3 * step];
            float dIm = rows[a + 3 * step + 1];
            float sumRe = aRe + bRe;
            float sumIm = aIm + bIm;
            float gapRe = aRe - bRe;
            float gapIm = aIm - bIm;
            float otherSumRe = cRe + dRe;
            float otherSumIm = cIm + dIm;
            float otherGapRe = cRe - dRe;
            float otherGapIm = cIm - dIm;
            rows[a] = sumRe + otherSumRe;
            rows[a + 1] = sumIm + otherSumIm;
            rows[a + far] = sumRe - otherSumRe;
            rows[a + far + 1] = sumIm - otherSumIm;
            rows[a + minus] = gapRe + otherGapIm;
            rows[a + minus + 1] = gapIm - otherGapRe;
            rows[a + plus] = gapRe - otherGapIm;
            rows[a + plus + 1] = gapIm + otherGapRe;
        }
    }

    @Override
    public void rotate(float[] rows, int points, int quarter, float[] twiddles, float sign) {
        for (int group = 0; group < points; group += 4 * quarter) {
            for (int j = 0; j < 3 * quarter; j++) {
                float cos = twiddles[2 * j];
                float sin = sign * twiddles[2 * j + 1];
                int a = (group + quarter + j) * POINT;
                float re = rows[a];
                float im = rows[a + 1];
                rows[a] = re * cos - im * sin;
                rows[a + 1] = re * sin + im * cos;
            }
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
    public void unpackPowers(float[] rows, int[] places, float[] turns, int bins, float[] out) {
        int points = places.length - 2;
        for (int k = 0; k < Math.min(places.length, 2 * bins); k += 2) {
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
            out[Math.min(points - k / 2, bins - 1)] = power(evenRe - turnedRe, turnedIm - evenIm);
            out[k / 2] = power(evenRe + turnedRe, turnedIm + evenIm);
        }
    }

    private static float power(float re, float im) {
        return re * re + im * im;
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
