package org.pitchbench.engine.internal.method.gci;

import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.dsp.Periodicity;
import org.pitchbench.engine.dsp.TopK;
import org.pitchbench.engine.internal.voice.SampleBuffer;

/**
 * The likeliest periods of a cycle that starts at some sample: peaks of the normalised cross-correlation from there.
 * That is the mean of the signal's, which stands up to noise, and the residual's, in which no formant rings.
 */
final class Periods {
    static final int MOST = 5;

    private static final double WEAKEST_PEAK = 0.3;

    private final SampleBuffer signal;
    private final SampleBuffer residual;
    private final LagRange range;
    private final int halfWindow;
    private final double octaveCost;
    private final Periodicity periodicity;
    private final float[] ofResidual;
    private final float[] curve;
    private final double[] octavesOfLag;
    private final TopK best = new TopK(MOST);
    private final PeakInterpolator vertex = new PeakInterpolator();

    Periods(Scales scales, SampleBuffer signal, SampleBuffer residual, double octaveCost) {
        this.signal = signal;
        this.residual = residual;
        this.range = scales.periods();
        this.halfWindow = scales.window() / 2;
        this.octaveCost = octaveCost;
        this.curve = new float[range.measuredCount()];
        this.periodicity = new Periodicity(scales.window(), curve.length);
        this.ofResidual = new float[curve.length];
        this.octavesOfLag = new double[curve.length];
        for (int lag = 1; lag < curve.length; lag++) {
            octavesOfLag[lag] = StrictMath.log(lag) / StrictMath.log(2);
        }
    }

    /** How many samples it reads past the one given. */
    int reach() {
        return periodicity.span() - halfWindow;
    }

    void measure(long sample) {
        periodicity.crossCorrelation(signal.samples, signal.place(sample - halfWindow), curve);
        periodicity.crossCorrelation(residual.samples, residual.place(sample - halfWindow), ofResidual);
        for (int lag = 0; lag < curve.length; lag++) {
            curve[lag] = 0.5f * (curve[lag] + ofResidual[lag]);
        }
        best.clear();
        for (int lag = range.shortest(); lag <= range.longest(); lag++) {
            if (curve[lag] > WEAKEST_PEAK && curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1]) {
                // Rounding can exceed 1 where the lagged window falls into digital silence.
                double height =
                        Math.min(1, PeakInterpolator.parabolicValue(curve[lag - 1], curve[lag], curve[lag + 1]));
                best.offer(lag, height - octaveCost * octavesOfLag[lag]);
            }
        }
    }

    float[] curve() {
        return curve;
    }

    int count() {
        return best.count();
    }

    /** In samples. */
    double period(int rank) {
        return vertex.refine(curve, best.item(rank), curve.length).position();
    }

    double correlation(int rank) {
        return best.merit(rank) + octaveCost * octavesOfLag[best.item(rank)];
    }

    /** The correlation, less the octave cost from the likeliest period. */
    double merit(int rank) {
        return correlation(0) + best.merit(rank) - best.merit(0);
    }
}
