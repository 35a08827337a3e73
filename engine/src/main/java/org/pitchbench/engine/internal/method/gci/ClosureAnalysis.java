package org.pitchbench.engine.internal.method.gci;

import java.util.stream.IntStream;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.FrontEnd;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.engine.internal.voice.SampleBuffer;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Setup;

/** Connects the stages: the front end, the residual and the low band beside it, then the lattice, slice by slice. */
final class ClosureAnalysis implements Analysis {
    /** The most samples taken between two looks at the tapes. */
    private static final int BLOCK_SAMPLES = 512;

    /** More than the filters hold one tape back from another. */
    private static final double FILTERS_MS = 60;

    private static final double LOW_BAND_HZ = 1500;
    private static final double LOW_BAND_OVER_HIGHEST_F0 = 1.25;

    private final Setup setup;
    private final Scales scales;
    private final FrontEnd frontEnd;
    private final Residual inverseFilter;
    private final Resampler lowPass;
    private final SampleBuffer whole;
    private final SampleBuffer low;
    private final SampleBuffer lowResidual;
    private final SampleBuffer residual;
    private final Periods periods;
    private final Lattice lattice;
    private final CycleRows rows;
    private final int reach;
    private long nextSlice;
    private long sliceLimit = Long.MAX_VALUE;
    private long nextShown;

    /**
     * Starts on one signal.
     *
     * @param direction −1 or 1 if it is known which way the residual's pulses point, else 0
     */
    ClosureAnalysis(Setup setup, CycleRows rows, Costs costs, double windowMs, int direction) {
        this.setup = setup;
        this.scales = Scales.of(setup, windowMs);
        Band band = scales.band();
        int kept = BLOCK_SAMPLES
                + band.samples(FILTERS_MS)
                + 2 * scales.window()
                + 3 * scales.periods().longest();
        this.whole = new SampleBuffer(kept);
        this.low = new SampleBuffer(kept);
        this.residual = new SampleBuffer(kept);
        this.lowResidual = new SampleBuffer(kept);
        this.lowPass = lowPass(setup, band, low);
        Resampler residualLowPass = lowPass(setup, band, lowResidual);
        this.inverseFilter = new Residual(band, (samples, offset, count) -> {
            residual.push(samples, offset, count);
            residualLowPass.push(samples, offset, count);
        });
        this.frontEnd = new FrontEnd(setup.sampleRateHz(), band, this::take);
        this.periods = new Periods(scales, low, lowResidual, costs.octave());
        Pulses pulses = new Pulses(scales, residual, Polarity.of(setup, band, direction));
        Loudness loudness = new Loudness(setup, scales, low, whole);
        this.rows = rows;
        this.lattice = new Lattice(setup, scales, costs, pulses, periods, loudness, rows);
        this.reach = Math.max(
                scales.slicesInLongestCycle() * scales.slice() + pulses.reach(),
                scales.slice() + Math.max(periods.reach(), loudness.reach()));
    }

    private static Resampler lowPass(Setup setup, Band band, SampleBuffer tape) {
        double edgeHz = Math.max(LOW_BAND_HZ, LOW_BAND_OVER_HIGHEST_F0 * setup.maxHz());
        return new Resampler(band.rateHz(), band.rateHz(), edgeHz * 2 / 3, edgeHz * 4 / 3, tape);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        frontEnd.push(samples, offset, count);
    }

    @Override
    public void finish() {
        double seconds = frontEnd.sampleCount() / (double) setup.sampleRateHz();
        rows.endAt(setup.frameCount(frontEnd.sampleCount()), seconds);
        sliceLimit = (long) Math.ceil(seconds / scales.seconds(scales.slice()));
        while (nextSlice < sliceLimit) {
            frontEnd.pad();
        }
        lattice.finish();
        rows.unvoicedAt(Double.POSITIVE_INFINITY);
    }

    @Override
    public double delaySeconds() {
        int slices = lattice.delaySlices() + scales.slicesInLongestCycle();
        return frontEnd.lookaheadSeconds()
                + lowPass.lookaheadSeconds()
                + scales.seconds(inverseFilter.lookahead() + reach + slices * scales.slice());
    }

    private void take(float[] samples, int offset, int count) {
        for (int done = 0; done < count; done += BLOCK_SAMPLES) {
            int taken = Math.min(count - done, BLOCK_SAMPLES);
            whole.push(samples, offset + done, taken);
            lowPass.push(samples, offset + done, taken);
            inverseFilter.push(samples, offset + done, taken);
            // The low band of the residual is the last to arrive.
            long known = lowResidual.length();
            for (; nextSlice < sliceLimit && nextSlice * scales.slice() + reach < known; nextSlice++) {
                lattice.add(nextSlice);
                showFramesBefore((nextSlice + 1) * scales.slice());
            }
        }
    }

    private void showFramesBefore(long end) {
        double hopSamples = setup.hopSeconds() * scales.band().rateHz();
        for (; nextShown * hopSamples < end; nextShown++) {
            if (setup.probe().wants(nextShown)) {
                show(nextShown, (long) (nextShown * hopSamples));
            }
        }
    }

    private void show(long frame, long sample) {
        LagStages stages = new LagStages(scales.band().rateHz());
        int half = scales.periods().longest();
        setup.probe().show(frame, stages.waveform("Frame", whole.samples, whole.place(sample - half), 2 * half + 1));
        setup.probe()
                .show(
                        frame,
                        stages.waveform("LPC residual", residual.samples, residual.place(sample - half), 2 * half + 1));
        periods.measure(sample);
        float[] curve = periods.curve();
        setup.probe()
                .show(
                        frame,
                        stages.overLags("Normalised cross-correlation", "r", curve.length, lag -> curve[lag])
                                .withCandidates(IntStream.range(0, periods.count())
                                        .mapToObj(rank -> stages.lagMs(periods.period(rank)))
                                        .toList())
                                .asSurface());
    }
}
