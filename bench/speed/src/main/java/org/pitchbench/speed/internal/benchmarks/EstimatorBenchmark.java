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
import org.openjdk.jmh.infra.Blackhole;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Settings;
import org.pitchbench.speed.internal.benchmarks.Topic.Versus;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Scenario;
import org.pitchbench.speed.internal.support.Workload;

/** A whole estimator on one thread, from samples in memory to a finished track. */
@Topic(
        title = "Estimators",
        unit = "ms per second of audio",
        ratios = {
            @Versus(subject = "yin", against = "tarsos-yin", target = 7),
            @Versus(subject = "mpm", against = "tarsos-mpm", target = 4),
            @Versus(against = "tarsos-yin"),
            @Versus(against = "salience")
        })
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls setUp.
public class EstimatorBenchmark {
    /** The runner sets this to every estimator that is registered. */
    @Param("yin")
    public String variant;

    @Param(Scenario.USUAL_TEXT)
    public String scenario = Scenario.USUAL_TEXT;

    private Estimator estimator;
    private Audio audio;
    private Settings settings;
    private float[] samples;
    private int blockSamples;

    @Setup
    public void setUp() {
        estimator = Jvm.registry().estimator(variant);
        Scenario asked = Scenario.parse(scenario);
        settings = asked.settings();
        audio = asked.audio();
        samples = audio.samples();
        Double blockMs = asked.blockMs();
        blockSamples = blockMs == null ? 0 : (int) Math.max(1, Math.round(blockMs * asked.rateHz() / 1000));
    }

    @Benchmark
    @Subject("estimator")
    @OperationsPerInvocation(Workload.SECONDS)
    public void track(Blackhole out) {
        if (blockSamples == 0) {
            out.consume(estimator.track(audio, settings));
            return;
        }
        try (PitchStream stream = estimator.stream(audio.sampleRateHz(), settings, row -> out.consume(row.f0Hz()))) {
            for (int at = 0; at < samples.length; at += blockSamples) {
                stream.push(samples, at, Math.min(blockSamples, samples.length - at));
            }
        }
    }
}
