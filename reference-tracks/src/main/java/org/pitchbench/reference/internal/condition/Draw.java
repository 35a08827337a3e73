package org.pitchbench.reference.internal.condition;

import org.pitchbench.engine.spi.Parameter;
import org.pitchbench.reference.shared.RandomSource;

/** All that is random in one step for one recording. Each choice has its own source, so none moves another. */
record Draw(Ranges given, long base, long family) {
    long seed() {
        return base + family;
    }

    RandomSource random() {
        return new RandomSource(seed());
    }

    RandomSource random(String purpose) {
        return new RandomSource(seed() ^ new RandomSource(purpose.hashCode()).nextLong());
    }

    /** The number that was given, or one drawn evenly from its range. */
    double number(Parameter parameter) {
        return random(parameter.name())
                .between(given.low().number(parameter), given.high().number(parameter));
    }

    /** What a step of another family would draw in this step's place. */
    Draw as(long otherFamily) {
        return new Draw(given, base, otherFamily);
    }
}
