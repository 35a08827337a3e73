package org.pitchbench.engine.shared.audio;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.internal.decode.ComputedSignal;
import org.pitchbench.engine.shared.io.Decimals;

/**
 * Notices a pitch outside the F0 range, which an estimator reports as unvoiced or an octave off. It copies a few short
 * excerpts while the estimator reads the audio, and measures their periods over a far wider range. For one recording.
 */
public final class RangeProbe implements ComputedSignal.Checked {
    /** The window, and the longest period: 25 Hz. */
    private static final double WINDOW_SECONDS = 0.04;

    /** No period that fits in the window lies clearly under this. */
    private static final double LOWEST_SEEN_HZ = 27;

    private static final int HIGHEST_RATE_HZ = 16_000;

    /** Each measurement takes the loudest of this many excerpts in a row, to pass over pauses. */
    private static final int EXCERPTS_PER_PROBE = 3;

    /** One sample in this many is enough to tell an excerpt's level. */
    private static final int LEVEL_STRIDE = 7;

    private static final int FEWEST_PROBES = 6;
    private static final int MOST_PROBES = 120;
    private static final double SECONDS_PER_FURTHER_PROBE = 5;

    /** 20 dB under the loudest excerpt there may be only hum. */
    private static final double LEAST_ENERGY_SHARE = 0.01;

    private static final double LEAST_CORRELATION = 0.9;

    /** A shorter period is preferred if it correlates this nearly as well. */
    private static final double NEARLY = 0.95;

    private static final int[] UNSHARED_HARMONICS = {1, 7, 11, 13};
    private static final double LEAST_UNSHARED_SHARE = 0.02;

    private static final int FEWEST_OUTSIDE = 2;
    private static final double LEAST_SHARE_OUTSIDE = 0.25;
    private static final double SEMITONE = 1.06;
    private static final double SUGGESTED_MARGIN = 1.2;

    private final Audio source;
    private final int step;
    private final int window;
    private final long spacing;
    private final int excerptCount;
    private final float[] excerpt;
    private final float[][] loudest;
    private final double[] energies;
    private final AtomicBoolean copied = new AtomicBoolean();

