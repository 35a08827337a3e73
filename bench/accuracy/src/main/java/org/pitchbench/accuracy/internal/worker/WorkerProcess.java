package org.pitchbench.accuracy.internal.worker;

import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.tracker.Greeting;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.Wire;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.process.Subprocess;

/** One running copy of a worker, used by one thread at a time. After a {@link TrackerFailure} it must be closed. */
final class WorkerProcess implements AutoCloseable {
    private static final long POLL_MILLIS = 200;
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(1);
    private static final Duration FOREVER = Duration.ofDays(1000);

    /** We run one copy for each thread, so a numerical library that took every core would only get in the way. */
    private static final List<String> THREAD_VARIABLES = List.of(
            "OMP_NUM_THREADS",
            "OPENBLAS_NUM_THREADS",
            "MKL_NUM_THREADS",
            "VECLIB_MAXIMUM_THREADS",
            "NUMBA_NUM_THREADS");

    /** Reading or writing a pipe cannot be given a time limit, so other threads do both. */
    private static final ExecutorService PIPES = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "worker pipes");
        thread.setDaemon(true);
        return thread;
    });

    private final Subprocess process;
    private long requests;

    WorkerProcess(List<String> command, Workplace workplace) {
        ProcessBuilder call = workplace.call(command);
        if (THREAD_VARIABLES.stream().noneMatch(call.environment()::containsKey)) {
            THREAD_VARIABLES.forEach(variable -> call.environment().put(variable, "1"));
        }
        try {
            process = Subprocess.start(call, FOREVER);
        } catch (IOException e) {
            throw new InputException(
                    command.get(0), "cannot be run (" + e.getMessage() + ")", "Check that it runs by itself", e);
        }
    }

    Greeting greeting(Duration limit) {
        return receive(() -> Greeting.of(Wire.readHeader(process.output())), limit);
    }

    Reply ask(Request request) {
        long id = ++requests;
        PIPES.execute(() -> {
            try {
                request.write(process.input(), id);
            } catch (IOException e) {
                // It has stopped reading. The missing reply tells why.
            }
        });
        return receive(() -> Reply.read(process.output(), id, request.seconds()), request.limit());
    }

    /** One thread both writes and reads, since a hand-over for each block would cost more than most trackers do. */
    Reply ask(StreamRequest request) {
        return receive(() -> request.converse(process.output(), process.input(), () -> ++requests), request.limit());
    }

    private <T> T receive(Callable<T> reading, Duration limit) {
        Future<T> message = PIPES.submit(reading);
        long start = System.nanoTime();
        try {
            while (true) {
                // A child of its own may hold the pipe open, so its end is not always seen there.
                boolean ended = !process.isAlive();
                try {
                    return message.get(Math.min(POLL_MILLIS, limit.toMillis()), TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    if (ended) {
                        throw gone();
                    }
                    if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
                        throw failure("timed out after " + Decimals.shortest(limit.toMillis() / 1000.0) + " s");
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ProtocolException breach) {
                throw failure(String.valueOf(breach.getMessage()));
            }
            if (e.getCause() instanceof IOException) {
                throw gone();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    private TrackerFailure gone() {
        process.allow(TIME_TO_EXIT);
        int status = process.waitForExit();
        return failure(
                (process.timedOut() ? "closed its output" : "exited with status " + status) + process.complaint());
    }

    private TrackerFailure failure(String what) {
        process.requireFairChance();
        return new TrackerFailure(what);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    double cpuMs() {
        return process.cpuMs();
    }

    /** Ends its input, so that it can tidy up before {@link #close}. */
    void dismiss() {
        process.allow(TIME_TO_EXIT);
        PIPES.execute(process::endInput);
    }

    void awaitExit() {
        process.waitForExit();
    }

    @Override
    public void close() {
        process.close();
    }
}
