package org.pitchbench.engine.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one species that every vector loop uses. The Vector API's methods share their type profiles, so with a second
 * species JDK 17 puts every vector on the heap, and runs several times slower than the scalar twin.
 */
final class VectorWidth {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > Kernel.DOT_LANES
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();

    /**
     * A sum is stored as {@code ZERO.add(sum)}, which changes no bit of it, and grows as {@code term.add(sum)}. JDK 17
     * knows the type of a vector that is carried through a loop only by the luck of its profile. If a method is called
     * on that vector, the sum may stay on the heap for good.
     */
    static final FloatVector ZERO = FloatVector.zero(SPECIES);

    private VectorWidth() {}
}
