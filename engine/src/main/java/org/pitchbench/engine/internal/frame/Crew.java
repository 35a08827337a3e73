package org.pitchbench.engine.internal.frame;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Analyses stretches on several threads, the caller's among them, and delivers them in order. */
final class Crew<R> {
    private static final int STRETCHES_PER_THREAD = 4;

    private record Job<R>(Stretch<R> stretch, FutureTask<Boolean> task) {}

    private final Deque<Job<R>> underWay = new ArrayDeque<>();
    private final Deque<Stretch<R>> idle = new ArrayDeque<>();
    private final Supplier<Stretch<R>> newStretch;
    private final Decider<R> decider;
    private final ThreadPoolExecutor helpers;
    private final int mostUnderWay;

    Crew(int threads, Supplier<Stretch<R>> newStretch, Decider<R> decider) {
        this.newStretch = newStretch;
        this.decider = decider;
        this.mostUnderWay = STRETCHES_PER_THREAD * threads;
        this.helpers = new ThreadPoolExecutor(
                threads - 1, threads - 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "pitchbench-frames");
                    thread.setDaemon(true);
                    return thread;
                });
        // An analysis that fails midway is never finished, so its threads must end by themselves.
        helpers.allowCoreThreadTimeOut(true);
    }

    /** Starts on a full stretch, and gives another to fill. */
    Stretch<R> exchange(Stretch<R> full) {
        while (underWay.size() >= mostUnderWay) {
            deliverOldest();
        }
        start(full);
        Stretch<R> spare = idle.poll();
        return spare == null ? newStretch.get() : spare;
    }

    void finish(Stretch<R> last) {
        start(last);
        while (!underWay.isEmpty()) {
            deliverOldest();
        }
        helpers.shutdown();
    }

    private void start(Stretch<R> stretch) {
        FutureTask<Boolean> task = new FutureTask<>(stretch, true);
        underWay.add(new Job<>(stretch, task));
        helpers.execute(task);
    }

    private void deliverOldest() {
        Job<R> oldest = underWay.remove();
        Runnable waiting;
        while (!oldest.task().isDone() && (waiting = helpers.getQueue().poll()) != null) {
            waiting.run();
        }
        try {
            oldest.task().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the analysis was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
        oldest.stretch().deliver(decider);
        idle.add(oldest.stretch());
    }
}
