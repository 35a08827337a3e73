package org.pitchbench.engine.internal.method.fused;

import java.util.Arrays;
import org.pitchbench.engine.internal.kernel.Kernel;
import org.pitchbench.engine.internal.kernel.Kernels;
import org.pitchbench.engine.internal.kernel.NoInline;

/**
 * The energy of a block of 10 ms, wherever it starts in a run of samples. Each is a sum of sums and no running total, so
 * it does not depend on where the run starts, and a loud sound leaves no rounding error behind.
 */
final class BlockEnergies {
    private static final int SIXTEEN = 16;

    private final Kernel kernel = Kernels.create();
    private final int block;

    /** The terms of each pass: four squares, four of those sums, and as many of those as fill a block. */
    private final int[][] passes;

    private final float[] ones;
    private final NoInline addUp = new NoInline(this::addUp);
    private float[] energies = {};
    private float[] scratch = {};
    private int origin;
    private int count;

    BlockEnergies(Geometry geometry) {
        block = geometry.blockSamples();
        int[] sixteens = new int[block / SIXTEEN];
        Arrays.setAll(sixteens, i -> SIXTEEN * i);
        passes = new int[][] {{0, 1, 2, 3}, {0, 4, 8, 12}, sixteens};
        ones = new float[sixteens.length];
        Arrays.fill(ones, 1);
    }

    /** Measures the blocks that lie between two indices. */
    void measure(float[] samples, int from, int to) {
        origin = from;
        count = to - from;
        if (energies.length < count + Kernel.FILTER_BLOCK + block) {
            energies = new float[count + Kernel.FILTER_BLOCK + 2 * block];
            scratch = new float[energies.length];
        }
        System.arraycopy(samples, from, energies, 0, count);
        addUp.call();
    }

    private void addUp() {
        kernel.multiply(energies, energies, 1, count, energies);
        for (int[] terms : passes) {
            float[] sums = scratch;
            kernel.filter(ones, 0, terms, energies, count, sums);
            scratch = energies;
            energies = sums;
        }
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
