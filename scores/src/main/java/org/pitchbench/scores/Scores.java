package org.pitchbench.scores;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scores of some frames. An undefined score, such as the gross error where nothing is voiced, is NaN. Immutable. */
public final class Scores {
    /** The key of the number of scored frames. */
    public static final String FRAMES = "frames";

    private static final List<String> USUAL_KEYS = Stream.concat(
                    Arrays.stream(Score.values()).map(Score::key), Stream.of(FRAMES))
            .toList();

    /** Nothing was measured. */
    public static final Scores NONE = new Scores(Map.of());

    // A run holds one of these for every track, and maps would take eight times the memory.
    private final List<String> keys;
    private final double[] values;

    /** Values by their {@link Score#key}, in column order. */
    public Scores(Map<String, Double> byName) {
        List<String> given = List.copyOf(byName.keySet());
        this.keys = given.equals(USUAL_KEYS) ? USUAL_KEYS : given;
        this.values = given.stream()
                .mapToDouble(key -> byName.getOrDefault(key, Double.NaN))
                .toArray();
    }

    private Scores(double[] usualValues) {
        this.keys = USUAL_KEYS;
        this.values = usualValues;
    }

    /** Every score, and the number of frames. */
    public static Scores of(ToDoubleFunction<Score> values, double frames) {
        return new Scores(
                DoubleStream.concat(Arrays.stream(Score.values()).mapToDouble(values), DoubleStream.of(frames))
                        .toArray());
    }

    /** Each value under its {@link Score#key}, in column order, and then {@link #FRAMES}. */
    public Map<String, Double> byName() {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            byName.put(keys.get(i), values[i]);
        }
        return Collections.unmodifiableMap(byName);
    }

    /** A score, or NaN if it is undefined or was not measured. */
    public double get(Score score) {
        return get(score.key());
    }

    /** The same by key. */
    public double get(String key) {
        int index = keys.indexOf(key);
        return index < 0 ? Double.NaN : values[index];
    }

    /** The headline score, as a fraction. */
    public double f1() {
        return get(Score.F1);
    }

    /** How many frames were scored; NaN if the tracker gave no track at all. */
    public double frames() {
        return get(FRAMES);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scores that && byName().equals(that.byName());
    }

    @Override
    public int hashCode() {
        return byName().hashCode();
    }

    @Override
    public String toString() {
        return byName().toString();
    }
}
