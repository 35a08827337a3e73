package org.pitchbench.reference.internal.synthetic;

import java.util.function.DoubleFunction;
import org.pitchbench.reference.shared.RandomSource;

/** What stays the same in one made-up person's voice. */
final class Throat {
    private final RandomSource random;
    private final double size;
    private final double firstDamping;
    private final double upperDamping;
    private final VoiceQuality habit;

    /** A higher voice gets a shorter tract; {@code roughness} is 1 for speech and less for song. */
    Throat(RandomSource random, double typicalHz, double roughness) {
        this.random = random;
        size = Math.min(1.25, 0.85 + typicalHz / 750) * random.between(0.92, 1.08);
        firstDamping = random.logBetween(0.6, 2.2);
        upperDamping = random.logBetween(0.7, 1.8);
        double breathiness = random.nextDouble();
        habit = new VoiceQuality(
                0.35 + 0.4 * breathiness + random.between(0, 0.12),
                random.logBetween(1_500, 8_000) * (1 - 0.85 * breathiness),
                roughness * random.logBetween(0.003, 0.018),
                roughness * random.logBetween(0.015, 0.08),
                random.logBetween(0.002, 0.018) * (1 + 2 * breathiness));
    }

    /** A man's tract shape as this person would make it. */
    Tract own(Tract tract) {
        return tract.scaled(size).damped(firstDamping, upperDamping);
    }

    /** Adds a note to a take, in a voice that strays a little from the habit. */
    void voice(Take take, double startSeconds, Note note, DoubleFunction<Tract> tract, double peak, boolean creaky) {
        double rougher = creaky ? random.between(1.5, 3) : random.between(0.7, 1.3);
        VoiceQuality quality = new VoiceQuality(
                habit.openQuotient() * (creaky ? 0.7 : random.between(0.9, 1.1)),
                habit.tiltHz() * random.logBetween(0.7, 1.4),
                habit.jitter() * rougher,
                habit.shimmer() * rougher,
                habit.breath() * random.logBetween(0.7, 1.4));
        take.add(
                startSeconds,
                note,
                Take.toPeak(new Voice(note, tract, quality, take.rateHz(), random).samples(), peak));
    }
}
