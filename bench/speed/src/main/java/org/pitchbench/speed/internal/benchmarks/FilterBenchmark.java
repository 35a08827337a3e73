package org.pitchbench.speed.internal.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;
import org.pitchbench.speed.internal.support.Workload;

/** The kernel's other loops: a filter's two forms, and a layer's weighted sum of rows. Each does as many multiply-adds. */
@Topic(title = "Other kernel loops", unit = "µs", ratios = @Versus(against = "multiply-add limit"))
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class FilterBenchmark {
    private static final int TAPS = 96;
    private static final int OUTPUTS = 64;

    private final Kernel kernel = Kernels.create();
    private final float[] weights = Workload.noise(TAPS);
    private final float[] values = Workload.noise(TAPS * OUTPUTS);
    private final float[] out = new float[OUTPUTS];
    private final int[] starts = IntStream.range(0, TAPS).toArray();

    /** Loaded on first use, since the other cases also run without the vector module. */
    private static final class Limit {
        static final IntConsumer LOOP = Kernels.multiplyAddLimit();
    }

    @Benchmark
    @Subject("multiply-add limit")
    public void limit() {
        Limit.LOOP.accept(TAPS * OUTPUTS);
    }

    @Benchmark
    @Subject("64 outputs of 96 taps")
    @Gated
    public float[] filter() {
        kernel.filter(weights, 0, starts, values, OUTPUTS, out);
        return out;
    }

    @Benchmark
    @Subject("64 dot products of 96")
    @Gated
    public float[] dot() {
        for (int i = 0; i < OUTPUTS; i++) {
            out[i] = kernel.dot(values, 3 * i, weights, 0, TAPS);
        }
        return out;
    }

    @Benchmark
    @Subject("96 rows of 64 combined")
    @Gated
    public float[] combineRows() {
        kernel.combineRows(weights, TAPS, values, OUTPUTS, out);
        return out;
    }
}
