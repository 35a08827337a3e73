package org.pitchbench.engine.dsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Analyses chunks on several threads, the caller's among them, and delivers them in order. */
final class ChunkPool<R> {
    private static final int CHUNKS_PER_THREAD = 4;

    private record Job<R>(Chunk<R> chunk, FutureTask<Boolean> task) {}

    private static final class Helper extends Thread {
        Helper(Runnable work) {
            super(work, "pitchbench-frames");
            setDaemon(true);
        }
    }

    private final Deque<Job<R>> underWay = new ArrayDeque<>();
    private final Deque<Chunk<R>> idle = new ArrayDeque<>();
    private final FrameAnalyser<R> callersAnalyser;

    /** An analyser stays with its thread, so that its tables and scratch space stay in one core's cache. */
    private final ThreadLocal<FrameAnalyser<R>> helpersAnalyser;

    private final FrameConsumer<R> consumer;
    private final ThreadPoolExecutor helpers;
    private final int mostUnderWay;

    ChunkPool(
            int threads,
            FrameAnalyser<R> callersAnalyser,
            Supplier<FrameAnalyser<R>> analysers,
            FrameConsumer<R> consumer) {
        this.callersAnalyser = callersAnalyser;
        this.helpersAnalyser = ThreadLocal.withInitial(analysers);
        this.consumer = consumer;
        this.mostUnderWay = CHUNKS_PER_THREAD * threads;
        this.helpers = new ThreadPoolExecutor(
                threads - 1, threads - 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Helper::new);
        // An analysis that fails midway is never finished, so its threads must end by themselves.
        helpers.allowCoreThreadTimeOut(true);
    }

    /** Starts on a full chunk, and gives another to fill. */
    Chunk<R> exchange(Chunk<R> full) {
        while (underWay.size() >= mostUnderWay) {
            deliverOldest();
        }
        start(full);
        Chunk<R> spare = idle.poll();
        return spare == null ? new Chunk<>(full.samples.length) : spare;
    }

    void finish(Chunk<R> last) {
        start(last);
        while (!underWay.isEmpty()) {
            deliverOldest();
        }
        helpers.shutdown();
    }

    private void start(Chunk<R> chunk) {
        FutureTask<Boolean> task = new FutureTask<>(() -> chunk.analyse(thisThreadsAnalyser()), true);
        underWay.add(new Job<>(chunk, task));
        helpers.execute(task);
    }

    private FrameAnalyser<R> thisThreadsAnalyser() {
        return Thread.currentThread() instanceof Helper ? helpersAnalyser.get() : callersAnalyser;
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
        oldest.chunk().deliver(consumer);
        idle.add(oldest.chunk());
    }
}
