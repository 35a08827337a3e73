package org.pitchbench.cli.internal;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error if that is a terminal, and nothing otherwise. Thread-safe. */
final class Progress implements AutoCloseable {
    private static final int WIDTH_COLUMNS = 79;
    private static final int REDRAW_MS = 200;
    private static final String ERASE_LINE = "\r" + " ".repeat(WIDTH_COLUMNS) + "\r";

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;

    private Progress(PrintWriter err, @Nullable ProgressBar bar) {
        this.err = err;
        this.bar = bar;
    }

    static Progress start(PrintWriter err, String task, long steps) {
        return new Progress(err, standardErrorIsTerminal() ? bar(err, task, steps) : null);
    }

    private static ProgressBar bar(PrintWriter err, String task, long steps) {
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MS)
                .setConsumer(new DelegatingProgressBarConsumer(line -> draw(err, "\r" + line), WIDTH_COLUMNS))
                .build();
    }

    private static void draw(PrintWriter err, String text) {
        err.print(text);
        err.flush();
    }

    /** Java's console tells of standard input and output only, so Linux is asked about standard error itself. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 alone give a console that is no terminal.
    private static boolean standardErrorIsTerminal() {
        String device = StandardStreams.target(2);
        return device.isEmpty() ? System.console() != null : device.matches("/dev/(pts/|tty).*");
    }

    void step() {
        if (bar != null) {
            bar.step();
        }
    }

    /** For work whose size is known only once it has begun. */
    void stepTo(long done, long steps) {
        if (bar != null) {
            bar.maxHint(steps).stepTo(done);
        }
    }

    /** Prints a warning or an error on a line of its own, above the bar. */
    void println(String line) {
        err.println(bar == null ? line : ERASE_LINE + line);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            draw(err, ERASE_LINE);
        }
    }
}
