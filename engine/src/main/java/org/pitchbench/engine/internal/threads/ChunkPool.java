package org.pitchbench.engine.internal.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Analyses chunks on several threads, the caller's among them, and delivers them in order on the caller's.
 *
 * @param <C> a chunk
 * @param <A> what analyses one
 */
public final class ChunkPool<C, A> {
    private static final int CHUNKS_PER_THREAD = 4;
    private static final Runnable LEAVE = new FutureTask<>(() -> true);

    /** Helpers outlast a pool, since starting one takes a tenth as long as a short recording does. */
    private static final Executor HELPERS = Executors.newCachedThreadPool(Helper::new);

    private record Job<C>(C chunk, FutureTask<Boolean> task) {}

    private static final class Helper extends Thread {
        Helper(Runnable work) {
            super(work, "pitchbench-frames");
            setDaemon(true);
        }
    }

    private final Deque<Job<C>> underWay = new ArrayDeque<>();
    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private final A callersAnalyser;

    /** An analyser stays with its thread, so that its tables and scratch space stay in one core's cache. */
    private final ThreadLocal<A> helpersAnalyser;

    private final BiConsumer<A, C> analyse;
    private final Consumer<C> consumer;
    private final Semaphore vacancies;
    private final int threads;

    public ChunkPool(
            int threads, A callersAnalyser, Supplier<A> analysers, BiConsumer<A, C> analyse, Consumer<C> consumer) {
        this.analyse = analyse;
        this.callersAnalyser = callersAnalyser;
        this.helpersAnalyser = ThreadLocal.withInitial(analysers);
        this.consumer = consumer;
        this.threads = threads;
        this.vacancies = new Semaphore(threads - 1);
    }

    /** Starts on a chunk, once there is room for it. */
    public void start(C chunk) {
        while (underWay.size() >= CHUNKS_PER_THREAD * threads) {
            deliverOldest();
        }
        FutureTask<Boolean> task = new FutureTask<>(() -> analyse.accept(thisThreadsAnalyser(), chunk), true);
        underWay.add(new Job<>(chunk, task));
        waiting.add(task);
        if (vacancies.tryAcquire()) {
            HELPERS.execute(this::help);
        }
    }

    /** Delivers the chunks that are left. */
    public void finish() {
        while (!underWay.isEmpty()) {
            deliverOldest();
        }
        for (int helper = 1; helper < threads; helper++) {
            waiting.add(LEAVE);
        }
    }

    /** An analysis that fails midway is never finished, so an idle helper also leaves by itself. */
    private void help() {
        try {
            Runnable task;
            while ((task = waiting.poll(1, TimeUnit.SECONDS)) != null && !task.equals(LEAVE)) {
                task.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            helpersAnalyser.remove();
            vacancies.release();
        }
    }

    private A thisThreadsAnalyser() {
        return Thread.currentThread() instanceof Helper ? helpersAnalyser.get() : callersAnalyser;
    }

    private void deliverOldest() {
        Job<C> oldest = underWay.remove();
        Runnable task;
        while (!oldest.task().isDone() && (task = waiting.poll()) != null) {
            task.run();
        }
        try {
            oldest.task().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the analysis was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
        consumer.accept(oldest.chunk());
    }
}
