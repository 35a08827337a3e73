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

    private VectorWidth() {}
}
