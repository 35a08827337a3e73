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
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.cli.internal.BatchPlan.Job;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.parallel.WorkerPool;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.RecordingSetup;

/** Tracks many recordings on all threads. A bad one is listed, and does not stop the rest; a full disk does. */
final class Batch {
    /** One name or subfolder may be at fault, but not this many in a row. */
    private static final int MOST_FAILED_WRITES = 3;

    /** What is done with one recording. */
    @FunctionalInterface
    interface Work {
        /** False if an earlier call had done it. */
        boolean run(Job job, RecordingSetup setup, int threads, Consumer<String> warn);
    }

    private final BatchPlan plan;
    private final List<Job> jobs;
    private final @Nullable Path outputFolder;
    private final PrintWriter err;
    private final AtomicInteger tracked = new AtomicInteger();
    private final AtomicInteger alreadyDone = new AtomicInteger();
    private final AtomicInteger badFiles = new AtomicInteger();
    private final AtomicInteger unsuitedFiles = new AtomicInteger();
    private final AtomicInteger failedWritesInARow = new AtomicInteger();
    private final AtomicBoolean stopped = new AtomicBoolean();

    /** With no folder, no recording has an output of its own. */
    Batch(List<Path> inputs, @Nullable Path outputFolder, String extension, PrintWriter err) {
        if (outputFolder != null && Files.exists(outputFolder) && !Files.isDirectory(outputFolder)) {
            throw new SettingsException(
                    outputFolder + " is a file, but several recordings need a folder", "Give -o a folder");
        }
        this.plan = new BatchPlan(inputs);
        this.jobs = plan.jobs(outputFolder == null ? Path.of("") : outputFolder, extension);
        this.outputFolder = outputFolder;
        this.err = err;
    }

    List<Job> jobs() {
        return jobs;
    }

    /** Gives the exit status. The closing line calls what was made {@code products}. */
    int run(String products, int threads, @Nullable Pattern speaker, Work work) {
        if (outputFolder != null) {
            checkOutputs();
        }
        Map<Path, RecordingSetup> setups = plan.setups(speaker);
        plan.report(err);
        int workers = Math.max(1, Math.min(threads, jobs.size()));
        try (Progress progress = Progress.start(err, "Tracking", jobs.size());
                WorkerPool pool = new WorkerPool(workers)) {
            pool.forEach(jobs, job -> {
                if (!stopped.get()) {
                    RecordingSetup setup = setups.getOrDefault(job.input(), RecordingSetup.alone(job.input(), speaker));
                    Consumer<String> warn = warning -> progress.println("pitchbench: warning: " + warning);
                    attempt(job, progress, () -> work.run(job, setup, threads / workers, warn));
                }
            });
        }
        int failed = badFiles.get() + unsuitedFiles.get();
        int finished = tracked.get() + alreadyDone.get();
        err.println("pitchbench: " + tracked + " tracked"
                + (alreadyDone.get() > 0 ? ", " + alreadyDone + " already done" : "")
                + (failed > 0 ? ", " + failed + " failed" : "")
                + (stopped.get()
                        ? ", " + (jobs.size() - finished - failed) + " not tried, as nothing can be written"
                        : "")
                + (finished > 0 && outputFolder != null ? "; the " + products + " are in " + outputFolder : "") + ".");
        if (failed == 0 && !plan.hasProblems()) {
            return Exit.SUCCESS;
        }
        return failed > 0 && unsuitedFiles.get() == jobs.size() - alreadyDone.get() ? Exit.WRONG_CALL : Exit.BAD_INPUT;
    }

    /** Whether it gave up before the last recording. */
    boolean wasStopped() {
        return stopped.get();
    }

    private void checkOutputs() {
        Set<Path> inputs = new HashSet<>();
        jobs.forEach(job -> inputs.add(FolderListing.realPath(job.input())));
        for (Job job : jobs) {
            if (inputs.contains(FolderListing.realPath(job.output()))) {
                throw new SettingsException(job.output() + " is also an input", "Choose another output");
            }
        }
        jobs.stream()
                .filter(Job::renamed)
                .findFirst()
                .ifPresent(job -> err.println("pitchbench: some inputs share a name, so " + job.input()
                        + ", for one, goes to " + job.output() + "."));
    }

    private void attempt(Job job, Progress progress, BooleanSupplier work) {
        try {
            if (work.getAsBoolean()) {
                tracked.incrementAndGet();
                failedWritesInARow.set(0);
            } else {
                alreadyDone.incrementAndGet();
            }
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
