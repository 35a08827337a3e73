package org.pitchbench.speed.internal.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Calls JMH for one result, without its running commentary. */
public final class Jmh {
    static {
        // Its lock is one file for the whole machine, which another user's run would turn into a failure.
        System.setProperty("jmh.ignoreLock", "true");
    }

    private Jmh() {}

    static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build(), silence()).runSingle();
    }

    static OutputFormat silence() {
        return OutputFormatFactory.createFormatInstance(
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), VerboseMode.SILENT);
    }

    /** The failure inside JMH's wrappings. */
    public static Throwable cause(Throwable failure) {
        if (failure.getCause() != null) {
            return cause(failure.getCause());
        }
        return failure.getSuppressed().length > 0 ? cause(failure.getSuppressed()[0]) : failure;
    }
}
