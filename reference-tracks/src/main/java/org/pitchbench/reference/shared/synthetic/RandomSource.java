package org.pitchbench.reference.shared.synthetic;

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

    /** A contour that wanders by up to {@code amplitude} either way. */
    public Contour wander(double seconds, double turnsPerSecond, double amplitude) {
        return Contour.wander(seconds, turnsPerSecond, this).times(amplitude);
    }

    /** A man's vowel from anywhere in the vowel space, which narrows as the jaw opens. */
    Tract vowel() {
        double firstHz = between(260, 800);
        double secondHz = between(450 + 0.85 * firstHz, 2_750 - 1.5 * firstHz);
        return Tract.of(firstHz, secondHz, between(Math.max(2_250, secondHz + 350), 3_000));
    }
}
