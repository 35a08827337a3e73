package org.pitchbench.speed.internal.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.speed.internal.support.Jvm;

/** Has an {@link AllocationFork} count the bytes that variants allocate for each frame, beyond their output. */
public final class Allocations {
    /** Vectors are objects until the JIT has compiled the loop that uses them, which a rare loop is slow to earn. */
    private static final int MOST_VECTOR_TRIES = 20;

    private static final int SHARED_VECTOR_TRIES = 5;

    private Allocations() {}

    /** Counts every allocation in the source, on any JDK. */
    public static Map<String, Double> exactly(List<String> variants, Jvm jvm) {
        return measure(variants, jvm.quick(), 1, variant -> 0);
    }

    /** One JVM serves all. But what it compiled for one can suit another badly, so a suspect gets a JVM of its own. */
    public static Map<String, Double> onVectors(List<String> variants, Jvm jvm, ToDoubleFunction<String> enough) {
        // -Xbatch compiles at set counts of calls, so the result does not depend on how busy the machine is.
        Jvm fork = jvm.with("-Xbatch");
        Map<String, Double> bytes = measure(variants, fork, SHARED_VECTOR_TRIES, enough);
        for (String variant : variants) {
            if (bytes.getOrDefault(variant, 0.0) > enough.applyAsDouble(variant)) {
                bytes.putAll(measure(List.of(variant), fork, MOST_VECTOR_TRIES, enough));
            }
        }
        return bytes;
    }

    private static Map<String, Double> measure(
            List<String> variants, Jvm fork, int mostTries, ToDoubleFunction<String> enough) {
        List<String> arguments = new ArrayList<>(List.of(Integer.toString(mostTries)));
        variants.forEach(variant -> arguments.addAll(List.of(variant, Double.toString(enough.applyAsDouble(variant)))));
        // A heap under 32 GB has narrow references, so objects are the same size on every machine.
        Call call = fork.with("-Xmx1g").run(AllocationFork.class.getName(), arguments);
        List<String> figures = call.results(AllocationFork.RESULT);
        if (figures.size() < variants.size()) {
            throw new InputException(
                    variants.get(figures.size()),
                    "cannot be measured (" + call.complaint() + ")",
                    "Mend it, then gate again");
        }
        Map<String, Double> bytes = new LinkedHashMap<>();
        variants.forEach(variant -> bytes.put(variant, Double.valueOf(figures.get(bytes.size()))));
        return bytes;
    }
}
