package org.pitchbench.speed.internal.jmh;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/** Warms a fork up before its first iteration. JMH's warm-up goes by the clock, which a busy machine runs down. */
public final class WarmUp implements InternalProfiler {
    private boolean done;

    @Override
    public String getDescription() {
        return "warm-up by calls and processor time";
    }

    @Override
    public void beforeIteration(BenchmarkParams run, IterationParams iteration) {
        if (done) {
            return;
        }
        done = true;
        Case each = new Case(
                run.getBenchmark(), run.getParamsKeys().stream().collect(Collectors.toMap(key -> key, run::getParam)));
        try {
            new Operation(each).warmUp();
        } catch (ReflectiveOperationException e) {
            // JMH is about to meet the same failure, and reports it.
        }
    }

    @Override
    public Collection<? extends Result<?>> afterIteration(
            BenchmarkParams run, IterationParams iteration, IterationResult result) {
        return List.of();
    }
}
