package org.pitchbench.accuracy.shared.live;

import static org.pitchbench.accuracy.internal.live.LiveText.ms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;
import org.pitchbench.scores.shared.LiveRow.Kind;
import org.pitchbench.scores.shared.NoteEvents;
import org.pitchbench.scores.shared.ScoreText;

/** Says what got worse live. A variant's checks come with causes before their effects. */
public final class LiveGate {
    public static final String GATE = "live";
    /** Rows store figures to this precision. */
    private static final double ROUNDING = 1e-6;
    /** A stall that the old side had too is new only once it is this many times as long. */
    private static final double LONGER_STALL = 2;

    /**
     * What may be lost.
     *
     * @param riseMs of the delay, or of a latency
     * @param stallMs the longest stall that may be new
     * @param meanF1 as a fraction
     * @param testSetF1 as a fraction, if it also comes to {@code frames}
     */
    public record Limits(double riseMs, double stallMs, boolean blockSize, double meanF1, double testSetF1, double frames) {}

    private record Pair(LiveRow old, LiveRow now) {
        double rise(Figure figure) {
            return now.get(figure) - old.get(figure);
        }

        String where() {
            return switch (now.kind()) {
                case OVERALL -> "overall";
                case TEST_SET -> "on " + now.cell().testSet();
                case REGISTER -> "on " + now.cell().corpus();
                case PROBE -> "on a short phrase";
            };
        }

        String change(Figure figure) {
            return "from " + ms(old.get(figure)) + " to " + ms(now.get(figure)) + " " + where();
        }
    }

    private final String variant;
    private final Limits limits;
    private final List<Pair> pairs = new ArrayList<>();
    private final List<LiveRow> unpaired = new ArrayList<>();

    private LiveGate(String variant, List<LiveRow> olds, List<LiveRow> news, Limits limits) {
        this.variant = variant;
        this.limits = limits;
        for (LiveRow now : news) {
            olds.stream()
                    .filter(old -> old.kind() == now.kind() && old.cell().of(variant).equals(now.cell()))
                    .findFirst()
                    .ifPresentOrElse(old -> pairs.add(new Pair(old, now)), () -> unpaired.add(now));
        }
    }

    /** @param oldNames the old side's name for each variant that is judged */
    public static List<Check> checks(List<LiveRow> olds, List<LiveRow> news, Map<String, String> oldNames, Limits limits) {
        List<Check> checks = new ArrayList<>();
        oldNames.forEach((now, old) -> checks.addAll(new LiveGate(now, of(old, olds), of(now, news), limits).checks()));
        boolean asked = news.stream().anyMatch(row -> row.kind() == Kind.OVERALL);
        if (asked && !oldNames.isEmpty() && checks.isEmpty()) {
            checks.add(new Check(GATE, "streaming", Status.INCONCLUSIVE, "No estimator can stream, so nothing was measured live. Leave out --live."));
        }
        return checks;
    }

    private static List<LiveRow> of(String variant, List<LiveRow> rows) {
        return rows.stream().filter(row -> row.cell().variant().equals(variant)).toList();
    }

    private List<Check> checks() {
        boolean asked = Stream.concat(pairs.stream().map(Pair::now), unpaired.stream()).anyMatch(row -> row.kind() == Kind.OVERALL);
        if (unpaired.stream().noneMatch(LiveRow::streams) && pairs.stream().noneMatch(pair -> pair.old.streams() || pair.now.streams())) {
            return List.of();
        }
        List<Check> checks = new ArrayList<>(List.of(check("streaming", failures()), check("block size", blockSize()), check("delay", delay())));
        if (asked) {
            checks.addAll(List.of(check("stalls", stall()), check("latency", latency()), check("F1 under a deadline", f1())));
            unknown().ifPresent(why -> checks.add(new Check(GATE, variant + ": coverage", Status.INCONCLUSIVE, variant + " " + why)));
        }
        return checks;
    }

    private Check check(String what, Optional<String> fault) {
        return new Check(GATE, variant + ": " + what, fault.isEmpty() ? Status.PASSED : Status.FAILED, fault.map(text -> variant + " " + text).orElse(""));
    }

    /** The pair that passes a limit by most. A figure that a side lacks passes none. */
    private Optional<Pair> worst(ToDoubleFunction<Pair> excess) {
        return pairs.stream().filter(pair -> excess.applyAsDouble(pair) > ROUNDING).max(Comparator.comparingDouble(excess));
    }

    private Optional<String> failures() {
        return worst(pair -> pair.old.streams() && !pair.now.streams() ? 1 : 0)
                .map(pair -> "no longer streams " + pair.where() + ".")
                .or(() -> worst(pair -> pair.now.kind() == Kind.OVERALL ? 0 : pair.rise(Figure.FAILED_RECORDINGS))
                        .map(pair -> "now fails live on " + ScoreText.count((long) pair.now.get(Figure.FAILED_RECORDINGS), "recording") + " " + pair.where().replaceFirst("^on", "of") + "."));
    }

