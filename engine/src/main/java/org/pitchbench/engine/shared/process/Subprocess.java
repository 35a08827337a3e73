package org.pitchbench.engine.shared.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.pitchbench.InputException;
import org.pitchbench.engine.internal.system.AtExit;
import org.pitchbench.engine.internal.system.CpuClock;
import org.pitchbench.engine.internal.system.ErrorLog;
import org.pitchbench.engine.internal.system.ProcessTree;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.TempFolder;

/**
 * Another program at work, started without a shell. It is stopped, with all that it started, when its time limit
 * passes, when it is closed, or when the JVM ends. Its temporary files go to a folder that is removed then too.
 */
public final class Subprocess implements AutoCloseable {
    private static final ScheduledThreadPoolExecutor WATCHDOG = watchdog();
    private static final List<String> TEMP_VARIABLES = List.of("TMPDIR", "TEMP", "TMP");
    private static final List<String> DISK_FULL = List.of("No space left on device", "Disk quota exceeded");
    private static final long SIZE_CHECK_MILLIS = 10;
    private static final long DEATH_SECONDS = 2;
    private static final int QUOTED_CHARACTERS = 150;

    private final String program;
    private final TempFolder files = new TempFolder();
    private final ProcessTree tree;
    private final Process process;
    private final Runnable stopping;
    private final ErrorLog errors;
    private final List<ScheduledFuture<?>> sizeChecks = new ArrayList<>();
    private ScheduledFuture<?> deadline;
    private volatile boolean timedOut;
    private volatile boolean flooded;

    private Subprocess(ProcessBuilder call, Duration limit) throws IOException {
        program = call.command().get(0);
        TEMP_VARIABLES.forEach(name -> call.environment().put(name, files.path().toString()));
        ProcessTree[] started = new ProcessTree[1];
        try {
            stopping = AtExit.open(() -> {
                started[0] = new ProcessTree(call);
                return () -> stop(started[0]);
            });
        } catch (IOException | RuntimeException e) {
            files.close();
            throw e;
        }
        tree = started[0];
        process = tree.root();
        errors = new ErrorLog(process.getErrorStream());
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
        Runnable stop = () -> {
            timedOut |= process.isAlive();
            tree.kill();
        };
        return WATCHDOG.schedule(stop, limit.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Starts the time limit anew, as for each request to a program that stays alive. */
    public void allow(Duration limit) {
        deadline.cancel(false);
        deadline = stopAfter(limit);
    }

    /** Stops it as soon as a file that it writes is seen to be larger than this. */
    public void limitSize(Path file, long bytes) {
        Runnable check = () -> {
            if (file.toFile().length() > bytes) {
                flooded = true;
                tree.kill();
            }
        };
        sizeChecks.add(WATCHDOG.scheduleWithFixedDelay(check, 0, SIZE_CHECK_MILLIS, TimeUnit.MILLISECONDS));
    }

    public OutputStream input() {
        return process.getOutputStream();
    }

    public InputStream output() {
        return process.getInputStream();
    }

    /** Tells a program that stays alive that it may end. */
    public void endInput() {
        tree.remember();
        try {
            input().close();
        } catch (IOException e) {
            // It has ended already.
        }
    }

    /** Ends its input, waits for it, and gives its exit status. */
    public int waitFor() throws IOException {
        input().close();
        return waitForExit();
    }

    /** Waits for it, stops whatever it has left running, and gives its exit status. */
    public int waitForExit() {
        try {
            int status = process.waitFor();
            AtExit.holdIfEnding();
            tree.kill();
            errors.awaitEnd();
            return status;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Whether the time limit stopped it. */
    public boolean timedOut() {
        return timedOut;
    }

    /** Whether {@link #limitSize} stopped it. */
    public boolean flooded() {
        return flooded;
    }

    /** Its processor time so far, with that of all that it has started; NaN if the system does not tell. */
    public double cpuMs() {
        return tree.cpuMs();
    }

    /** The processor time of every program that this JVM ran and that has ended; NaN except on Linux. */
    public static double endedCpuMs() {
        return CpuClock.endedChildrenMs(ProcessHandle.current());
    }

    /** Its standard error so far, without the middle if that is very long. */
    public String errorText() {
        return errors.text();
    }

    /** Both ends of its standard error in brackets, since some programs give the cause first and others last. */
    public String complaint() {
        String words = Inputs.printable(errorText().strip().replaceAll("\\s+", " "));
        if (words.length() > 2 * QUOTED_CHARACTERS) {
            words = words.substring(0, QUOTED_CHARACTERS) + " ... "
                    + words.substring(words.length() - QUOTED_CHARACTERS);
        }
        return words.isEmpty() ? "" : " (" + words + ")";
    }

    /**
     * Call before blaming it for a failure.
     *
     * @throws InputException if a disk is full
     */
    public void requireFairChance() {
        AtExit.holdIfEnding();
        files.requireRoom();
        if (DISK_FULL.stream().anyMatch(errorText()::contains)) {
            throw new InputException(program, "found a disk full" + complaint(), "Free some space, and run again");
        }
    }

    /** Its files can be removed only once it has stopped writing them. */
    private static void stop(ProcessTree tree) {
        tree.kill();
        try {
            tree.root().waitFor(DEATH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        deadline.cancel(false);
        sizeChecks.forEach(check -> check.cancel(false));
        stopping.run();
        files.close();
    }
}
