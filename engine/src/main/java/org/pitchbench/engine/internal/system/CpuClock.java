package org.pitchbench.engine.internal.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The user and system time of other processes, on all their threads. Linux counts it in steps of 10 ms. */
public final class CpuClock {
    private static final double TICK_MS = 10;

    // Fields of /proc/PID/stat, from its third.
    private static final int CHILDREN_USER = 13;
    private static final int CHILDREN_SYSTEM = 14;

    private CpuClock() {}

    /** That of every child of a process that has ended; NaN except on Linux, since Java has no call for it. */
    public static double endedChildrenMs(ProcessHandle parent) {
        try {
            String stat = Files.readString(Path.of("/proc", Long.toString(parent.pid()), "stat"), ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return TICK_MS * (Long.parseLong(fields[CHILDREN_USER]) + Long.parseLong(fields[CHILDREN_SYSTEM]));
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    /** A running process's own, with that of its ended children where it is known. */
    static double totalMs(ProcessHandle process) {
        double children = endedChildrenMs(process);
        return process.info().totalCpuDuration().map(own -> own.toNanos() / 1e6).orElse(Double.NaN)
                + (Double.isNaN(children) ? 0 : children);
    }
}
