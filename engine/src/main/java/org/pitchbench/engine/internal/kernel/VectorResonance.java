package org.pitchbench.engine.internal.kernel;

import static org.pitchbench.engine.internal.kernel.VectorWidth.SPECIES;

import jdk.incubator.vector.FloatVector;

/** The resonator loops of {@link VectorKernel}, with vectors across channels. */
final class VectorResonance {
    private VectorResonance() {}

    static void run(float[] samples, int offset, int count, Resonators bank) {
        for (int i = 0; i + 1 < count; i += 2) {
            twoSteps(samples[offset + i], samples[offset + i + 1], bank);
        }
        if (count % 2 == 1) {
            ScalarResonance.step(samples[offset + count - 1], bank, 0);
        }
    }

    /**
     * Two samples a pass halve the loads and stores, which otherwise bound the loop. More gain nothing, and keeping
     * several vectors of state in registers for a whole block was 30% slower on AVX2.
     */
    private static void twoSteps(float first, float second, Resonators bank) {
        int whole = SPECIES.loopBound(bank.channels());
        for (int c = 0; c < whole; c += SPECIES.length()) {
            FloatVector poleRe = FloatVector.fromArray(SPECIES, bank.poleReal, c);
            FloatVector poleIm = FloatVector.fromArray(SPECIES, bank.poleImaginary, c);
            FloatVector re = FloatVector.fromArray(SPECIES, bank.real, c);
            FloatVector im = FloatVector.fromArray(SPECIES, bank.imaginary, c);
            FloatVector nextRe = re.mul(poleRe).add(first).sub(im.mul(poleIm));
            FloatVector nextIm = re.mul(poleIm).add(im.mul(poleRe));
            nextRe.mul(poleRe).add(second).sub(nextIm.mul(poleIm)).intoArray(bank.real, c);
            nextRe.mul(poleIm).add(nextIm.mul(poleRe)).intoArray(bank.imaginary, c);
        }
        ScalarResonance.step(first, bank, whole);
        ScalarResonance.step(second, bank, whole);
    }
}
