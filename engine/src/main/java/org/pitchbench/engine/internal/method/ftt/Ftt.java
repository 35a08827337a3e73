package org.pitchbench.engine.internal.method.ftt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.dsp.Band;
import org.pitchbench.engine.dsp.Frame;
import org.pitchbench.engine.dsp.FrameEstimate;
import org.pitchbench.engine.internal.fouriert.FilterBank;
import org.pitchbench.engine.internal.fouriert.Maxima;
import org.pitchbench.engine.internal.method.BandPass;
import org.pitchbench.engine.internal.method.FramewiseMethod;
import org.pitchbench.engine.shared.lag.LagStages;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.engine.spi.Probe;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.Stage;

/** F0 from the spectral pitches of Terhardt's Fourier-t transform. */
public final class Ftt extends FramewiseMethod {
    private static final Parameter BANDWIDTH = Parameter.number(
            "bandwidth", 0.25, 0.04, 0.6, "a channel's width in critical bands; falls to fit a range under 50 Hz");
    private static final Parameter SMOOTHING =
            Parameter.number("smoothing", 24, 4, 200, "window over which the power is averaged, ms");
    private static final Parameter GLIDE = Parameter.toggle(
            "glide", true, "allow for the shorter delay of a fast glide, from a second and earlier reading");

    /** On the fastest glides, the truth lies this share of the way to the earlier reading. */
    private static final double MOST_EARLIER_SHARE = 0.8;

    /** The relative gap between the readings at which the share is half of that: about 3 oct/s. */
    private static final double HALF_SHARE_GAP = 0.02;

    /** Readings further apart than this are of different pitches. */
    private static final double WIDEST_GAP = 0.25;

    /** The lowest critical bands are 100 Hz wide, and a channel half as wide as F0 still parts its harmonics. */
    private static final double WIDEST_BANDWIDTH_PER_HZ = 0.005;

    /** A missing fundamental needs two harmonics in the bank, such as the third and fourth. */
    private static final double TOP_OVER_HIGHEST_F0 = 4.25;

    /** Above this, hearing takes little pitch from harmonics. */
    private static final double HIGHEST_TOP_HZ = 5_000;

    private static final double RATE_OVER_TOP = 2.5;
    private static final double BOTTOM_OVER_LOWEST_F0 = 0.6;
    private static final int SHOWN_FUNDAMENTALS = 600;

    public Ftt() {
        super(0.82, BANDWIDTH, SMOOTHING, GLIDE);
    }

    @Override
    public String name() {
        return "ftt";
    }

    @Override
    public String summary() {
        return "fundamental of the maxima of a hearing-like Fourier-t spectrum";
    }

    private static double topHz(Setup setup) {
        double givenHz = setup.arguments().number(BandPass.HIGH);
        double neededHz = Math.max(1.25 * setup.maxHz(), Math.min(HIGHEST_TOP_HZ, TOP_OVER_HIGHEST_F0 * setup.maxHz()));
        double topHz = setup.arguments().isSet(BandPass.HIGH) ? givenHz : Math.max(givenHz, neededHz);
        if (topHz <= setup.minHz()) {
            throw new SettingsException(
                    setup.arguments().variant() + ": no channel lies in the range", "Give a high above the lowest F0");
        }
        return Math.min(topHz, setup.sampleRateHz() / 2.0);
    }

    /** Maxima are placed between channels, not between samples, so the rate need only keep aliases off the bank. */
    @Override
    protected Band band(Setup setup) {
        Band usual = BandPass.of(setup);
        double topHz = topHz(setup);
        int rateHz = 1000 * (int) Math.ceil(RATE_OVER_TOP * topHz / 1000);
        return usual.isWhole() ? usual : new Band(rateHz, usual.lowHz(), topHz, rateHz - topHz);
    }

    @Override
    protected Judge newJudge(Setup setup, Band band) {
        Arguments given = setup.arguments();
        double widest = given.isSet(BANDWIDTH) ? BANDWIDTH.max() : WIDEST_BANDWIDTH_PER_HZ * setup.minHz();
        CentredSpectrum spectrum = new CentredSpectrum(
                BOTTOM_OVER_LOWEST_F0 * setup.minHz(),
                topHz(setup),
                Math.min(widest, given.number(BANDWIDTH)),
                given.number(SMOOTHING) / 1000,
                band.rateHz());
        return new PitchJudge(
                setup,
                band,
                spectrum,
                spectrum.newMaxima(),
                new Fundamental(setup.minHz(), setup.maxHz()),
                given.isOn(GLIDE));
    }

    private record PitchJudge(
            Setup setup,
            Band band,
            CentredSpectrum spectrum,
            Maxima maxima,
            Fundamental fundamental,
            boolean followsGlides)
            implements Judge {
        @Override
        public int reach() {
            return spectrum.reach();
        }

        @Override
        public void judge(Frame frame, FrameEstimate estimate) {
            double[] power = spectrum.at(frame.samples(), frame.centre());
            maxima.find(power);
            double f0Hz = fundamental.find(maxima, power);
            if (setup.probe().wants(frame.index())) {
                show(frame, power, f0Hz);
            }
            if (f0Hz > 0) {
                double periodicity = fundamental.periodicity(f0Hz);
                estimate.propose(followsGlides ? onTime(f0Hz) : f0Hz, periodicity);
            }
        }

        /** A maximum trails a fast glide by less than a slow one, so the usual compensation overshoots it. */
        private double onTime(double f0Hz) {
            maxima.find(spectrum.earlier());
            double earlierHz = fundamental.find(maxima, spectrum.earlier());
            double gap = Math.abs(earlierHz - f0Hz) / f0Hz;
            return gap < WIDEST_GAP
                    ? f0Hz + (earlierHz - f0Hz) * MOST_EARLIER_SHARE * gap / (gap + HALF_SHARE_GAP)
                    : f0Hz;
        }

        private void show(Frame frame, double[] power, double f0Hz) {
            Probe probe = setup.probe();
            probe.show(
                    frame.index(),
                    new LagStages(band.rateHz())
                            .waveform("Frame", frame.samples(), frame.centre() - reach(), 2 * reach()));
            double[] db = Arrays.stream(power).map(FilterBank::decibels).toArray();
            probe.show(
                    frame.index(),
                    new Stage("Fourier-t spectrum", "frequency (Hz)", spectrum.frequenciesHz(), "level (dB)", db)
                            .withCandidates(IntStream.range(0, maxima.count())
                                    .mapToObj(maxima::hz)
                                    .toList()));
            double ratio = setup.maxHz() / setup.minHz();
            double[] hz = IntStream.rangeClosed(0, SHOWN_FUNDAMENTALS)
                    .mapToDouble(i -> setup.minHz() * Math.pow(ratio, i / (double) SHOWN_FUNDAMENTALS))
                    .toArray();
            Stage votes = new Stage(
                    "Votes of the spectral pitches",
                    "F0 (Hz)",
                    hz,
                    "votes",
                    Arrays.stream(hz).map(fundamental::score).toArray());
            probe.show(frame.index(), f0Hz > 0 ? votes.withChosen(f0Hz) : votes);
        }
    }
}
