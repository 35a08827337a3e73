package org.pitchbench.reference.shared;

import org.apache.commons.rng.UniformRandomProvider;

/** Seeded draws, in the forms that generated sounds need. */
public final class RandomSource implements UniformRandomProvider {
    private final UniformRandomProvider source;

    public RandomSource(long seed) {
        source = org.apache.commons.rng.simple.RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    @Override
    public long nextLong() {
        return source.nextLong();
    }

    public double between(double low, double high) {
        return low + (high - low) * nextDouble();
    }

    /** Even on a logarithmic scale. */
    public double logBetween(double low, double high) {
        return low * StrictMath.pow(high / low, nextDouble());
    }

    /** An amplitude between two levels in decibels. */
    public double gainBetween(double lowDb, double highDb) {
        return StrictMath.pow(10, between(lowDb, highDb) / 20);
    }

    public boolean chance(double probability) {
        return nextDouble() < probability;
    }
}
