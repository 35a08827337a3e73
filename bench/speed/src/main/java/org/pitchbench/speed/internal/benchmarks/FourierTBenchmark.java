package org.pitchbench.speed.internal.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.fouriert.Bark;
import org.pitchbench.engine.internal.fouriert.FilterBank;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;
import org.pitchbench.speed.internal.support.Workload;

/** Power spectra of the audible range at 44.1 kHz, every {@code step} samples. */
@Topic(
        title = "Fourier-t, 1,200 channels at 44.1 kHz (samples a step)",
        unit = "µs for 0.1 s of audio",
        ratios = {
            @Versus(subject = "vector", against = "naive loop", target = 15),
            @Versus(subject = "vector", against = "scalar", target = 1),
            @Versus(subject = "vector", against = "JTransforms FFT, 2,048 points"),
            @Versus(subject = "vector, in silence", against = "vector")
        })
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class FourierTBenchmark {
    private static final int RATE_HZ = 44_100;
    private static final int SAMPLES = RATE_HZ / 10;
    private static final int CHANNELS = 1_200;
    private static final int FFT_POINTS = 2_048;

    /** Long enough for the slowest channel to decay into denormal numbers, if nothing guarded against them. */
    private static final int DECAY_SECONDS = 4;

    /** About 1.4 ms and 10 ms. Both divide the audio evenly. */
    @Param({"63", "441"})
    public int step;

    private final double[] hz = Arrays.copyOf(Bark.gridHz(20, 20_000, 50), CHANNELS);
    private final double[] bandwidthsHz =
            Arrays.stream(hz).map(at -> 0.1 * Bark.criticalBandHz(at)).toArray();
    private final float[] noise = Workload.noise(SAMPLES + FFT_POINTS);
    private final float[] silence = new float[SAMPLES];
    private final double[] power = new double[CHANNELS];
    private final FilterBank vector = new FilterBank(Kernels.create(Kernels.VECTOR), hz, bandwidthsHz, RATE_HZ);
    private final FilterBank scalar = new FilterBank(Kernels.create(Kernels.SCALAR), hz, bandwidthsHz, RATE_HZ);
    private final Channel[] channels = new Channel[CHANNELS];
    private final RealFft fft = new RealFft(FFT_POINTS);
    private final float[] window = new float[FFT_POINTS];
    private final float[] frame = new float[FFT_POINTS];

    private boolean hasDecayed;

    @Setup
    public void prepare() {
        Arrays.setAll(channels, i -> new Channel(hz[i], bandwidthsHz[i]));
        for (int i = 0; i < FFT_POINTS; i++) {
            window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / FFT_POINTS));
        }
    }

    @Benchmark
    @Subject("vector")
    @Gated("step=441")
    public void vector(Blackhole out) {
        run(vector, noise, out);
    }

    @Benchmark
    @Subject("vector, in silence")
    public void silence(Blackhole out) {
        if (!hasDecayed) {
            hasDecayed = true;
            vector.push(noise, 0, SAMPLES);
            for (int done = 0; done < DECAY_SECONDS * RATE_HZ; done += SAMPLES) {
                vector.push(silence, 0, SAMPLES);
            }
        }
        run(vector, silence, out);
    }

    @Benchmark
    @Subject("scalar")
    public void scalar(Blackhole out) {
        run(scalar, noise, out);
    }

    private void run(FilterBank bank, float[] samples, Blackhole out) {
        for (int at = 0; at < SAMPLES; at += step) {
            bank.push(samples, at, step);
            bank.power(power);
            out.consume(power);
        }
    }

    @Benchmark
    @Subject("naive loop")
    public void naive(Blackhole out) {
        for (int at = 0; at < SAMPLES; at += step) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                power[channel] = channels[channel].powerAfter(noise, at, step);
            }
            out.consume(power);
        }
    }

    @Benchmark
    @Subject("JTransforms FFT, 2,048 points")
    public void shortTimeFft(Blackhole out) {
        for (int at = 0; at < SAMPLES; at += step) {
            for (int i = 0; i < FFT_POINTS; i++) {
                frame[i] = window[i] * noise[at + i];
            }
            fft.forward(frame);
            for (int bin = 1; bin < FFT_POINTS / 2; bin++) {
                power[bin] = frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1];
            }
            out.consume(power);
        }
    }

    /** The same recursion, a channel at a time. */
    private static final class Channel {
        private final float poleReal;
        private final float poleImaginary;
        private float real;
        private float imaginary;

        Channel(double hz, double bandwidthHz) {
            double radius = Math.exp(-Math.PI * bandwidthHz / RATE_HZ);
            poleReal = (float) (radius * Math.cos(2 * Math.PI * hz / RATE_HZ));
            poleImaginary = (float) (radius * Math.sin(2 * Math.PI * hz / RATE_HZ));
        }

        float powerAfter(float[] samples, int offset, int count) {
            float re = real;
            float im = imaginary;
            for (int i = offset; i < offset + count; i++) {
                float next = re * poleReal - im * poleImaginary + samples[i];
                im = re * poleImaginary + im * poleReal;
                re = next;
            }
            real = re;
            imaginary = im;
            return re * re + im * im;
        }
    }
}
