package example;

import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Candidates;
import org.pitchbench.engine.dsp.DecisionDelay;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameAnalyser;
import org.pitchbench.engine.dsp.FrameAnalysis;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PathSearch;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.dsp.Periodicity;
import org.pitchbench.engine.dsp.Transitions;
import org.pitchbench.engine.spi.Analysis;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Rows;
import org.pitchbench.engine.spi.Setup;

/** The dips of YIN's difference function are the candidates, and a Viterbi search chooses among them. */
public final class DipPath implements Method {
    private static final int MOST_CANDIDATES = 10;
    private static final double WINDOW_MS = 25;
    private static final double UNVOICED_COST = 0.55;
    private static final double COST_PER_OCTAVE_DOWN = 0.03;

    @Override
    public String name() {
        return "dip-path";
    }

    @Override
    public String summary() {
        return "dips of the difference function, joined by a path search";
    }

    @Override
    public Analysis start(Setup setup, Rows rows) {
        Band band = Band.forRange(setup);
        LagRange range = LagRange.of(setup, band.rateHz());
        int window = Math.max(band.samples(WINDOW_MS), range.longest());
        double framesPer10Ms = 0.01 / setup.hopSeconds();
        PathSearch path = DecisionDelay.search(
                setup,
                MOST_CANDIDATES,
                Transitions.byDistance(0.5 * framesPer10Ms, 0.3 * framesPer10Ms),
                (frame, state) -> rows.add(frame.f0Hz(state), frame.isVoiced(state), frame.confidence(state)));
        int reach = window + range.measuredCount();
        return new FrameAnalysis<>(setup, band, reach, () -> new Dips(band, range, window), path);
    }

    private static final class Dips implements FrameAnalyser<Candidates> {
        private final PeakInterpolator vertex = new PeakInterpolator();
        private final Band band;
        private final LagRange range;
        private final Periodicity periodicity;
        private final DifferenceFunction curve;
        private final int samplesBeforeCentre;

        Dips(Band band, LagRange range, int window) {
            this.band = band;
            this.range = range;
            this.periodicity = new Periodicity(window, range.measuredCount());
            this.curve = periodicity.newCurve();
            // A lag reads that many samples past the window, so this centres a period in the middle of the range.
            this.samplesBeforeCentre = (window + (int) Math.sqrt((double) range.shortest() * range.longest())) / 2;
        }

        @Override
        public Candidates newResult() {
            return new Candidates(MOST_CANDIDATES);
        }

        @Override
        public void analyse(Frame frame, Candidates candidates) {
            periodicity.byDifference(frame.samples(), frame.centre() - samplesBeforeCentre, curve);
            candidates.clear();
            candidates.addUnvoiced(0, UNVOICED_COST, 0);
            for (int lag = range.shortest(); lag <= range.longest() && candidates.count() < MOST_CANDIDATES; lag++) {
                if (curve.isDip(lag) && curve.depth(lag) < UNVOICED_COST + 0.2) {
                    double period = curve.period(lag, vertex);
                    double octavesDown = Math.log(period / range.shortest()) / Math.log(2);
                    double cost = curve.depth(lag) + COST_PER_OCTAVE_DOWN * octavesDown;
                    candidates.addVoiced(band.rateHz() / period, octavesDown, cost, 1 - curve.depth(lag));
                }
            }
        }
    }
}
