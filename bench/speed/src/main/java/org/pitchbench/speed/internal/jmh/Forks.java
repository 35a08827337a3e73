package org.pitchbench.speed.internal.jmh;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.WorkloadParams;

/** The JVMs that have timed one case, each started by a call of its own to JMH. */
final class Forks {
    private final List<BenchmarkResult> forks = new ArrayList<>();

    void add(RunResult run) {
        forks.addAll(run.getBenchmarkResults());
    }

    /** For each fork, the score of each measured iteration. */
    double[][] scores() {
        return forks.stream()
                .map(fork -> fork.getIterationResults().stream()
                        .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** What JMH would have given, had it started them all. */
    RunResult asOneRun() {
        BenchmarkParams first = forks.get(0).getParams();
        WorkloadParams workload = new WorkloadParams();
        first.getParamsKeys().forEach(key -> workload.put(key, first.getParam(key), 0));
        return new RunResult(
                new BenchmarkParams(
                        first.getBenchmark(),
                        first.generatedBenchmark(),
                        first.shouldSynchIterations(),
                        first.getThreads(),
                        first.getThreadGroups(),
                        first.getThreadGroupLabels(),
                        forks.size(),
                        first.getWarmupForks(),
                        first.getWarmup(),
                        first.getMeasurement(),
                        first.getMode(),
                        workload,
                        first.getTimeUnit(),
                        first.getOpsPerInvocation(),
                        first.getJvm(),
                        first.getJvmArgs(),
                        first.getJdkVersion(),
                        first.getVmName(),
                        first.getVmVersion(),
                        first.getJmhVersion(),
                        first.getTimeout()),
                List.copyOf(forks));
    }
}
