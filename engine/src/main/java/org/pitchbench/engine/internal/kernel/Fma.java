package org.pitchbench.engine.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Whether a fused multiply-add is one instruction. Where it is not, Java emulates it thousands of times more slowly. */
public final class Fma {
    public static final boolean IS_FAST = askTheJvm();

    private Fma() {}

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