    public RangeProbe(Audio source) {
        this.source = source;
        this.step = (source.sampleRateHz() + HIGHEST_RATE_HZ - 1) / HIGHEST_RATE_HZ;
        this.window = (int) (WINDOW_SECONDS * source.sampleRateHz() / step);
        long wanted = EXCERPTS_PER_PROBE
                * (long) Math.min(MOST_PROBES, FEWEST_PROBES + source.durationSeconds() / SECONDS_PER_FURTHER_PROBE);
        this.excerpt = new float[2 * window * step];
        this.excerptCount = (int) Math.min(wanted, source.sampleCount() / excerpt.length);
        this.spacing = Math.max(1, source.sampleCount() / Math.max(1, excerptCount));
        this.loudest = new float[(excerptCount + EXCERPTS_PER_PROBE - 1) / EXCERPTS_PER_PROBE][2 * window];
        this.energies = new double[loudest.length];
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

    private void copy(float[] samples, int offset, int count, long position) {
        for (long index = position / spacing; index < excerptCount && index * spacing < position + count; index++) {
            long start = index * spacing - position;
            long from = Math.max(0, start);
            long to = Math.min(count, start + excerpt.length);
            if (from < to) {
                System.arraycopy(samples, offset + (int) from, excerpt, (int) (from - start), (int) (to - from));
                if (to == start + excerpt.length) {
                    keepIfLouder((int) index / EXCERPTS_PER_PROBE);
                }
            }
        }
    }

    /** Sums of neighbouring samples lower the rate. What they alias has the same period. */
    private void keepIfLouder(int probe) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int i = 0; i < excerpt.length; i += LEVEL_STRIDE * step, count++) {
            sum += excerpt[i];
            squares += (double) excerpt[i] * excerpt[i];
        }
        double energy = squares - sum * sum / count;
        if (energy > energies[probe]) {
            energies[probe] = energy;
            float[] kept = loudest[probe];
            Arrays.fill(kept, (float) (-step * sum / count));
            for (int phase = 0; phase < step; phase++) {
                for (int i = 0; i < kept.length; i++) {
                    kept[i] += excerpt[i * step + phase];
                }
            }
        }
    }

    /** Once the audio has been tracked: a sentence with the range to try, if enough of its pitch lies outside this one. */
    public Optional<String> hint(Settings settings) {
        if (!copied.get()) {
            replay((samples, offset, count) -> {});
        }
        if (settings.minHz() <= LOWEST_SEEN_HZ && excerptsOver(settings.maxHz()) < FEWEST_OUTSIDE) {
            return Optional.empty();
        }
        double[] pitchesHz = pitchesHz(settings.minHz());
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

    /** How many excerpts change fast enough to have a higher pitch than this, which is far quicker to tell. */
    private int excerptsOver(double hz) {
        double turn = Math.min(Math.PI, 2 * Math.PI * hz * step / source.sampleRateHz());
        int count = 0;
        for (float[] samples : loudest) {
            double power = 0;
            double change = 0;
            for (int i = 1; i < window; i++) {
                power += samples[i] * (double) samples[i];
                change += (samples[i] - samples[i - 1]) * (double) (samples[i] - samples[i - 1]);
            }
            // A sine at this pitch changes twice as much.
            count += change > power * (1 - Math.cos(turn)) ? 1 : 0;
        }
        return count;
    }

    private static String sentence(Settings settings, String direction, double hz, String option) {
        return "its pitch seems to go " + direction + " to " + Decimals.fixed(hz, 0) + " Hz, outside the range of "
                + Decimals.shortest(settings.minHz()) + " to " + Decimals.shortest(settings.maxHz()) + " Hz. Try "
                + option + ".";
    }

    private double[] pitchesHz(double minHz) {
        double quietest = LEAST_ENERGY_SHARE * DoubleStream.of(energies).max().orElse(0);
        Correlator correlator = Correlator.fastest(window, window);
        return IntStream.range(0, loudest.length)
                .filter(probe -> energies[probe] > quietest)
                .mapToDouble(probe -> {
                    double period = period(loudest[probe], correlator);
                    double hz = source.sampleRateHz() / (step * period);
                    return hz < minHz && !isOneVoice(loudest[probe], period) ? Double.NaN : hz;
                })
                .filter(Double::isFinite)
                .toArray();
    }

    /** The shortest lag whose normalised correlation is nearly the highest, or NaN if the excerpt is not periodic. */
    private double period(float[] samples, Correlator correlator) {
        float[] curve = new float[window];
        correlator.correlate(samples, 0, curve);
        float first = curve[0];
        float shifted = first;
        for (int lag = 0; lag < window; lag++) {
            curve[lag] = 2 * curve[lag] / (first + shifted);
            shifted += samples[lag + window] * samples[lag + window] - samples[lag] * samples[lag];
        }
        int start = 1;
        while (start < window && curve[start] > 0) {
            start++;
        }
        double highest = 0;
        double period = Double.NaN;
        for (int lag = window - 2; lag >= start; lag--) {
            if (curve[lag] > curve[lag - 1] && curve[lag] >= curve[lag + 1]) {
                double bend = 2.0 * curve[lag] - curve[lag - 1] - curve[lag + 1];
                double shift = (curve[lag + 1] - curve[lag - 1]) / (2 * bend);
                double height = curve[lag] + bend * shift * shift / 2;
                highest = Math.max(highest, height);
                period = height >= NEARLY * highest ? lag + shift : period;
            }
        }
        return highest >= LEAST_CORRELATION ? period : Double.NaN;
    }

    /** Two notes in harmony repeat at a long common period, but have nothing at the harmonics that neither shares. */
    private static boolean isOneVoice(float[] samples, double period) {
        int count = (int) (Math.floor(samples.length / period) * period);
        double power = 0;
        for (int i = 0; i < count; i++) {
            power += samples[i] * (double) samples[i] / count;
        }
        double own = 0;
        for (int harmonic : UNSHARED_HARMONICS) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < count; i++) {
                double turn = 2 * Math.PI * harmonic * i / period;
                re += samples[i] * Math.cos(turn) / count;
                im += samples[i] * Math.sin(turn) / count;
            }
            own += 2 * (re * re + im * im);
        }
        return own >= LEAST_UNSHARED_SHARE * power;
    }
}
