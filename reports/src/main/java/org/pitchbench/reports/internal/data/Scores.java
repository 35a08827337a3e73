package org.pitchbench.reports.internal.data;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Scores by name, in column order. An undefined one is NaN. A name that ends in {@code _cents} is in cents, one that
 * ends in {@code frames} is a count, and any other is a fraction in 0..1.
 */
public record Scores(@JsonValue Map<String, Double> byName) {
    /** The name of the headline score. */
    public static final String F1 = "f1";

    public static final Scores NONE = new Scores(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Scores {
        byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    /** A score, or NaN if it is undefined or was not measured. */
    public double get(String name) {
        return byName.getOrDefault(name, Double.NaN);
    }

    public double f1() {
        return get(F1);
    }
}
