package org.pitchbench.accuracy.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchbench.accuracy.internal.stats.Jackknife;
import org.pitchbench.accuracy.internal.stats.PairedTest;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Results;
import org.pitchbench.reference.Condition;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.Cell;
import org.pitchbench.scores.shared.ScoreText;

/** What two factors cost alone and together, wherever a comparison has clean, each of them, and both. */
public record FactorCosts(Plan plan, Results results) {
    private static final Pattern SCENE_IN_ROOM =
            Pattern.compile("scene:(?:dir=([^,]*),)?(?:sir=[^,]*,)?room=on(?:,(seed=\\d+))?");
    private static final Pattern ROOM = Pattern.compile("room(?::(?:dir=([^,]*))?,?(seed=\\d+)?)?");

    private record Factorial(String first, String second, String both) {}

    public static Optional<FigureGroup> of(Plan plan, Results results, List<ScoreRow> ranking) {
        FactorCosts costs = new FactorCosts(plan, results);
        List<Table> tables = costs.factorials().stream()
                .flatMap(factorial -> costs.table(factorial, ranking).stream())
                .toList();
        return tables.isEmpty()
                ? Optional.empty()
                : Optional.of(new FigureGroup(
                        FigureGroup.Section.ERRORS,
                        "The cost of each factor",
                        "A cost is the points of F1 lost against clean, with its paired 95% interval. The interaction"
                                + " is the cost of both less the two costs alone: above 0, the factors make each other"
                                + " worse.",
                        tables,
                        List.of()));
    }

    private List<Factorial> factorials() {
        List<String> names = plan.testSets().stream()
                .map(TestSet::condition)
                .filter(condition -> !condition.isClean())
                .map(Condition::name)
                .distinct()
                .toList();
        List<Factorial> found = new ArrayList<>();
        for (String both : names) {
            for (String first : names) {
                if (both.startsWith(first + "+") && names.contains(both.substring(first.length() + 1))) {
                    found.add(new Factorial(first, both.substring(first.length() + 1), both));
                }
            }
            Matcher scene = SCENE_IN_ROOM.matcher(both);
            if (scene.matches()) {
                Optional<String> dry = names.stream()
                        .filter(name -> name.equals(both.replace("room=on", "room=off"))
                                || name.equals(both.replaceFirst(",room=on|room=on,|:room=on$", "")))
                        .findFirst();
                Optional<String> room =
                        names.stream().filter(name -> isRoomOf(scene, name)).findFirst();
                if (dry.isPresent() && room.isPresent()) {
                    found.add(new Factorial(dry.get(), room.get(), both));
                }
            }
        }
        return found;
    }

    /** Whether a condition gives each recording the room that a scene puts it in. */
    private static boolean isRoomOf(Matcher scene, String condition) {
        Matcher room = ROOM.matcher(condition);
        return room.matches()
                && Optional.ofNullable(room.group(2)).equals(Optional.ofNullable(scene.group(2)))
                && folder(room).equals(folder(scene).map(folder -> folder.resolve("rooms")));
    }

    private static Optional<Path> folder(Matcher step) {
        return Optional.ofNullable(step.group(1))
                .map(name -> Path.of(name).toAbsolutePath().normalize());
    }

    /** Over the corpora that were scored under all four conditions; empty if there is none. */
    private Optional<Table> table(Factorial factorial, List<ScoreRow> ranking) {
        List<String> conditions =
                List.of(Condition.CLEAN.name(), factorial.first(), factorial.second(), factorial.both());
        List<String> corpora = plan.corpora().stream()
                .map(corpus -> corpus.name())
                .filter(corpus -> conditions.stream()
                        .noneMatch(condition -> results.recordings(
                                        new Cell(plan.variants().get(0), corpus, condition))
                                .isEmpty()))
                .toList();
        PairedTest test = new PairedTest(results::recordings);
        List<List<String>> rows = new ArrayList<>();
        for (ScoreRow row : ranking) {
            Function<String, Jackknife> f1 = condition -> test.f1(corpora.stream()
                    .map(corpus -> new Cell(row.variant(), corpus, condition))
                    .toList());
            Jackknife clean = f1.apply(Condition.CLEAN.name());
            Jackknife first = clean.minus(f1.apply(factorial.first()));
            Jackknife second = clean.minus(f1.apply(factorial.second()));
            Jackknife both = clean.minus(f1.apply(factorial.both()));
            rows.add(List.of(
                    row.variant(),
                    ScoreText.percent(clean.value()),
                    cost(first),
                    cost(second),
                    cost(both),
                    cost(both.minus(first).minus(second))));
        }
        List<String> header = List.of(
                "variant",
                "clean F1 (%)",
                "cost of " + factorial.first(),
                "cost of " + factorial.second(),
                "cost of both",
                "interaction");
        return corpora.isEmpty() ? Optional.empty() : Optional.of(new Table(factorial.both(), header, rows));
    }

    private static String cost(Jackknife cost) {
        Interval interval = cost.interval(-2, 2);
        return ScoreText.withInterval(cost.value(), interval, ScoreText::percent);
    }
}
