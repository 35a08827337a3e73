package org.pitchbench.engine.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The resonator loops of {@link VectorKernel}, with vectors across channels. */
final class VectorResonance {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorResonance() {}

    static void run(float[] samples, int offset, int count, Resonators bank) {
        int channel = 0;
        for (; channel + 4 * LANES <= bank.channels(); channel += 4 * LANES) {
            fourVectors(samples, offset, count, bank, channel);
        }
        for (; channel + LANES <= bank.channels(); channel += LANES) {
            oneVector(samples, offset, count, bank, channel);
        }
        for (int i = 0; channel < bank.channels() && i < count; i++) {
            ScalarResonance.step(samples[offset + i], bank, channel);
        }
    }

    /** The state stays in registers. Each sample waits on the last, so four vectors at once keep the units busy. */
    private static void fourVectors(float[] samples, int offset, int count, Resonators bank, int channel) {
        FloatVector poleRe0 = FloatVector.fromArray(SPECIES, bank.poleReal, channel);
        FloatVector poleIm0 = FloatVector.fromArray(SPECIES, bank.poleImaginary, channel);
        FloatVector re0 = FloatVector.fromArray(SPECIES, bank.real, channel);
        FloatVector im0 = FloatVector.fromArray(SPECIES, bank.imaginary, channel);
        FloatVector poleRe1 = FloatVector.fromArray(SPECIES, bank.poleReal, channel + LANES);
        FloatVector poleIm1 = FloatVector.fromArray(SPECIES, bank.poleImaginary, channel + LANES);
        FloatVector re1 = FloatVector.fromArray(SPECIES, bank.real, channel + LANES);
        FloatVector im1 = FloatVector.fromArray(SPECIES, bank.imaginary, channel + LANES);
        FloatVector poleRe2 = FloatVector.fromArray(SPECIES, bank.poleReal, channel + 2 * LANES);
        FloatVector poleIm2 = FloatVector.fromArray(SPECIES, bank.poleImaginary, channel + 2 * LANES);
        FloatVector re2 = FloatVector.fromArray(SPECIES, bank.real, channel + 2 * LANES);
        FloatVector im2 = FloatVector.fromArray(SPECIES, bank.imaginary, channel + 2 * LANES);
        FloatVector poleRe3 = FloatVector.fromArray(SPECIES, bank.poleReal, channel + 3 * LANES);
        FloatVector poleIm3 = FloatVector.fromArray(SPECIES, bank.poleImaginary, channel + 3 * LANES);
        FloatVector re3 = FloatVector.fromArray(SPECIES, bank.real, channel + 3 * LANES);
        FloatVector im3 = FloatVector.fromArray(SPECIES, bank.imaginary, channel + 3 * LANES);
        for (int i = offset; i < offset + count; i++) {
            FloatVector sample = FloatVector.broadcast(SPECIES, samples[i]);
            FloatVector turned0 = re0.mul(poleIm0);
            re0 = re0.mul(poleRe0).add(sample).sub(im0.mul(poleIm0));
            im0 = turned0.add(im0.mul(poleRe0));
            FloatVector turned1 = re1.mul(poleIm1);
            re1 = re1.mul(poleRe1).add(sample).sub(im1.mul(poleIm1));
            im1 = turned1.add(im1.mul(poleRe1));
            FloatVector turned2 = re2.mul(poleIm2);
            re2 = re2.mul(poleRe2).add(sample).sub(im2.mul(poleIm2));
            im2 = turned2.add(im2.mul(poleRe2));
            FloatVector turned3 = re3.mul(poleIm3);
            re3 = re3.mul(poleRe3).add(sample).sub(im3.mul(poleIm3));
            im3 = turned3.add(im3.mul(poleRe3));
        }
        re0.intoArray(bank.real, channel);
        im0.intoArray(bank.imaginary, channel);
        re1.intoArray(bank.real, channel + LANES);
        im1.intoArray(bank.imaginary, channel + LANES);
        re2.intoArray(bank.real, channel + 2 * LANES);
        im2.intoArray(bank.imaginary, channel + 2 * LANES);
        re3.intoArray(bank.real, channel + 3 * LANES);
        im3.intoArray(bank.imaginary, channel + 3 * LANES);
    }

    private static void oneVector(float[] samples, int offset, int count, Resonators bank, int channel) {
        FloatVector poleRe = FloatVector.fromArray(SPECIES, bank.poleReal, channel);
        FloatVector poleIm = FloatVector.fromArray(SPECIES, bank.poleImaginary, channel);
        FloatVector re = FloatVector.fromArray(SPECIES, bank.real, channel);
        FloatVector im = FloatVector.fromArray(SPECIES, bank.imaginary, channel);
        for (int i = offset; i < offset + count; i++) {
            FloatVector sample = FloatVector.broadcast(SPECIES, samples[i]);
            FloatVector turned = re.mul(poleIm);
            re = re.mul(poleRe).add(sample).sub(im.mul(poleIm));
            im = turned.add(im.mul(poleRe));
        }
        re.intoArray(bank.real, channel);
        im.intoArray(bank.imaginary, channel);
    }
}
