package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.shared.parallel.WorkerPool;

/** Writes the recordings of a corpus on all threads. A bad one is listed, and does not stop the rest. */
final class CorpusBatch {
    private enum Outcome {
        WRITTEN,
        BAD_INPUT,
        REFUSED
    }

    private final List<Outcome> outcomes;

    /**
     * Does the work.
     *
     * @param label what messages call an item
     * @param work writes one item, and passes on its warnings
     */
    <T> CorpusBatch(
            PrintWriter err,
            int threads,
            List<T> items,
            Function<T, Object> label,
            BiConsumer<T, Consumer<String>> work) {
        try (WorkerPool workers = new WorkerPool(threads);
                Progress progress = Progress.start(err, "Writing", items.size())) {
            outcomes = workers.map(items, item -> {
                try {
                    work.accept(item, warning -> progress.println("pitchbench: warning: " + warning));
                    return Outcome.WRITTEN;
                } catch (InputException e) {
                    progress.println("pitchbench: " + e.getMessage());
                    return Outcome.BAD_INPUT;
                } catch (SettingsException e) {
                    progress.println("pitchbench: " + label.apply(item) + ": " + e.getMessage());
                    return Outcome.REFUSED;
                } finally {
                    progress.step();
                }
            });
        }
    }

    long written() {
        return outcomes.stream().filter(Outcome.WRITTEN::equals).count();
    }

    /** Such as {@code 12 labelled, 2 left out}. */
    String summary(String participle) {
        long failed = outcomes.size() - written();
        return written() + " " + participle + (failed > 0 ? ", " + failed + " left out" : "");
    }

    int exitStatus() {
        if (written() == outcomes.size()) {
            return Exit.SUCCESS;
        }
        return outcomes.stream().allMatch(Outcome.REFUSED::equals) ? Exit.WRONG_CALL : Exit.BAD_INPUT;
    }
}
