package org.pitchbench.engine.internal.method.acfdp;

import java.util.Arrays;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.method.Voicing;
import org.pitchbench.engine.shared.lag.AutocorrelationPeak;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;

/** Measures a frame's autocorrelation, and what its row would be at each lag that a path may take. */
final class EveryLag implements FrameAnalyser<EveryLag.Lags> {
    /** A path that trails a moving peak by up to this share of its lag is still on that peak. */
    private static final double PEAK_REACH = 0.05;

    /**
     * What all frames share.
     *
     * @param divisorHz the change of F0 that costs 1
     */
    record Shape(Band band, int frameSamples, LagRange range, double divisorHz, boolean refine, boolean keepShoulder) {
        int reach() {
            return frameSamples / 2;
        }

        int lagCount() {
            return range.longest() - range.shortest() + 1;
        }
    }

    /** One frame's measures, by lag. */
    static final class Lags {
        double lowest;
        double highest;

        private final Shape shape;
        private final Voicing voicing;
        private final double[] correlation;
        private final double[] f0Hz;
        private final double[] periodicity;
        private double level;

        private Lags(Shape shape, Voicing voicing) {
            this.shape = shape;
            this.voicing = voicing;
            this.correlation = new double[shape.range().longest() + 1];
            this.f0Hz = new double[correlation.length];
            this.periodicity = new double[correlation.length];
        }

        /** Makes each lag a state that costs {@code −weight · r / span}. */
        void asStates(double weight, double span, Candidates out) {
            double scale = span > 0 ? -weight / span : 0;
            double ratePerDivisor = shape.band().rateHz() / shape.divisorHz();
            out.clear();
            for (int lag = shape.range().shortest(); lag < correlation.length; lag++) {
                int state = out.addVoiced(f0Hz[lag], ratePerDivisor / lag, scale * correlation[lag], periodicity[lag]);
                out.setExtra(state, voicing.accepts(periodicity[lag], level) ? 1 : 0);
            }
        }
    }

    private final Shape shape;
    private final Voicing voicing;
    private final Probe probe;
    private final AutocorrelationPeak peaks;
    private final PeakInterpolator vertex = new PeakInterpolator();

    EveryLag(Shape shape, Voicing voicing, Probe probe) {
        this.shape = shape;
        this.voicing = voicing;
        this.probe = probe;
        this.peaks = new AutocorrelationPeak(shape.frameSamples(), shape.range());
    }

    /** The path knows no unvoiced state: the thresholds judge the state that it took. */
    static boolean isVoiced(Candidates frame, int state) {
        return frame.extra(state) > 0;
    }

    @Override
    public Lags newResult() {
        return new Lags(shape, voicing);
    }

    @Override
    public void analyse(Frame frame, Lags out) {
        out.level = voicing.level(frame);
        out.lowest = 0;
        out.highest = 0;
        if (Voicing.isEmpty(out.level)) {
            Arrays.fill(out.correlation, 0);
            Arrays.fill(out.f0Hz, 0);
            Arrays.fill(out.periodicity, 0);
            return;
        }
        peaks.wholeLag(frame.samples(), frame.centre() - shape.reach());
        float[] curve = peaks.curve();
        out.highest = curve[0];
        for (int lag = 1; lag <= shape.range().longest(); lag++) {
            out.lowest = curve[lag] < out.lowest ? curve[lag] : out.lowest;
            out.correlation[lag] = curve[lag];
            out.f0Hz[lag] = shape.band().rateHz() / (double) lag;
            out.periodicity[lag] = peaks.periodicity(lag);
        }
        if (!shape.keepShoulder()) {
            dropShoulder(curve, out);
        }
        if (shape.refine()) {
            refinePeaks(curve, out);
        }
        if (probe.wants(frame.index()) && curve[0] > 0) {
            LagStages stages = new LagStages(shape.band().rateHz());
            probe.show(
                    frame.index(),
                    stages.waveform("Frame", frame.samples(), frame.centre() - shape.reach(), shape.frameSamples()));
            probe.show(
                    frame.index(),
                    stages.overLags("Autocorrelation", "r / r[0]", curve.length, lag -> curve[lag] / curve[0])
                            .asSurface());
        }
    }

    /** A low voice is still like itself after the shortest lag, more so than the tilt leaves it after a whole period. */
    private void dropShoulder(float[] curve, Lags out) {
        for (int lag = 1; lag <= shape.range().longest() && curve[lag] < curve[lag - 1]; lag++) {
            out.correlation[lag] = out.lowest;
            out.periodicity[lag] = 0;
        }
    }

    /** Gives each peak its height between samples, and the lags on its two slopes its exact F0. */
    private void refinePeaks(float[] curve, Lags out) {
        LagRange range = shape.range();
        for (int peak = range.shortest(); peak <= range.longest(); peak++) {
            if (curve[peak] <= 0 || !peaks.isPeak(peak)) {
                continue;
            }
            out.correlation[peak] = vertex.refine(curve, peak, curve.length).value();
            double f0Hz = shape.band().rateHz() / peaks.period(peak, true, true);
            int reach = (int) Math.ceil(PEAK_REACH * peak);
            for (int lag = peak; lag >= peak - reach && (lag == peak || curve[lag] < curve[lag + 1]); lag--) {
                out.f0Hz[lag] = f0Hz;
            }
            for (int lag = peak + 1;
                    lag <= Math.min(range.longest(), peak + reach) && curve[lag] <= curve[lag - 1];
                    lag++) {
                out.f0Hz[lag] = f0Hz;
            }
        }
    }
}
