package org.pitchbench.engine.internal.method.boersma;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.TopK;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;

/**
 * A frame's unvoiced candidate and the strongest peaks of its corrected autocorrelation. A state's confidence is that
 * correlation, and its extra value the periodic share of the power.
 */
public final class PeakCandidates implements FrameAnalyser<Candidates> {
    private static final double LN_2 = StrictMath.log(2);

    /** The share of the voicing threshold under which a peak is too weak for any path to take. */
    private static final double WEAKEST_PEAK = 0.5;

    /** More than a path's sums can be off by. */
    private static final double ROUNDING = 1e-9;

    private final Setup setup;
    private final int capacity;
    private final Strengths strengths;
    private final LagRange range;
    private final CorrectedAutocorrelation correlation;
    private final TopK strongest;
    private final double[] f0Hz;
    private final double[] octaves;
    private final double[] heights;
    private final double[] refinedLags;
    private final double[] peakValues;
    private final double perOctave;
    private final double perChange;
    private final double[] localPeaks = new double[CorrectedAutocorrelation.BATCH];

    /**
     * Reads {@code half} samples each side of a frame's centre.
     *
     * @param capacity the most candidates, the unvoiced one among them
     */
    public PeakCandidates(Setup setup, int half, int capacity, Strengths strengths) {
        this.setup = setup;
        this.capacity = capacity;
        this.strengths = strengths;
        this.range = LagRange.of(setup, setup.sampleRateHz());
        this.correlation = new CorrectedAutocorrelation(half, range);
        this.strongest = new TopK(capacity - 1);
        this.f0Hz = new double[range.longest() + 1];
        this.octaves = new double[f0Hz.length];
        this.heights = new double[f0Hz.length];
        this.refinedLags = new double[f0Hz.length];
        this.peakValues = new double[f0Hz.length];
        this.perOctave = strengths.perOctave(setup.hopSeconds());
        this.perChange = strengths.perChange(setup.hopSeconds());
    }

    public static double octaves(double hz) {
        return StrictMath.log(hz) / LN_2;
    }

    @Override
    public Candidates newResult() {
        return new Candidates(capacity);
    }

    @Override
    public void analyse(Frame frame, Candidates out) {
        analyseAll(List.of(frame), List.of(out));
    }

    @Override
    public void analyseAll(List<Frame> frames, List<Candidates> results) {
        for (int first = 0; first < frames.size(); first += localPeaks.length) {
            int count = Math.min(localPeaks.length, frames.size() - first);
            for (int slot = 0; slot < count; slot++) {
                Frame frame = frames.get(first + slot);
                localPeaks[slot] = correlation.load(slot, frame.samples(), frame.centre());
            }
            correlation.correlate(count);
            for (int slot = 0; slot < count; slot++) {
                read(slot, frames.get(first + slot), results.get(first + slot));
            }
        }
    }

    private void read(int slot, Frame frame, Candidates out) {
        out.clear();
        strongest.clear();
        double relativePeak = frame.signalPeak() > 0 ? localPeaks[slot] / frame.signalPeak() : 0;
        if (relativePeak > 0) {
            correlation.select(slot);
            findPeaks();
            if (setup.probe().wants(frame.index())) {
                show(setup.probe(), frame.index());
            }
        }
        // With no peak the guess is lag 0, whose values are never set.
        int guess = strongest.count() > 0 ? strongest.item(0) : 0;
        double guessShare = guess > 0 ? periodicShare(guess) : 0;
        double unvoiced = strengths.unvoiced(relativePeak);
        out.setExtra(out.addUnvoiced(f0Hz[guess], -unvoiced, heights[guess]), guessShare);
        for (int rank = 0; rank < strongest.count(); rank++) {
            int lag = strongest.item(rank);
            int state = out.addVoiced(f0Hz[lag], octaves[lag], -strongest.merit(rank), heights[lag]);
            if (canBeChosen(rank, unvoiced)) {
                out.setExtra(state, rank == 0 ? guessShare : periodicShare(lag));
            }
        }
    }

    /** No path takes a candidate if a stronger one repays the way there and back, so it needs no periodic share. */
    private boolean canBeChosen(int rank, double unvoiced) {
        double reach = strongest.merit(rank) + ROUNDING;
        boolean possible = reach + 2 * perChange >= unvoiced;
        for (int rival = 0; possible && rival < rank; rival++) {
            double apart = Math.abs(octaves[strongest.item(rival)] - octaves[strongest.item(rank)]);
            possible = reach + 2 * perOctave * apart >= strongest.merit(rival);
        }
        return possible;
    }

    private double periodicShare(int lag) {
        return correlation.periodicShare(refinedLags[lag], peakValues[lag]);
    }

    private void findPeaks() {
        double weakest = WEAKEST_PEAK * strengths.voicing();
        for (int lag = range.shortest(); lag <= range.longest(); lag++) {
            if (correlation.at(lag) > weakest && correlation.isPeak(lag)) {
                refinedLags[lag] = correlation.refine(lag);
                peakValues[lag] = correlation.peakValue();
                f0Hz[lag] = setup.sampleRateHz() / refinedLags[lag];
                octaves[lag] = octaves(f0Hz[lag]);
                // A value over 1, which the correction gives where the level changes, is reflected.
                heights[lag] = peakValues[lag] > 1 ? 1 / peakValues[lag] : peakValues[lag];
                strongest.offer(lag, strengths.voiced(heights[lag], octaves[lag]));
            }
        }
    }

    private void show(Probe probe, long index) {
        LagStages stages = new LagStages(setup.sampleRateHz());
        float[] windowed = correlation.windowed();
        int lags = range.longest() + 2;
        probe.show(index, stages.waveform("Windowed frame", windowed, 0, windowed.length));
        probe.show(index, stages.overLags("Autocorrelation", "r / r[0]", lags, correlation::uncorrected));
        probe.show(
                index,
                stages.overLags("Divided by the window's autocorrelation", "r", lags, correlation::at)
                        .withCandidates(IntStream.range(0, strongest.count())
                                .mapToObj(rank -> 1000 / f0Hz[strongest.item(rank)])
                                .toList())
                        .asSurface());
    }
}
