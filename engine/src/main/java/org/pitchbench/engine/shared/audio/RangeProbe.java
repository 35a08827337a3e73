package org.pitchbench.engine.shared.audio;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Recording;

/**
 * Notices a pitch outside the F0 range, which an estimator reports as unvoiced or an octave off. It copies a few short
 * excerpts while the estimator reads the audio, and measures their periods over a far wider range. For one recording.
 */
public final class RangeProbe implements Recording {
    /** The window, and the longest period: 25 Hz. */
    private static final double WINDOW_SECONDS = 0.04;

    private static final int HIGHEST_RATE_HZ = 16_000;

    /** Each measurement takes the loudest of this many excerpts in a row, to pass over pauses. */
    private static final int EXCERPTS_PER_PROBE = 3;

    private static final int FEWEST_PROBES = 6;
    private static final int MOST_PROBES = 120;
    private static final double SECONDS_PER_FURTHER_PROBE = 5;

    /** 20 dB under the loudest excerpt there may be only hum. */
    private static final double LEAST_ENERGY_SHARE = 0.01;

    private static final double LEAST_CORRELATION = 0.9;

    /** A shorter period is preferred if it correlates this nearly as well. */
    private static final double NEARLY = 0.95;

    private static final int FEWEST_OUTSIDE = 2;
    private static final double LEAST_SHARE_OUTSIDE = 0.25;
    private static final double SEMITONE = 1.06;
    private static final double SUGGESTED_MARGIN = 1.2;

    private final Audio source;
    private final int step;
    private final int window;
    private final long spacing;
    private final float[][] excerpts;
    private final AtomicBoolean copied = new AtomicBoolean();

    public RangeProbe(Audio source) {
        this.source = source;
        this.step = (source.sampleRateHz() + HIGHEST_RATE_HZ - 1) / HIGHEST_RATE_HZ;
        this.window = (int) (WINDOW_SECONDS * source.sampleRateHz() / step);
        long wanted = EXCERPTS_PER_PROBE
                * (long) Math.min(MOST_PROBES, FEWEST_PROBES + source.durationSeconds() / SECONDS_PER_FURTHER_PROBE);
        this.excerpts = new float[(int) Math.min(wanted, source.sampleCount() / (2L * window * step))][2 * window];
        this.spacing = source.sampleCount() / Math.max(1, excerpts.length);
    }

    /** The same audio, to be given to the estimator. */
    public Audio audio() {
        return Audio.of(this, source.sampleCount(), source.sampleRateHz());
    }

    @Override
    public double peak() {
        return source.peak();
    }

    @Override
    public void replay(Blocks blocks) {
        if (copied.getAndSet(true)) {
            source.replay(blocks);
            return;
        }
        long[] position = {0};
        source.replay((samples, offset, count) -> {
            copy(samples, offset, count, position[0]);
            position[0] += count;
            blocks.push(samples, offset, count);
        });
    }

    /** Sums of neighbouring samples lower the rate. What they alias has the same period. */
    private void copy(float[] samples, int offset, int count, long position) {
        for (long excerpt = position / Math.max(1, spacing);
                excerpt < excerpts.length && excerpt * spacing < position + count;
                excerpt++) {
            long start = excerpt * spacing - position;
            float[] into = excerpts[(int) excerpt];
            long end = Math.min(count, start + (long) into.length * step);
            for (int i = (int) Math.max(0, start); i < end; i++) {
                into[(int) (i - start) / step] += samples[offset + i];
            }
        }
    }

    /** Once the audio has been tracked: a sentence with the range to try, if enough of its pitch lies outside this one. */
    public Optional<String> hint(Settings settings) {
        if (!copied.get()) {
            replay((samples, offset, count) -> {});
        }
        double[] pitchesHz = pitchesHz();
        double[] under = DoubleStream.of(pitchesHz)
                .filter(hz -> hz * SEMITONE < settings.minHz())
                .sorted()
                .toArray();
        double[] over = DoubleStream.of(pitchesHz)
                .filter(hz -> hz > settings.maxHz() * SEMITONE)
                .sorted()
                .toArray();
        double needed = Math.max(FEWEST_OUTSIDE, LEAST_SHARE_OUTSIDE * pitchesHz.length);
        if (under.length >= needed) {
            return Optional.of(
                    sentence(settings, "down", under[0], "--min " + Decimals.fixed(under[0] / SUGGESTED_MARGIN, 0)));
        }
        if (over.length >= needed) {
            double highestHz = over[over.length - 1];
            return Optional.of(sentence(
                    settings,
                    "up",
                    highestHz,
                    "--max "
                            + Decimals.fixed(Math.min(highestHz * SUGGESTED_MARGIN, 0.45 * source.sampleRateHz()), 0)));
        }
        return Optional.empty();
    }

    private static String sentence(Settings settings, String direction, double hz, String option) {
        return "its pitch seems to go " + direction + " to " + Decimals.fixed(hz, 0) + " Hz, outside the range of "
                + Decimals.shortest(settings.minHz()) + " to " + Decimals.shortest(settings.maxHz()) + " Hz. Try "
                + option + ".";
    }

    private double[] pitchesHz() {
        double[] energies = Stream.of(excerpts).mapToDouble(RangeProbe::centre).toArray();
        double quietest = LEAST_ENERGY_SHARE * DoubleStream.of(energies).max().orElse(0);
        Correlator correlator = Correlator.fastest(window, window);
        DoubleStream.Builder pitchesHz = DoubleStream.builder();
        for (int first = 0; first < excerpts.length; first += EXCERPTS_PER_PROBE) {
            int loudest = first;
            for (int other = first; other < Math.min(excerpts.length, first + EXCERPTS_PER_PROBE); other++) {
                loudest = energies[other] > energies[loudest] ? other : loudest;
            }
            if (energies[loudest] > quietest) {
                pitchesHz.add(source.sampleRateHz() / (step * period(excerpts[loudest], correlator)));
            }
        }
        return pitchesHz.build().filter(Double::isFinite).toArray();
    }

    /** Removes the mean, and gives the energy. */
    private static double centre(float[] excerpt) {
        double sum = 0;
        for (float sample : excerpt) {
            sum += sample;
        }
        float mean = (float) (sum / excerpt.length);
        double energy = 0;
        for (int i = 0; i < excerpt.length; i++) {
            excerpt[i] -= mean;
            energy += excerpt[i] * excerpt[i];
        }
        return energy;
    }

    /** The shortest lag whose normalised correlation is nearly the highest, or NaN if the excerpt is not periodic. */
    private double period(float[] excerpt, Correlator correlator) {
        float[] curve = new float[window];
        correlator.correlate(excerpt, 0, curve);
        double first = curve[0];
        double shifted = first;
        for (int lag = 0; lag < window; lag++) {
            curve[lag] = (float) (2 * curve[lag] / (first + shifted));
            shifted += excerpt[lag + window] * excerpt[lag + window] - excerpt[lag] * excerpt[lag];
        }
        int start = 1;
        while (start < window && curve[start] > 0) {
            start++;
        }
        double highest = 0;
        double period = Double.NaN;
        for (int lag = window - 2; lag >= start; lag--) {
            double bend = 2 * curve[lag] - curve[lag - 1] - curve[lag + 1];
            if (curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1]) {
                double shift = (curve[lag + 1] - curve[lag - 1]) / (2 * bend);
                double height = curve[lag] + bend * shift * shift / 2;
                highest = Math.max(highest, height);
                period = height >= NEARLY * highest ? lag + shift : period;
            }
        }
        return highest >= LEAST_CORRELATION ? period : Double.NaN;
    }
}
