package org.pitchbench.engine.shared.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.pitchbench.engine.shared.io.TempFolder;

/**
 * Another program at work, started without a shell. It is stopped, with all that it started, when its time limit
 * passes or when it is closed. Its standard error goes to a temporary file, so that it can never block on it.
 */
public final class Subprocess implements AutoCloseable {
    private static final ScheduledThreadPoolExecutor WATCHDOG = watchdog();

    private final TempFolder files;
    private final Process process;
    private ScheduledFuture<?> deadline;
    private volatile boolean timedOut;

    private Subprocess(ProcessBuilder call, Duration limit) throws IOException {
        files = new TempFolder();
        try {
            process = call.redirectError(errors().toFile()).start();
        } catch (IOException e) {
            files.close();
            throw e;
        }
        deadline = stopAfter(limit);
    }

    /** The call may name its folder and a file for its standard output. Otherwise that comes by {@link #output}. */
    public static Subprocess start(ProcessBuilder call, Duration limit) throws IOException {
        return new Subprocess(call, limit);
    }

    private static ScheduledThreadPoolExecutor watchdog() {
        ScheduledThreadPoolExecutor watchdog = new ScheduledThreadPoolExecutor(1, work -> {
            Thread thread = new Thread(work, "time limits");
            thread.setDaemon(true);
            return thread;
        });
        watchdog.setRemoveOnCancelPolicy(true);
        return watchdog;
    }

    private ScheduledFuture<?> stopAfter(Duration limit) {
        return WATCHDOG.schedule(
                () -> {
                    timedOut = process.isAlive();
                    stop();
                },
                limit.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** Starts the time limit anew, as for each request to a program that stays alive. */
    public void allow(Duration limit) {
        deadline.cancel(false);
        deadline = stopAfter(limit);
    }

    public OutputStream input() {
        return process.getOutputStream();
    }

    public InputStream output() {
        return process.getInputStream();
    }

    /** The file that takes its standard error, until it is closed. */
    public Path errors() {
        return files.file("stderr");
    }

    /** Ends its input, waits for it, and gives its exit status. */
    public int waitFor() throws IOException {
        input().close();
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Whether the time limit stopped it. */
    public boolean timedOut() {
        return timedOut;
    }

    private void stop() {
        List<ProcessHandle> descendants =
                process.isAlive() ? process.descendants().toList() : List.of();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        deadline.cancel(false);
        stop();
        files.close();
    }
}
