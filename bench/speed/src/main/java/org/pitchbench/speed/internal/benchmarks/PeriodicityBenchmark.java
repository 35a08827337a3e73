package org.pitchbench.speed.internal.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pitchbench.engine.dsp.DifferenceFunction;
import org.pitchbench.engine.dsp.Periodicity;
import org.pitchbench.speed.internal.support.Workload;

/** One frame's periodicity function: the correlation, its norms and the running mean. */
@Topic(title = "Periodicity function (window × lags)", unit = "µs")
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class PeriodicityBenchmark {
    @Param({"100x128", "400x384"})
    public String shape;

    private float[] samples;
    private Periodicity periodicity;
    private DifferenceFunction curve;

    @Setup
    public void setUp() {
        String[] sizes = shape.split("x", 2);
        periodicity = new Periodicity(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
        samples = Workload.noise(periodicity.span());
        curve = periodicity.newCurve();
    }

    @Benchmark
    @Subject("by correlation")
    @Gated("shape=100x128")
    public DifferenceFunction byCorrelation() {
        periodicity.byCorrelation(samples, 0, curve);
        return curve;
    }

    @Benchmark
    @Subject("by difference")
    public DifferenceFunction byDifference() {
        periodicity.byDifference(samples, 0, curve);
        return curve;
    }
}
