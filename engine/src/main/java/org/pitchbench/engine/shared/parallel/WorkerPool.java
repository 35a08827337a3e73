package org.pitchbench.engine.shared.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** A pool of threads that works through lists. */
public final class WorkerPool implements AutoCloseable {
    private static final int WIND_DOWN_SECONDS = 5;

    private final ExecutorService pool;

    public WorkerPool(int threads) {
        pool = Executors.newFixedThreadPool(threads);
    }

    /** The results in the items' order. The failure of the earliest item that fails is thrown as it is. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Future<R>> futures =
                items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
        List<R> results = new ArrayList<>();
        try {
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            futures.forEach(future -> future.cancel(true));
        }
    }

    /** Like {@link #map}, for work with no result. */
    public <T> void forEach(List<T> items, Consumer<T> work) {
        map(items, item -> {
            work.accept(item);
            return item;
        });
    }

    /** Waits for interrupted work to stop its programs and remove its files. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(WIND_DOWN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
