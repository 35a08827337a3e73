package org.pitchbench.speed.internal.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.pitchbench.SettingsException;
import org.pitchbench.speed.internal.benchmarks.Gated;

/** Finds the benchmarks on the class path. */
public final class Cases {
    private Cases() {}

    /** Every benchmark at every size, and these variants as whole estimators. */
    public static List<Case> all(List<String> variants) {
        List<Case> cases = new ArrayList<>();
        for (BenchmarkListEntry entry : BenchmarkList.defaultList().getAll(Jmh.silence(), List.of())) {
            List<Case> grid = List.of(new Case(entry.getUsername(), Map.of()));
            for (Map.Entry<String, String[]> parameter :
                    entry.getParams().orElse(Map.of()).entrySet()) {
                String name = parameter.getKey();
                if (name.equals(Case.SCENARIO)) {
                    continue;
                }
                List<String> values = name.equals(Case.VARIANT) ? variants : List.of(parameter.getValue());
                grid = grid.stream()
                        .flatMap(partial -> values.stream().map(value -> partial.with(name, value)))
                        .toList();
            }
            cases.addAll(grid);
        }
        return cases;
    }

    /** The benchmarks marked {@link Gated}, and these variants as whole estimators. */
    public static List<Case> gated(List<String> variants) {
        return all(variants).stream()
                .filter(each -> {
                    Gated gated = Label.method(each.benchmark()).getAnnotation(Gated.class);
                    return each.variant().isPresent()
                            || (gated != null && each.equals(Case.of(each.benchmark(), List.of(gated.value()))));
                })
                .toList();
    }

    /** Those whose label, or whose name in the code, matches a filter; all of them if there is none. */
    public static List<Case> matching(List<Case> cases, List<String> filters) {
        List<Case> kept = new ArrayList<>();
        for (String filter : filters) {
            Pattern pattern = compile(filter);
            List<Case> matches = cases.stream()
                    .filter(each -> Stream.of(Label.of(each).toString(), shortName(each))
                            .anyMatch(pattern.asPredicate()))
                    .toList();
            if (matches.isEmpty()) {
                throw new SettingsException("no benchmark matches '" + filter + "'", "See 'pitchbench speed --list'");
            }
            kept.addAll(matches);
        }
        return filters.isEmpty() ? cases : cases.stream().filter(kept::contains).toList();
    }

    private static String shortName(Case each) {
        return each.encoded().substring(Gated.class.getPackageName().length() + 1);
    }

    private static Pattern compile(String filter) {
        try {
            return Pattern.compile(filter, Pattern.CASE_INSENSITIVE);
        } catch (IllegalArgumentException e) {
            throw new SettingsException(
                    "'" + filter + "' is not a regular expression", "Put a backslash before a bracket or a star");
        }
    }
}
