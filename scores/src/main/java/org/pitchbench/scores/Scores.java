package org.pitchbench.scores;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The scores of some frames. An undefined score, such as the gross error where nothing is voiced, is NaN.
 *
 * @param byName each value under its {@link Score#key}, in column order, and then {@link #FRAMES}
 */
public record Scores(Map<String, Double> byName) {
    /** The key of the number of scored frames. */
    public static final String FRAMES = "frames";

    /** Nothing was measured. */
    public static final Scores NONE = new Scores(Map.of());

    public Scores {
        byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    /** Every score, and the number of frames. */
    public static Scores of(ToDoubleFunction<Score> values, double frames) {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (Score score : Score.values()) {
            byName.put(score.key(), values.applyAsDouble(score));
        }
        byName.put(FRAMES, frames);
        return new Scores(byName);
    }

    /** A score, or NaN if it is undefined or was not measured. */
    public double get(Score score) {
        return get(score.key());
    }

    /** The same by key. */
    public double get(String key) {
        return byName.getOrDefault(key, Double.NaN);
    }

    /** The headline score, as a fraction. */
    public double f1() {
        return get(Score.F1);
    }

    /** How many frames were scored. */
    public double frames() {
        return get(FRAMES);
    }
}
