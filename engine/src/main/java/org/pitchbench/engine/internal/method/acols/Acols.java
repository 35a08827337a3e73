package org.pitchbench.engine.internal.method.acols;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.dsp.LagRange;
import org.pitchbench.engine.dsp.PeakInterpolator;
import org.pitchbench.engine.internal.method.FrameLength;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.Stage;

/** The spacing of harmonics, as the first strong peak of the log spectrum's autocorrelation along frequency. */
public final class Acols extends FramewiseMethod {
    private static final Parameter FRAME = FrameLength.parameter(50);
    private static final Parameter FLATTEN = Parameter.toggle(
            "flatten", true, "floor the log spectrum and remove its envelope; off is the literal method");
    private static final Parameter FLOOR =
            Parameter.number("floor", -40, -120, -10, "lowest level kept, dB from the spectrum's peak");
    private static final Parameter ENVELOPE =
            Parameter.number("envelope", 500, 50, 5000, "width of the average that is the envelope, Hz");
    private static final Parameter STRONG =
            Parameter.number("strong", 0.6, 0, 1, "share of the highest peak that makes a peak strong");

    /** Only keeps the literal method's logarithm finite. */
    private static final double LITERAL_FLOOR_DB = -200;

    private static final double DEFAULT_PERIODS = 4;
    private static final double LEAST_PERIODS = 2;

    public Acols() {
        super(0.35, FRAME, FLATTEN, FLOOR, ENVELOPE, STRONG);
    }

    @Override
    public String name() {
        return "acols";
    }

    @Override
    public String summary() {
        return "autocorrelation of the log spectrum";
    }

    @Override
    protected Judge newJudge(Setup setup, Band band) {
        return new SpacingJudge(setup, band);
    }

    private static final class SpacingJudge implements Judge {
        private final Probe probe;
        private final Band band;
        private final int half;
        private final double strongShare;
        private final LogSpectrum spectrum;
        private final @Nullable Ripple ripple;
        private final LagRange spacings;
        private final Correlator correlator;
        private final float[] curve;
        private final PeakInterpolator vertex = new PeakInterpolator();

        SpacingJudge(Setup setup, Band band) {
            Arguments arguments = setup.arguments();
            boolean flatten = arguments.isOn(FLATTEN);
            double frameMs = FrameLength.of(setup, FRAME, DEFAULT_PERIODS, LEAST_PERIODS);
            this.probe = setup.probe();
            this.band = band;
            this.half = band.samples(frameMs / 2);
            this.strongShare = arguments.number(STRONG);
            this.spectrum = new LogSpectrum(
                    2 * half + 1,
                    band.rateHz(),
                    band.isWhole() ? band.rateHz() / 2.0 : (band.passHz() + band.stopHz()) / 2,
                    flatten ? arguments.number(FLOOR) : LITERAL_FLOOR_DB);
            this.ripple = flatten ? new Ripple(spectrum, frameMs / 1000, arguments.number(ENVELOPE)) : null;
            this.spacings = new LagRange(
                    (int) (setup.minHz() / spectrum.binHz()), (int) Math.ceil(setup.maxHz() / spectrum.binHz()));
            this.curve = new float[spacings.measuredCount()];
            this.correlator = Correlator.fastest(ripple == null ? spectrum.bins() : ripple.length(), curve.length);
        }

        @Override
        public int reach() {
            return half;
        }

        @Override
        public void judge(Frame frame, FrameEstimate estimate) {
            float[] levelsDb = spectrum.measure(frame.samples(), frame.centre() - half);
            float[] flattened = ripple == null ? levelsDb : ripple.of(levelsDb);
            correlator.autocorrelate(flattened, 0, curve);
            if (curve[0] <= 0) {
                return;
            }
            int lag = firstStrongPeak();
            // That lag is a frequency already.
            double f0Hz = spectrum.binHz()
                    * (isPeak(lag) ? vertex.refine(curve, lag, curve.length).position() : lag);
            estimate.propose(f0Hz, curve[lag] / curve[0]);
            if (probe.wants(frame.index())) {
                show(frame, levelsDb, flattened, f0Hz);
            }
        }

        /** Where there is no such peak, as on the literal method's bell, the highest point in the range. */
        private int firstStrongPeak() {
            int highest = spacings.shortest();
            float highestPeak = 0;
            for (int lag = spacings.shortest(); lag <= spacings.longest(); lag++) {
                highest = curve[lag] > curve[highest] ? lag : highest;
                highestPeak = curve[lag] > highestPeak && isPeak(lag) ? curve[lag] : highestPeak;
            }
            for (int lag = spacings.shortest(); lag <= spacings.longest(); lag++) {
                if (curve[lag] >= strongShare * highestPeak && isPeak(lag)) {
                    return lag;
                }
            }
            return highest;
        }

        private boolean isPeak(int lag) {
            return curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1];
        }

        private void show(Frame frame, float[] levelsDb, float[] flattened, double f0Hz) {
            long index = frame.index();
            int bins = levelsDb.length;
            probe.show(
                    index,
                    new LagStages(band.rateHz())
                            .waveform("Frame", frame.samples(), frame.centre() - half, 2 * half + 1));
            probe.show(index, alongBins("Log spectrum", "frequency (Hz)", "level (dB)", levelsDb, 1));
            if (ripple != null) {
                float[] positive = Arrays.copyOfRange(flattened, bins - 1, flattened.length);
                probe.show(index, alongBins("Without its envelope", "frequency (Hz)", "level (dB)", positive, 1));
            }
            probe.show(
                    index,
                    alongBins("Autocorrelation along frequency", "lag (Hz)", "r / r[0]", curve, curve[0])
                            .withCandidates(IntStream.rangeClosed(spacings.shortest(), spacings.longest())
                                    .filter(lag -> curve[lag] > 0 && isPeak(lag))
                                    .mapToObj(lag -> lag * spectrum.binHz())
                                    .toList())
                            .withChosen(f0Hz));
        }

        private Stage alongBins(String title, String xLabel, String yLabel, float[] values, double unit) {
            double[] x = new double[values.length];
            double[] y = new double[values.length];
            Arrays.setAll(x, bin -> bin * spectrum.binHz());
            Arrays.setAll(y, bin -> values[bin] / unit);
            return new Stage(title, xLabel, x, yLabel, y);
        }
    }
}
