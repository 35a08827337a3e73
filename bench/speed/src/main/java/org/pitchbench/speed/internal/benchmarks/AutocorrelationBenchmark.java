package org.pitchbench.speed.internal.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pitchbench.engine.dsp.RealFft;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;
import org.pitchbench.speed.internal.support.Workload;

/** One window against the signal at each lag, four ways that give the same sums, and the least that it can take. */
@Topic(
        title = "Autocorrelation (window × lags)",
        unit = "µs",
        ratios = {
            @Versus(subject = "direct, vector", against = "multiply-add limit", target = 0.65, at = "400 × 384"),
            @Versus(subject = "direct, scalar", against = "multiply-add limit"),
            @Versus(subject = "direct, vector", against = "naive loop", target = 10, at = "400 × 384"),
            @Versus(subject = "direct, vector", against = "FFT", target = 2, at = "400 × 384"),
            @Versus(subject = "direct, vector", against = "direct, scalar", target = 2, at = "400 × 384")
        })
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class AutocorrelationBenchmark {
    @Param({"100x128", "200x192", "400x384", "1100x1024"})
    public String shape;

    private int window;
    private float[] samples;
    private float[] curve;
    private Kernel vector;
    private Kernel scalar;
    private IntConsumer limit;
    private RealFft fft;
    private float[] paddedWindow;
    private float[] padded;

    @Setup
    public void setUp() {
        String[] sizes = shape.split("x", 2);
        window = Integer.parseInt(sizes[0]);
        curve = new float[Integer.parseInt(sizes[1])];
        samples = Workload.noise(window + curve.length);
        vector = Kernels.create(Kernels.VECTOR);
        scalar = Kernels.create(Kernels.SCALAR);
        limit = Kernels.multiplyAddLimit();
        fft = new RealFft(samples.length - 1);
        paddedWindow = new float[fft.size()];
        padded = new float[fft.size()];
    }

    @Benchmark
    @Subject("direct, vector")
    @Gated("shape=400x384")
    public float[] vector() {
        vector.correlate(samples, 0, window, samples, 0, curve.length, curve);
        return curve;
    }

    @Benchmark
    @Subject("direct, scalar")
    @Gated("shape=400x384")
    public float[] scalar() {
        scalar.correlate(samples, 0, window, samples, 0, curve.length, curve);
        return curve;
    }

    @Benchmark
    @Subject("FFT")
    @Gated("shape=400x384")
    public float[] fft() {
        fft.forward(pad(window, paddedWindow));
        fft.forward(pad(samples.length - 1, padded));
        fft.multiplyByConjugate(padded, paddedWindow);
        fft.inverse(padded);
        System.arraycopy(padded, 0, curve, 0, curve.length);
        return curve;
    }

    private float[] pad(int count, float[] into) {
        System.arraycopy(samples, 0, into, 0, count);
        Arrays.fill(into, count, into.length, 0);
        return into;
    }

    @Benchmark
    @Subject("multiply-add limit")
    public void limit() {
        limit.accept(window * curve.length);
    }

    @Benchmark
    @Subject("naive loop")
    public float[] naive() {
        for (int lag = 0; lag < curve.length; lag++) {
            float sum = 0;
            for (int i = 0; i < window; i++) {
                sum += samples[i] * samples[i + lag];
            }
            curve[lag] = sum;
        }
        return curve;
    }
}
