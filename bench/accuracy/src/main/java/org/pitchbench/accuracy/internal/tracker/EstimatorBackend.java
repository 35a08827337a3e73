package org.pitchbench.accuracy.internal.tracker;

import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Feed;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.PitchStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.model.TrainedMethod;
import org.pitchbench.engine.spi.Method;
import org.pitchbench.engine.spi.Parameter;

/** An estimator in this process, ours or a plugin's. */
public final class EstimatorBackend implements Backend {
    private static final long MEASUREMENT_NANOS = 20_000_000L;
    private static final double STILL_WARMING = 0.95;
    private static final long PATIENCE_NANOS = 400_000_000L;
    private static final long LONGEST_WARM_UP_NANOS = 3_000_000_000L;

    /** The methods that the JIT has had time for. That is a state of the process, not of a run. */
    private static final Set<List<Object>> WARM = ConcurrentHashMap.newKeySet();

    private static final String THREAD_NAME = "estimator";
    /** No thread has this number. */
    private static final long THIS_THREAD = 0;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, THREAD_NAME);
        thread.setDaemon(true);
        return thread;
    });

    private final Estimator estimator;
    private final boolean own;
    private final List<Path> files;
    private final Supplier<Optional<String>> codeVersion;
    private final TimeLimit limit;
    private @Nullable String knownVersion;

    public EstimatorBackend(
            Estimator estimator,
            boolean own,
            List<Path> files,
            Supplier<Optional<String>> codeVersion,
            TimeLimit limit) {
        this.estimator = estimator;
        this.own = own;
        this.files = files;
        this.codeVersion = codeVersion;
        this.limit = limit;
    }

    @Override
    public Track track(TrackerInput input) {
        return guarded(input, () -> estimator.track(input.audio(), input.settings()));
    }

    @Override
    public void track(TrackerInput input, Consumer<Row> rows) {
        Sink sink = new Sink(rows);
        try {
            guarded(input, sink::nanosSpent, () -> {
                estimator.track(input.audio(), input.settings(), sink);
                return sink;
            });
        } catch (TrackerFailure e) {
            // Nothing has read this recording before, and its rows are being written, so these faults are not the
            // tracker's.
            Throwable cause = e.getCause();
            if (cause instanceof InputException || cause instanceof UncheckedIOException) {
                throw (RuntimeException) cause;
            }
            if (cause instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw e;
        } finally {
            sink.closed = true;
        }
    }

    /** Passes rows on until the call has ended, and counts the time that this takes, as when a pipe's reader pauses. */
    private static final class Sink implements Consumer<Row> {
        private final Consumer<Row> rows;
        private final AtomicLong nanos = new AtomicLong();
        private volatile long busySince;
        private volatile boolean closed;

        Sink(Consumer<Row> rows) {
            this.rows = rows;
        }

        @Override
        public void accept(Row row) {
            if (closed) {
                throw new CancellationException();
            }
            long start = System.nanoTime();
            busySince = start;
            rows.accept(row);
            nanos.addAndGet(System.nanoTime() - start);
            busySince = 0;
        }

        long nanosSpent() {
            long since = busySince;
            return nanos.get() + (since == 0 ? 0 : System.nanoTime() - since);
        }
    }

    @Override
    public Optional<Feed.Streamed> stream(TrackerInput input, int blockSamples) {
        return guarded(input, () -> {
            Feed feed = new Feed(input.audio(), blockSamples);
            PitchStream stream;
            try {
                stream = estimator.stream(
                        input.audio().sampleRateHz(),
                        input.settings(),
                        row -> feed.row(row.timeSeconds(), row.f0Hz(), row.confidence(), row.guessHz()));
            } catch (SettingsException | UnsupportedOperationException | NoSuchElementException e) {
                // The last is what a method throws that insists on Setup.recording().
                return Optional.empty();
            }
            return Optional.of(
                    feed.run(block -> feed.secondsOf(() -> stream.push(block)), stream::close, stream.delaySeconds()));
        });
    }

    @Override
    public Optional<Estimator> estimator() {
        return Optional.of(estimator);
    }

    @Override
    public List<Path> files() {
        return files;
    }

    @Override
    public Optional<double[]> closures(TrackerInput input, boolean alone) {
        return estimator.findsClosures()
                ? Optional.of(guarded(input, () -> estimator.closureSeconds(input.audio(), input.settings())))
                : Optional.empty();
    }

    @Override
    public boolean wasTrainedOn(String recording) {
        return estimator.method() instanceof TrainedMethod trained
                && trained.header(estimator.arguments()).namesSpeakerOf(recording);
    }

    @Override
    public String description() {
        return estimator.method().name()
                + estimator.method().parameters().stream()
                        .map(parameter ->
                                parameter.name() + "=" + estimator.arguments().text(parameter))
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    @Override
    public synchronized Optional<String> version() {
        if (knownVersion == null) {
            knownVersion = codeVersion.get().map(this::version).orElse(null);
        }
        return Optional.ofNullable(knownVersion);
    }

    private String version(String code) {
        Digest digest = new Digest().text(code).text(estimator.variant());
        for (Parameter parameter : estimator.method().parameters()) {
            if (parameter.kind() == Parameter.Kind.TEXT) {
                digest.word(estimator.arguments().text(parameter));
            }
        }
        return digest.hex();
    }

    @Override
    public boolean isOwn() {
        return own;
    }

    @Override
    public DoubleSupplier cpuTimer(Path wav, Settings settings) {
        TrackerInput input = new TrackerInput("", "", Audio.open(wav), settings.withThreads(1));
        LongSupplier pass = () -> guarded(input, () -> cpuNanos(wav, input.settings()));
        if (!warmUp(pass)) {
            return () -> Double.NaN;
        }
        return () -> {
            long spent = 0;
            int passes = 0;
            for (; spent < MEASUREMENT_NANOS; passes++) {
                spent += pass.getAsLong();
            }
            return spent / 1e6 / passes / input.audio().durationSeconds();
        };
    }

    /** One pass; the first time, passes go on until the JIT has stopped making them faster. False with no clock. */
    private boolean warmUp(LongSupplier pass) {
        Method method = estimator.method();
        long patience = WARM.add(List.of(method.getClass(), method.name())) ? PATIENCE_NANOS : 0;
        long best = Long.MAX_VALUE;
        long spent = 0;
        long spentAtLastGain = 0;
        do {
            long nanos = pass.getAsLong();
            spent += nanos;
            spentAtLastGain = nanos < STILL_WARMING * best ? spent : spentAtLastGain;
            best = Math.min(best, nanos);
        } while (best > 0 && spent < LONGEST_WARM_UP_NANOS && spent - spentAtLastGain < patience);
        return best > 0;
    }

    private long cpuNanos(Path wav, Settings settings) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        if (!threads.isCurrentThreadCpuTimeSupported()) {
            return 0;
        }
        Map<Long, Long> before = cpuNanosByThread(threads);
        estimator.track(Audio.open(wav), settings);
        return cpuNanosByThread(threads).entrySet().stream()
                .mapToLong(thread -> Math.max(0, thread.getValue() - before.getOrDefault(thread.getKey(), 0L)))
                .sum();
    }

    /** A plugin may hand its work to a pool. Other calls' threads are left out, since one may have hung. */
    private Map<Long, Long> cpuNanosByThread(ThreadMXBean threads) {
        Map<Long, Long> nanos = new HashMap<>();
        for (ThreadInfo thread : own ? threads.getThreadInfo(threads.getAllThreadIds()) : new ThreadInfo[0]) {
            if (thread != null && !thread.getThreadName().equals(THREAD_NAME)) {
                nanos.put(thread.getThreadId(), threads.getThreadCpuTime(thread.getThreadId()));
            }
        }
        nanos.put(THIS_THREAD, threads.getCurrentThreadCpuTime());
        return nanos;
    }

    private <T> T guarded(TrackerInput input, Callable<T> work) {
        return guarded(input, () -> 0, work);
    }

    /** Runs on another thread, which can be left behind: Java has no way to stop a plugin that hangs. */
    private <T> T guarded(TrackerInput input, LongSupplier excusedNanos, Callable<T> work) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(limit.millis(input));
        Future<T> task = THREADS.submit(work);
        try {
            while (true) {
                long leftNanos = deadline + excusedNanos.getAsLong() - System.nanoTime();
                try {
                    return task.get(leftNanos, TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    if (leftNanos <= 0) {
                        throw limit.exceeded(input);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            if (cause instanceof SettingsException refusal) {
                throw refusal;
            }
            throw new TrackerFailure(
                    "crashed with " + cause
                            + Stream.of(cause.getStackTrace())
                                    .findFirst()
                                    .map(place -> " at " + place)
                                    .orElse(""),
                    cause);
        } finally {
            task.cancel(true);
        }
    }
}
