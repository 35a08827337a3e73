package org.pitchbench.speed.shared.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pitchbench.InputException;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.process.Call;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.shared.jvm.Jvm;

/** Holds what each variant allocates for a frame, beyond its output, to the baseline. */
public final class AllocationGate {
    /** The smallest object takes 16 bytes, so this catches one in every fifth frame. */
    private static final double TOLERANCE_BYTES = 3;

    /** Vectors are objects until the JIT has compiled the loop that uses them, which a rare loop is slow to earn. */
    private static final int MOST_VECTOR_TRIES = 20;

    private static final int SHARED_VECTOR_TRIES = 5;

    private static final String GATE = "allocation";

    private final List<String> variants;
    private final Jvm jvm;
    private final Path baseline;

    public AllocationGate(List<String> variants, Jvm jvm, Path baseline) {
        this.variants = List.copyOf(variants);
        this.jvm = jvm;
        this.baseline = baseline;
    }

    /** A variant that the baseline lacks fails, and so does a row of the baseline that was not run. */
    public List<Check> check() {
        return check(variant -> true);
    }

    /** The same for some of the baseline's rows. */
    public List<Check> check(Predicate<String> rows) {
        Map<String, Double> accepted = AllocationBaseline.read(baseline);
        List<Check> checks = new ArrayList<>();
        exactly().forEach((variant, bytes) -> checks.add(judge(variant, KernelInUse.SCALAR, bytes, accepted)));
        if (Jvm.hasVectors()) {
            onVectors(variant -> accepted.getOrDefault(variant, Double.MAX_VALUE) + TOLERANCE_BYTES)
                    .forEach((variant, bytes) -> checks.add(judge(variant, KernelInUse.VECTOR, bytes, accepted)));
        }
        accepted.keySet().stream()
                .filter(variant -> rows.test(variant) && !variants.contains(variant))
                .forEach(variant ->
                        checks.add(new Check(GATE, variant, Status.FAILED, "is in the baseline, but was not run")));
        return checks;
    }

    /** Rewrites the baseline, and gives a line for each row that changed. */
    public List<String> accept() {
        Map<String, Double> before = AllocationBaseline.read(baseline);
        AllocationBaseline.write(baseline, exactly());
        Map<String, Double> after = AllocationBaseline.read(baseline);
        List<String> changes = new ArrayList<>();
        addMissing("- ", before, after, changes);
        addMissing("+ ", after, before, changes);
        return changes;
    }

    private static void addMissing(
            String sign, Map<String, Double> rows, Map<String, Double> from, List<String> lines) {
        rows.forEach((variant, bytes) -> {
            if (!bytes.equals(from.get(variant))) {
                lines.add(sign + variant + " allocates " + Decimals.shortest(bytes) + " bytes a frame");
            }
        });
    }

    private static Check judge(String variant, String kernel, double bytes, Map<String, Double> accepted) {
        Double allowed = accepted.get(variant);
        return new Check(
                GATE,
                variant + ", " + kernel + " kernel",
                allowed != null && bytes <= allowed + TOLERANCE_BYTES ? Status.PASSED : Status.FAILED,
                Decimals.fixed(bytes, 1) + " bytes a frame; the baseline has "
                        + (allowed == null ? "no such row" : Decimals.shortest(allowed)));
    }

    /** The first-tier compiler removes no allocation, so this counts every one in the source, on any JDK. */
    private Map<String, Double> exactly() {
        return measure(
                variants,
                jvm.with("-XX:TieredStopAtLevel=1", "-D" + KernelInUse.PROPERTY + "=" + KernelInUse.SCALAR),
                1,
                variant -> 0);
    }

    /** One JVM serves all. But what it compiled for one can suit another badly, so a suspect gets a JVM of its own. */
    private Map<String, Double> onVectors(ToDoubleFunction<String> enough) {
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
        Map<String, Double> bytes = new LinkedHashMap<>();
        for (int i = 0; i < variants.size(); i++) {
            if (i >= figures.size()) {
                throw new InputException(
                        variants.get(i), "cannot be measured (" + call.complaint() + ")", "Mend it, then gate again");
            }
            bytes.put(variants.get(i), Double.valueOf(figures.get(i)));
        }
        return bytes;
    }
}
