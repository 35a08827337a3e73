package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.cli.internal.BatchPlan.Job;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.shared.corpus.RecordingSetup;

/** Tracks many recordings on all threads. A bad one is listed, and does not stop the rest; a full disk does. */
final class Batch {
    /** One name or subfolder may be at fault, but not this many in a row. */
    private static final int MOST_FAILED_WRITES = 3;

    private final RecordingTracker tracker;
    private final @Nullable Path outputFolder;
    private final @Nullable TrackLog log;
    private final @Nullable Pattern speaker;
    private final PrintWriter err;
    private final AtomicInteger tracked = new AtomicInteger();
    private final AtomicInteger alreadyDone = new AtomicInteger();
    private final AtomicInteger badFiles = new AtomicInteger();
    private final AtomicInteger unsuitedFiles = new AtomicInteger();
    private final AtomicInteger failedWritesInARow = new AtomicInteger();
    private final AtomicBoolean stopped = new AtomicBoolean();

    /** With no folder, the recordings are only summarised. */
    Batch(RecordingTracker tracker, @Nullable Path outputFolder, @Nullable Pattern speaker, PrintWriter err) {
        if (outputFolder != null && Files.exists(outputFolder) && !Files.isDirectory(outputFolder)) {
            throw new SettingsException(
                    outputFolder + " is a file, but several tracks need a folder", "Give -o a folder");
        }
        this.tracker = tracker;
        this.outputFolder = outputFolder;
        this.log = outputFolder == null ? null : new TrackLog(outputFolder, tracker);
        this.speaker = speaker;
        this.err = err;
    }

    /** Gives the exit status. */
    int run(BatchPlan plan, List<Job> jobs, boolean skipExisting) {
        if (outputFolder != null) {
            checkOutputs(jobs);
        }
        Map<Path, RecordingSetup> setups = plan.setups(speaker);
        plan.report(err);
        int threads = tracker.analysis().threads;
        int workers = Math.max(1, Math.min(threads, jobs.size()));
        try (Progress progress = Progress.start(err, "Tracking", jobs.size());
                WorkerPool pool = new WorkerPool(workers)) {
            pool.forEach(jobs, job -> {
                if (!stopped.get()) {
                    RecordingSetup setup = setups.getOrDefault(job.input(), RecordingSetup.alone(job.input(), speaker));
                    attempt(job, progress, () -> track(job, setup, threads / workers, skipExisting, progress));
                }
            });
        }
        int failed = badFiles.get() + unsuitedFiles.get();
        int finished = tracked.get() + alreadyDone.get();
        err.println("pitchbench: " + tracked + " tracked" + (skipExisting ? ", " + alreadyDone + " already done" : "")
                + (failed > 0 ? ", " + failed + " failed" : "")
                + (stopped.get()
                        ? ", " + (jobs.size() - finished - failed)
                                + " not tried, as nothing can be written (--skip-existing resumes)"
                        : "")
                + (finished > 0 && outputFolder != null ? "; the tracks are in " + outputFolder : "") + ".");
        if (failed == 0 && !plan.hasProblems()) {
            return Exit.SUCCESS;
        }
        return failed > 0 && unsuitedFiles.get() == jobs.size() - alreadyDone.get() ? Exit.WRONG_CALL : Exit.BAD_INPUT;
    }

    /** Whether it gave up before the last recording. */
    boolean wasStopped() {
        return stopped.get();
    }

    private void checkOutputs(List<Job> jobs) {
        Set<Path> inputs = new HashSet<>();
        jobs.forEach(job -> inputs.add(Destinations.realPath(job.input())));
        for (Job job : jobs) {
            if (inputs.contains(Destinations.realPath(job.output()))) {
                throw new SettingsException(job.output() + " is also an input", "Choose another output");
            }
        }
        jobs.stream()
                .filter(Job::renamed)
                .findFirst()
                .ifPresent(job -> err.println("pitchbench: some inputs share a name, so " + job.input()
                        + ", for one, goes to " + job.output() + "."));
    }

    private void track(Job job, RecordingSetup setup, int threads, boolean skipExisting, Progress progress) {
        boolean done = skipExisting && log != null && log.isDone(job.input(), setup, job.output());
        if (!done || tracker.summary() != null) {
            RecordingTracker.Take take = tracker.open(
                    job.input(),
                    setup,
                    threads,
                    /* keepsTrack= */ false,
                    warning -> progress.println("pitchbench: warning: " + warning));
            if (done) {
                take.recall(job.output());
            } else if (log == null) {
                take.run(row -> {});
            } else {
                take.write(job.output(), err);
                log.add(job.input(), setup, job.output());
                failedWritesInARow.set(0);
            }
            take.summariseAs(job.name(), setup.speaker());
        }
        (done ? alreadyDone : tracked).incrementAndGet();
    }

    private void attempt(Job job, Progress progress, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            badFiles.incrementAndGet();
            if (!endsAllWriting(job, e) || !stopped.getAndSet(true)) {
                progress.println("pitchbench: " + e.getMessage());
            }
        } catch (SettingsException e) {
            unsuitedFiles.incrementAndGet();
            progress.println("pitchbench: " + job.input() + ": " + e.getMessage());
        }
        progress.step();
    }

    /** A failure that names no file, such as a full disk or a spent quota, will meet every other file too. */
    private boolean endsAllWriting(Job job, InputException failure) {
        return WholeFile.isFailureToWrite(job.output(), failure)
                && (!(failure.getCause() instanceof FileSystemException)
                        || failedWritesInARow.incrementAndGet() >= MOST_FAILED_WRITES);
    }
}
