package org.pitchbench.engine.spi;

import java.util.List;
import java.util.Map;

/**
 * A way to estimate F0. Name an implementation in {@code META-INF/services/org.pitchbench.engine.spi.Method}, and the
 * library, the runner, the benchmarks and the command all have it.
 *
 * <p>A method is shared between threads, so it keeps no state: that belongs to the {@link Analysis} that it starts.
 */
public interface Method {
    /** The lowest F0 of most voices and instruments. */
    double USUAL_MIN_HZ = 50;

    /** The highest F0 of most voices and instruments. */
    double USUAL_MAX_HZ = 1100;

    /** The name in a variant, in lower case. */
    String name();

    /** One line on how it works. */
    String summary();

    /** The parameters, in the order that help lists them. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** For each word of a parameter named {@code preset}, the values that it stands for, as {@code a=1,b=2}. */
    default Map<String, String> presets() {
        return Map.of();
    }

    /** The names of its own output columns, such as {@code slope}. */
    default List<String> columns() {
        return List.of();
    }

    /**
     * The statistics of a whole recording that it uses, such as {@code peak}. Only a method that declares one gets
     * {@link Setup#recording()}, and its result on a stream may differ from that on a file.
     */
    default List<String> statistics() {
        return List.of();
    }

    /** The lowest F0 that it follows when none is given. */
    default double defaultMinHz(Arguments arguments) {
        return USUAL_MIN_HZ;
    }

    /** The highest F0 that it follows when none is given, if the sample rate allows. */
    default double defaultMaxHz(Arguments arguments) {
        return USUAL_MAX_HZ;
    }

    /**
     * Starts on one signal.
     *
     * @throws org.pitchbench.SettingsException if the parameters cannot serve the range or the sample rate
     */
    Analysis start(Setup setup, Rows rows);
}
