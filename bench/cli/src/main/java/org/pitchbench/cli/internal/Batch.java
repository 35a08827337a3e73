package org.pitchbench.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.cli.internal.BatchPlan.Job;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.io.WholeFile;
import org.pitchbench.engine.shared.parallel.WorkerPool;

/** Tracks many recordings on all threads. A bad one is listed, and does not stop the rest. */
final class Batch {
    private final TrackWriter tracker;
    private final PrintWriter err;
    private final AtomicInteger badFiles = new AtomicInteger();
    private final AtomicInteger unsuitedFiles = new AtomicInteger();

    Batch(TrackWriter tracker, PrintWriter err) {
        this.tracker = tracker;
        this.err = err;
    }

    /** Gives the exit status. */
    int run(List<Path> inputs, Path outputFolder, boolean skipExisting) {
        if (Files.exists(outputFolder) && !Files.isDirectory(outputFolder)) {
            throw new SettingsException(
                    outputFolder + " is a file, but several tracks need a folder", "Give -o a folder");
        }
        BatchPlan plan = new BatchPlan(inputs);
        List<Job> all = plan.jobs(outputFolder, tracker.format().extension());
        refuseOverwriting(all);
        plan.problems().forEach(problem -> err.println("pitchbench: " + problem));
        all.stream()
                .filter(Job::renamed)
                .findFirst()
                .ifPresent(job -> err.println("pitchbench: some inputs share a name, so " + job.input()
                        + ", for one, goes to " + job.output() + "."));
        List<Job> jobs =
                all.stream().filter(job -> !(skipExisting && isDone(job))).toList();
        runAll(jobs);
        int failed = badFiles.get() + unsuitedFiles.get();
        err.println("pitchbench: " + (jobs.size() - failed) + " tracked"
                + (skipExisting ? ", " + (all.size() - jobs.size()) + " already done" : "")
                + (failed > 0 ? ", " + failed + " failed" : "")
                + (failed < all.size() ? "; the tracks are in " + outputFolder : "") + ".");
        if (failed == 0 && plan.problems().isEmpty()) {
            return Exit.SUCCESS;
        }
        return failed > 0 && unsuitedFiles.get() == jobs.size() ? Exit.WRONG_CALL : Exit.BAD_INPUT;
    }

    /** Outputs are whole or absent, so one that is no older than its recording is finished. */
    static boolean isDone(Job job) {
        try {
            return Files.isRegularFile(job.output())
                    && Files.getLastModifiedTime(job.output()).compareTo(Files.getLastModifiedTime(job.input())) >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    private void refuseOverwriting(List<Job> jobs) {
        Set<Path> inputs = new HashSet<>();
        jobs.forEach(job -> inputs.add(realPath(job.input())));
        for (Job job : jobs) {
            if (inputs.contains(realPath(job.output()))) {
                throw new SettingsException(job.output() + " is also an input", "Choose another output");
            }
            tracker.refuseReplacingReference(job.input(), job.output());
        }
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    private void runAll(List<Job> jobs) {
        int threads = tracker.settings().threads();
        int workers = Math.max(1, Math.min(threads, jobs.size()));
        TrackWriter each = tracker.withThreads(threads / workers);
        try (Progress progress = Progress.start(err, "Tracking", jobs.size());
                WorkerPool pool = new WorkerPool(workers)) {
            pool.forEach(jobs, job -> track(each, job, progress));
        }
    }

    private void track(TrackWriter each, Job job, Progress progress) {
        try {
            Audio audio = each.open(job.input());
            audio.warnings().forEach(warning -> progress.println("pitchbench: warning: " + warning));
            WholeFile.writeText(job.output(), out -> each.write(audio, out));
        } catch (InputException e) {
            badFiles.incrementAndGet();
            progress.println("pitchbench: " + e.getMessage());
        } catch (SettingsException e) {
            unsuitedFiles.incrementAndGet();
            progress.println("pitchbench: " + job.input() + ": " + e.getMessage());
        }
        progress.step();
    }
}
