package org.pitchbench.engine.internal.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Undoes what is still open when the JVM ends, as on SIGTERM or Ctrl-C: the newest first. */
public final class AtExit {
    private static final long HOLD_SECONDS = 10;
    private static final Deque<Runnable> OPEN = new ArrayDeque<>();
    private static volatile boolean ending;

    /** Makes something, such as a folder or a process. */
    @FunctionalInterface
    public interface Opening<E extends Exception> {
        /** Gives the action that undoes it. */
        Runnable open() throws E;
    }

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(AtExit::undoAll, "tidy up"));
        } catch (IllegalStateException e) {
            // The JVM is ending already, and whoever opens something now must close it.
        }
    }

    private AtExit() {}

    /** Opens and registers in one step, so that nothing can come into being after the tidying. */
    public static <E extends Exception> Runnable open(Opening<E> opening) throws E {
        Runnable undo = null;
        synchronized (OPEN) {
            if (!ending) {
                undo = opening.open();
                OPEN.push(undo);
            }
        }
        if (undo == null) {
            throw held();
        }
        Runnable registered = undo;
        return () -> {
            registered.run();
            synchronized (OPEN) {
                OPEN.remove(registered);
            }
        };
    }

    /** Call before reporting that a process or a temporary file has failed, since the tidying may be the cause. */
    public static void holdIfEnding() {
        if (ending) {
            throw held();
        }
    }

    /** The JVM normally halts during the wait. */
    private static CancellationException held() {
        try {
            TimeUnit.SECONDS.sleep(HOLD_SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return new CancellationException("the program is ending");
    }

    private static void undoAll() {
        synchronized (OPEN) {
            ending = true;
            OPEN.forEach(Runnable::run);
        }
    }
}
