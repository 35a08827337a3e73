package org.pitchbench.speed.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.shared.KernelInUse;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.speed.internal.gate.AllocationBaseline;
import org.pitchbench.speed.internal.gate.Allocations;
import org.pitchbench.speed.internal.support.Jvm;

/** Holds what each variant allocates for a frame, beyond its output, to a baseline or to its old code. */
public record AllocationGate(List<String> variants, Trackers plugins, Path baseline) {
    /** The smallest object takes 16 bytes, so this catches one in every fifth frame. */
    public static final double USUAL_MORE_BYTES = 3;

    /** Where old code already allocates much, buffers that grow in steps move the figure by about this share. */
    private static final double UNCLEAR_SHARE = 0.01;

    private static final String GATE = "allocation";

    /** Needs no baseline. A variant that a side cannot run could not be told. */
    public static Check against(String variant, String oldVariant, Trackers old, Trackers now, double moreBytes) {
        try {
            double before = bytes(oldVariant, old);
            double after = bytes(variant, now);
            return new Check(
                    GATE,
                    variant,
                    after <= (1 + UNCLEAR_SHARE) * before + moreBytes ? Status.PASSED : Status.FAILED,
                    "allocates " + Decimals.fixed(after, 1) + " bytes a frame, and did " + Decimals.fixed(before, 1)
                            + ", where --bytes-margin allows " + Decimals.shortest(moreBytes) + " more");
        } catch (InputException e) {
            return new Check(GATE, variant, Status.INCONCLUSIVE, String.valueOf(e.getMessage()));
        }
    }

    private static double bytes(String variant, Trackers plugins) {
        return Allocations.exactly(List.of(variant), Jvm.likeThis(plugins)).getOrDefault(variant, Double.NaN);
    }

    /** A variant that the baseline lacks fails, and so does a row of the baseline that was not run, among these rows. */
    public List<Check> check(Predicate<String> rows) {
        Map<String, Double> accepted = AllocationBaseline.read(baseline);
        Jvm jvm = Jvm.likeThis(plugins);
        List<Check> checks = new ArrayList<>();
        Allocations.exactly(variants, jvm)
                .forEach((variant, bytes) -> checks.add(judge(variant, KernelInUse.SCALAR, bytes, accepted)));
        if (Jvm.hasVectors()) {
            Allocations.onVectors(
                            variants,
                            jvm,
                            variant -> accepted.getOrDefault(variant, Double.MAX_VALUE) + USUAL_MORE_BYTES)
                    .forEach((variant, bytes) -> checks.add(judge(variant, KernelInUse.VECTOR, bytes, accepted)));
        }
        accepted.keySet().stream()
                .filter(variant -> rows.test(variant) && !variants.contains(variant))
                .forEach(variant ->
                        checks.add(new Check(GATE, variant, Status.FAILED, "is in the baseline, but was not run")));
        return checks;
    }

    private static Check judge(String variant, String kernel, double bytes, Map<String, Double> accepted) {
        Double allowed = accepted.get(variant);
        return new Check(
                GATE,
                variant + ", " + kernel + " kernel",
                allowed != null && bytes <= allowed + USUAL_MORE_BYTES ? Status.PASSED : Status.FAILED,
                Decimals.fixed(bytes, 1) + " bytes a frame; the baseline has "
                        + (allowed == null ? "no such row" : Decimals.shortest(allowed)));
    }

    /** Rewrites the baseline, and gives a line for each row that changed. */
    public List<String> accept() {
        Map<String, Double> before = AllocationBaseline.read(baseline);
        AllocationBaseline.write(baseline, Allocations.exactly(variants, Jvm.likeThis(plugins)));
        Map<String, Double> after = AllocationBaseline.read(baseline);
        return Stream.concat(missing("- ", before, after), missing("+ ", after, before))
                .toList();
    }

    private static Stream<String> missing(String sign, Map<String, Double> rows, Map<String, Double> from) {
        return rows.entrySet().stream()
                .filter(row -> !row.getValue().equals(from.get(row.getKey())))
                .map(row -> sign + row.getKey() + " allocates " + Decimals.shortest(row.getValue()) + " bytes a frame");
    }
}
