package org.pitchbench.engine.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Whether a fused multiply-add is one instruction. Where it is not, Java emulates it thousands of times more slowly. */
public final class Fma {
    private static final int TRIES = 5;
    private static final int CALLS = 32;

    /** Interpreted calls of the instruction take a quarter of this. Emulating them takes a hundred times as long. */
    private static final long MOST_NANOS = 8000;

    /** Asking loads the management classes, which adds a tenth to a short run, so a clear case does without. */
    public static final boolean IS_FAST = isClearlyFast() || askTheJvm();

    private Fma() {}

    /** Fused where that is fast. */
    static float multiplyAdd(float x, float weight, float sum) {
        return IS_FAST ? Math.fma(x, weight, sum) : x * weight + sum;
    }

    private static boolean isClearlyFast() {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            // The emulation is exact, so values this far apart cost it hundreds of digits.
            float sum = 1e38f;
            long start = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                sum = Math.fma(1e-37f, 1e-37f, sum);
            }
            long nanos = System.nanoTime() - start;
            if (nanos > 0 && nanos < MOST_NANOS && sum > 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean askTheJvm() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | SecurityException | LinkageError e) {
            // Another make of JVM, or a runtime without the management modules.
            return false;
        }
    }
}
