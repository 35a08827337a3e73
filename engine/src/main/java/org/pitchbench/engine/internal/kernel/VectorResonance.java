package org.pitchbench.engine.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The resonator loops of {@link VectorKernel}, with vectors across channels. */
final class VectorResonance {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;

    private VectorResonance() {}

    /** Two samples a pass halve the loads and stores, which otherwise bound the loop. */
    static void twoSteps(float first, float second, Resonators bank) {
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

    static void stepAndSmooth(float sample, Resonators bank, float weight) {
        int whole = SPECIES.loopBound(bank.channels());
        for (int c = 0; c < whole; c += SPECIES.length()) {
            FloatVector poleRe = FloatVector.fromArray(SPECIES, bank.poleReal, c);
            FloatVector poleIm = FloatVector.fromArray(SPECIES, bank.poleImaginary, c);
            FloatVector re = FloatVector.fromArray(SPECIES, bank.real, c);
            FloatVector im = FloatVector.fromArray(SPECIES, bank.imaginary, c);
            FloatVector power = FloatVector.fromArray(SPECIES, bank.power, c);
            FloatVector nextRe = re.mul(poleRe).add(sample).sub(im.mul(poleIm));
            FloatVector nextIm = re.mul(poleIm).add(im.mul(poleRe));
            nextRe.intoArray(bank.real, c);
            nextIm.intoArray(bank.imaginary, c);
            power.add(nextRe.mul(nextRe).add(nextIm.mul(nextIm)).sub(power).mul(weight))
                    .intoArray(bank.power, c);
        }
        ScalarResonance.step(sample, bank, whole);
        ScalarResonance.smooth(bank, weight, whole);
    }
}
