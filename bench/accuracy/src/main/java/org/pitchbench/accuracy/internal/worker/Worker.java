package org.pitchbench.accuracy.internal.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.Greeting;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.engine.Track;

/**
 * A program that speaks the worker protocol. There are as many copies of it as threads that have needed one at once,
 * and all its variants share them. A copy that fails is replaced. Thread-safe.
 */
public final class Worker implements AutoCloseable {
    private final String name;
    private final List<String> command;
    private final Workplace workplace;
    private final Duration loadLimit;
    private final Greeting greeting;
    private final Deque<WorkerProcess> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean fingerprintHolds = true;
    private volatile boolean closed;

    /** Starts the first copy, and waits until it has loaded. */
    public Worker(String name, List<String> command, Workplace workplace, Duration loadLimit) {
        this.name = name;
        this.command = List.copyOf(command);
        this.workplace = workplace;
        this.loadLimit = loadLimit;
        WorkerProcess first = new WorkerProcess(command, workplace);
        this.greeting = greet(first);
        idle.push(first);
    }

    public Greeting greeting() {
        return greeting;
    }

    /** The greeting's, until a copy shows that it no longer covers what the worker is made of. */
    public Optional<String> fingerprint() {
        return greeting.fingerprint().filter(text -> fingerprintHolds);
    }

    /**
     * The track of one recording.
     *
     * @throws SettingsException if the worker refuses the settings
     * @throws InputException if the machine is to blame, as when a disk is full
     */
    public Track track(Request request) {
        return track(withCopy(copy -> copy.ask(request)));
    }

    /** The same block by block; empty if the worker cannot stream, or refuses the settings. */
    public Optional<Feed.Streamed> stream(StreamRequest request) {
        if (!greeting.streams()) {
            return Optional.empty();
        }
        Reply reply = withCopy(copy -> copy.ask(request));
        if (reply instanceof Reply.Live live) {
            return Optional.of(live.streamed());
        }
        if (reply instanceof Reply.Refused) {
            return Optional.empty();
        }
        throw failure(reply);
    }

    /**
     * The mean processor time in ms of a request, on all of one copy's threads and child processes; NaN if the system
     * does not tell. It is repeated until it has taken {@code enoughMs}, or ten times that by the clock.
     */
    public double cpuMs(Request request, double enoughMs) {
        WorkerProcess process = borrow();
        long start = System.nanoTime();
        double before = process.cpuMs();
        double spent;
        int count = 0;
        Reply reply;
        do {
            reply = closingOnFailure(process, copy -> copy.ask(request));
            spent = process.cpuMs() - before;
            count++;
        } while (reply instanceof Reply.Rows && spent < enoughMs && (System.nanoTime() - start) / 1e6 < 10 * enoughMs);
        giveBack(process);
        track(reply);
        return spent > 0 ? spent / count : Double.NaN;
    }

    private Track track(Reply reply) {
        if (reply instanceof Reply.Rows rows) {
            if (!rows.cacheable()) {
                fingerprintHolds = false;
            }
            return rows.track();
        }
        if (reply instanceof Reply.Refused refused) {
            throw new SettingsException(name + ": " + refused.why(), "Change the range, the hop or its parameters");
        }
        throw failure(reply);
    }

    private TrackerFailure failure(Reply reply) {
        if (reply instanceof Reply.Aborted aborted) {
            throw new InputException(name, "could not go on (" + aborted.why() + ")", "Mend that, and run again");
        }
        return new TrackerFailure(((Reply.Failed) reply).what());
    }

    private WorkerProcess borrow() {
        for (WorkerProcess process = idle.poll(); process != null; process = idle.poll()) {
            if (process.isAlive()) {
                return process;
            }
            process.close();
        }
        WorkerProcess process = new WorkerProcess(command, workplace);
        if (!greet(process).fingerprint().equals(greeting.fingerprint())) {
            fingerprintHolds = false;
        }
        return process;
    }

    private void giveBack(WorkerProcess process) {
        idle.push(process);
        if (closed) {
            close();
        }
    }

    private Reply withCopy(Function<WorkerProcess, Reply> exchange) {
        WorkerProcess process = borrow();
        Reply reply = closingOnFailure(process, exchange);
        giveBack(process);
        return reply;
    }

    private Greeting greet(WorkerProcess process) {
        return closingOnFailure(process, copy -> copy.greeting(loadLimit));
    }

    private static <T> T closingOnFailure(WorkerProcess process, Function<WorkerProcess, T> exchange) {
        try {
            return exchange.apply(process);
        } catch (RuntimeException | Error e) {
            process.close();
            throw e;
        }
    }

    @Override
    public void close() {
        closed = true;
        List<WorkerProcess> copies = new ArrayList<>();
        for (WorkerProcess process = idle.poll(); process != null; process = idle.poll()) {
            process.dismiss();
            copies.add(process);
        }
        try {
            copies.forEach(WorkerProcess::awaitExit);
        } finally {
            copies.forEach(WorkerProcess::close);
        }
    }
}
