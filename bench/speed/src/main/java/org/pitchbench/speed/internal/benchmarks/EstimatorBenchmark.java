package org.pitchbench.speed.internal.benchmarks;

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
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Track;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Workload;

/** A whole estimator on one thread, from samples in memory to a finished track. */
@Topic(
        title = "Estimators",
        unit = "ms per second of audio",
        ratios = {
            @Versus(subject = "yin", against = "tarsos-yin", target = 7),
            @Versus(subject = "mpm", against = "tarsos-mpm", target = 4),
            @Versus(against = "tarsos-yin")
        })
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class EstimatorBenchmark {
    /** The runner sets this to every estimator that is registered. */
    @Param("yin")
    public String variant;

    private Estimator estimator;
    private Audio audio;

    @Setup
    public void setUp() {
        estimator = Jvm.registry().estimator(variant);
        audio = Audio.of(Workload.speech(), Workload.RATE_HZ);
    }

    @Benchmark
    @Subject("estimator")
    @OperationsPerInvocation(Workload.SECONDS)
    public Track track() {
        return estimator.track(audio, Workload.SETTINGS);
    }
}
