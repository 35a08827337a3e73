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
import org.pitchbench.engine.internal.lag.Warp;
import org.pitchbench.speed.internal.support.Workload;

/** Bending one frame's time axis. */
@Topic(title = "Warping (samples, oct/s)", unit = "µs")
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class WarpingBenchmark {
    private static final int FRAMES_PER_SECOND = 20;

    @Param({"200", "800"})
    public int samples;

    @Param({"-10", "1", "10"})
    public double slope;

    private float[] frame;
    private float[] warped;
    private Warp warp;

    @Setup
    public void setUp() {
        frame = Workload.noise(samples + 1);
        warped = new float[samples];
        warp = new Warp(slope, samples, samples, FRAMES_PER_SECOND * samples);
    }

    @Benchmark
    @Subject("table")
    @Gated({"samples=800", "slope=10"})
    public float[] table() {
        warp.apply(frame, 0, warped);
        return warped;
    }
}
