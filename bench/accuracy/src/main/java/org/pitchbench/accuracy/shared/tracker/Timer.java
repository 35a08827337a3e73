package org.pitchbench.accuracy.shared.tracker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times subjects side by side. A shared processor has slow spells of up to twice the time, so each turn measures every
 * subject once, in random order: all then meet the same spells, and a ratio within a turn cancels them.
 *
 * @param <K> what names a subject
 */
public final class Timer<K> {
    private final Map<K, DoubleSupplier> subjects;
    private final Random random;
    private final List<Map<K, Double>> turns = new ArrayList<>();

    /** Each call of a subject takes one measurement. All are in one unit. */
    public Timer(Map<K, DoubleSupplier> subjects, Random random) {
        this.subjects = subjects;
        this.random = random;
    }

    /** {@code step} runs after each measurement. */
    public static <K> Timer<K> turns(Map<K, DoubleSupplier> subjects, int count, Runnable step) {
        Timer<K> timer = new Timer<>(subjects, new Random(1));
        while (timer.turnCount() < count) {
            timer.turn(step);
        }
        return timer;
    }

    public void turn(Runnable step) {
        List<Map.Entry<K, DoubleSupplier>> order = new ArrayList<>(subjects.entrySet());
        Collections.shuffle(order, random);
        Map<K, Double> times = new HashMap<>();
        for (Map.Entry<K, DoubleSupplier> subject : order) {
            times.put(subject.getKey(), subject.getValue().getAsDouble());
            step.run();
        }
        turns.add(times);
    }

    public int turnCount() {
        return turns.size();
    }

    public Timing mean(K subject) {
        return Timing.mean(times(subject));
    }

    public Timing ratio(K numerator, K denominator) {
        return Timing.paired(times(numerator), times(denominator));
    }

    /** The middle one of the turns' ratios, which a turn that was interrupted cannot move. NaN if no turn has one. */
    public double medianRatio(K numerator, K denominator) {
        double[] logs = Arrays.stream(Timing.ratios(times(numerator), times(denominator)))
                .filter(Double::isFinite)
                .map(Math::log)
                .toArray();
        return Math.exp(StatUtils.percentile(logs, 50));
    }

    private double[] times(K subject) {
        return turns.stream()
                .mapToDouble(turn -> turn.getOrDefault(subject, Double.NaN))
                .toArray();
    }
}