    private Optional<String> blockSize() {
        return worst(pair -> !limits.blockSize && pair.old.get(Figure.DIFFERS_AT_BLOCK) == 0 ? pair.now.get(Figure.DIFFERS_AT_BLOCK) : 0)
                .map(pair -> "now depends on the block size: blocks of " + ScoreText.count((long) pair.now.get(Figure.DIFFERS_AT_BLOCK), "sample")
                        + " give other rows. To accept that, add --allow-block-size.");
    }

    private Optional<String> delay() {
        return worst(pair -> pair.now.kind() == Kind.OVERALL ? 0 : pair.rise(Figure.DELAY_MS) - limits.riseMs)
                .map(pair -> "gives its rows later: the measured delay rose " + pair.change(Figure.DELAY_MS)
                        + (pair.now.declaresTooLittle() ? ", though it declares " + ms(pair.now.get(Figure.DECLARED_DELAY_MS)) : "")
                        + riseLimit());
    }

    private String riseLimit() {
        return ". The limit is " + ms(limits.riseMs) + " more (--latency-limit).";
    }

    private Optional<String> stall() {
        return worst(pair -> pair.now.kind() != Kind.OVERALL ? 0 : pair.now.get(Figure.STALL_MS) - Math.max(limits.stallMs, LONGER_STALL * pair.old.get(Figure.STALL_MS)))
                .map(pair -> "has a new stall: one block took " + ms(pair.now.get(Figure.STALL_MS)) + ". The limit is " + ms(limits.stallMs) + " (--stall-limit).");
    }

    /** A rise on all the steps together says more than one in a single register, so it is named first. */
    private Optional<String> latency() {
        return Stream.of(Kind.OVERALL, Kind.REGISTER, Kind.TEST_SET)
                .flatMap(kind -> Stream.of(NoteEvents.Kind.values()).flatMap(event -> latency(kind, event).stream()))
                .findFirst();
    }

    private Optional<String> latency(Kind kind, NoteEvents.Kind event) {
        return worst(pair -> pair.now.kind() == kind ? pair.rise(Figure.of(event)) - limits.riseMs : 0)
                .map(pair -> "follows notes later: the latency of each " + ScoreText.words(event) + " rose " + pair.change(Figure.of(event)) + riseLimit());
    }

    private Optional<String> f1() {
        return pairs.stream().flatMap(pair -> pair.now.f1ByDeadlineMs().keySet().stream()).distinct().flatMap(deadlineMs -> f1(deadlineMs).stream()).findFirst();
    }

    private Optional<String> f1(double deadlineMs) {
        ToDoubleFunction<Pair> fall = pair -> pair.old.f1(deadlineMs) - pair.now.f1(deadlineMs);
        return worst(pair -> pair.now.kind() == Kind.OVERALL ? fall.applyAsDouble(pair) - limits.meanF1 : 0)
                .map(pair -> fell(pair, deadlineMs, limits.meanF1, "--margin"))
                .or(() -> worst(pair -> pair.now.kind() == Kind.TEST_SET && fall.applyAsDouble(pair) * pair.now.get(Figure.VOICED_FRAMES) >= limits.frames ? fall.applyAsDouble(pair) - limits.testSetF1 : 0)
                        .map(pair -> fell(pair, deadlineMs, limits.testSetF1, "--set-margin")));
    }

    private static String fell(Pair pair, double deadlineMs, double limit, String option) {
        return "lost F1 under a deadline of " + ms(deadlineMs) + ": from " + ScoreText.percent(pair.old.f1(deadlineMs)) + "% to "
                + ScoreText.percent(pair.now.f1(deadlineMs)) + "% " + pair.where() + ". The limit is "
                + Decimals.shortest(Decimals.round(100 * limit, 6)) + " points (" + option + ").";
    }

    /** What was not measured alike on both sides has not passed. */
    private Optional<String> unknown() {
        String again = " Give the same --block, --deadlines and data, or accept a baseline with --live.";
        return unpaired.stream().filter(LiveRow::streams).findFirst()
                .map(row -> "has no old live figures " + new Pair(row, row).where() + "." + again)
                .or(() -> worst(pair -> Math.abs(pair.rise(Figure.BLOCK_MS))).map(pair -> "had other blocks on the old side." + again))
                .or(() -> worst(pair -> pair.old.streams() && pair.now.f1ByDeadlineMs().entrySet().stream().anyMatch(f1 -> f1.getValue() > 0 && Double.isNaN(pair.old.f1(f1.getKey()))) ? 1 : 0)
                        .map(pair -> "has no old F1 under one of the deadlines " + pair.where() + "." + again));
    }
}
