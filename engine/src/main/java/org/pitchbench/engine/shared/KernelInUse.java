package org.pitchbench.engine.shared;

import org.pitchbench.engine.internal.kernel.Kernels;

/** Which twin of the kernel this process computes with. */
public final class KernelInUse {
    /** The system property that chooses a twin by name. */
    public static final String PROPERTY = Kernels.PROPERTY;

    public static final String VECTOR = Kernels.VECTOR;
    public static final String SCALAR = Kernels.SCALAR;

    private KernelInUse() {}

    public static String name() {
        return Kernels.chosenName();
    }
}
