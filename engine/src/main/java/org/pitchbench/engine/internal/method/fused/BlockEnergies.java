package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;

/**
 * The energy of a block of 10 ms, wherever it starts in a run of samples. Each is a sum of sums and no running total, so
 * it does not depend on where the run starts, and a loud sound leaves no rounding error behind.
 */
final class BlockEnergies {
    private static final int[] SINGLES = {0, 1, 2, 3};
    private static final int[] FOURS = {0, 4, 8, 12};
    private static final int SIXTEEN = 16;

    private final Kernel kernel = Kernels.create();
    private final int block;
    private final int[] sixteens;
    private final float[] ones;
    private float[] energies = {};
    private float[] scratch = {};
    private int origin;

    BlockEnergies(Geometry geometry) {
        block = geometry.blockSamples();
        sixteens = new int[block / SIXTEEN];
        Arrays.setAll(sixteens, i -> SIXTEEN * i);
        ones = new float[sixteens.length];
        Arrays.fill(ones, 1);
    }

    /** Measures the blocks that lie between two indices. */
    void measure(float[] samples, int from, int to) {
        int count = to - from;
        if (energies.length < count + Kernel.FILTER_BLOCK + block) {
            energies = new float[count + Kernel.FILTER_BLOCK + 2 * block];
            scratch = new float[energies.length];
        }
        origin = from;
        System.arraycopy(samples, from, scratch, 0, count);
        kernel.multiply(scratch, scratch, 1, count, scratch);
        kernel.filter(ones, 0, SINGLES, scratch, count, energies);
        kernel.filter(ones, 0, FOURS, energies, count, scratch);
        kernel.filter(ones, 0, sixteens, scratch, count, energies);
    }

    /** The energy of the block that starts at this sample. */
    float at(int start) {
        return energies[start - origin];
    }

    /** All the energies, of which {@link #indexOf} finds one. */
    float[] values() {
        return energies;
    }

    int indexOf(int start) {
        return start - origin;
    }
}
