package org.pitchbench.speed.internal.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pitchbench.engine.dsp.Correlator;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;
import org.pitchbench.speed.internal.support.Workload;

/** A batch of frames, each half as long as the transform, from samples to sums. Copying into lanes and out counts. */
@Topic(
        title = "FFT autocorrelation (points)",
        unit = "µs per frame",
        ratios = @Versus(subject = "a frame in each lane", against = "JTransforms", target = 2.5))
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(FftAutocorrelationBenchmark.FRAMES)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class FftAutocorrelationBenchmark {
    static final int FRAMES = 16;

    @Param({"512", "1024", "2048"})
    public int points;

    private float[][] frames;
    private float[][] curves;
    private float[] padded;
    private Correlator correlator;
    private RealFft fft;

    @Setup
    public void setUp() {
        int length = points / 2;
        float[] noise = Workload.noise(FRAMES * length);
        frames = new float[FRAMES][];
        Arrays.setAll(frames, i -> Arrays.copyOfRange(noise, i * length, (i + 1) * length));
        curves = new float[FRAMES][length];
        padded = new float[points];
        correlator = Correlator.fastest(length, length);
        fft = new RealFft(points);
    }

    @Benchmark
    @Subject("a frame in each lane")
    @Gated("points=1024")
    public float[][] lanes() {
        correlator.autocorrelateAll(frames, FRAMES, curves);
        return curves;
    }

    @Benchmark
    @Subject("JTransforms")
    public float[][] jTransforms() {
        for (int i = 0; i < FRAMES; i++) {
            System.arraycopy(frames[i], 0, padded, 0, points / 2);
            Arrays.fill(padded, points / 2, points, 0);
            fft.forward(padded);
            fft.multiplyByConjugate(padded, padded);
            fft.inverse(padded);
            System.arraycopy(padded, 0, curves[i], 0, points / 2);
        }
        return curves;
    }
}
