package org.pitchbench.accuracy.internal.gate;

import static org.pitchbench.accuracy.internal.live.LiveText.ms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Check.Status;
import org.pitchbench.scores.shared.LiveRow;
import org.pitchbench.scores.shared.LiveRow.Figure;
import org.pitchbench.scores.shared.LiveRow.Kind;
import org.pitchbench.scores.shared.NoteEvents;
import org.pitchbench.scores.shared.ScoreText;

/** Whether a variant got worse live. That is a pure function of both sides' rows. What a side lacks gives no check. */
public final class LiveGate {
    static final String GATE = "live";
    /** Rows store figures to this precision. */
    private static final double ROUNDING = 1e-6;
    /** A stall that the old side had too is new only once it is this many times as long. */
    private static final double LONGER_STALL = 2;

    private static final Limits USUAL = new Limits();

    private record Pair(LiveRow old, LiveRow now) {
        /** An output that never settled, and still does not, is no later. */
        double rise(Figure figure) {
            return now.get(figure) == old.get(figure) ? 0 : now.get(figure) - old.get(figure);
        }

        String change(Figure figure) {
            return rise(figure) == 0
                    ? "stayed at " + ms(now.get(figure))
                    : (rise(figure) > 0 ? "rose" : "fell") + " from " + ms(old.get(figure)) + " to "
                            + ms(now.get(figure));
        }
    }

    private final String variant;
    private final Limits limits;
    private final boolean asked;
    private final List<Pair> pairs = new ArrayList<>();
    private final List<LiveRow> unpaired = new ArrayList<>();

    private LiveGate(String variant, List<LiveRow> olds, List<LiveRow> news, Limits limits) {
        this.variant = variant;
        this.limits = limits;
        this.asked = wasAsked(news);
        for (LiveRow now : news) {
            olds.stream()
                    .filter(old ->
                            old.kind() == now.kind() && old.cell().of(variant).equals(now.cell()))
                    .findFirst()
                    .ifPresentOrElse(old -> pairs.add(new Pair(old, now)), () -> unpaired.add(now));
        }
    }

    /**
     * Holds the new live figures to the old.
     *
     * @param oldNames the old side's name for each variant that is judged
     * @param offline the checks of their offline accuracy, whose failures a live fault may explain
     */
    public static List<Check> checks(
            List<LiveRow> olds, List<LiveRow> news, Map<String, String> oldNames, Limits limits, List<Check> offline) {
        List<Check> checks = new ArrayList<>();
        oldNames.forEach(
                (now, old) -> checks.addAll(new LiveGate(now, of(old, olds), of(now, news), limits).checks(offline)));
        if (wasAsked(news) && !oldNames.isEmpty() && checks.isEmpty()) {
            checks.add(new Check(
                    GATE,
                    "--live",
                    Status.INCONCLUSIVE,
                    "no estimator streamed on both sides, so nothing was compared live"));
        }
        return checks;
    }

    /** Whether these come from a live run, and not from the probe alone. */
    static boolean wasAsked(List<LiveRow> rows) {
        return rows.stream().anyMatch(row -> row.kind() == Kind.OVERALL);
    }

    private static List<LiveRow> of(String variant, List<LiveRow> rows) {
        return rows.stream().filter(row -> row.cell().variant().equals(variant)).toList();
    }

    /** A fault makes others, as a delay makes latency and costs F1. So the first cause takes the weight of the worst. */
    private List<Check> checks(List<Check> offline) {
        List<Check> causes = Stream.of(failures(), blockSize(), delay(), stall(), latency(Kind.OVERALL))
                .flatMap(Optional::stream)
                .toList();
        List<Check> checks = new ArrayList<>(causes);
        Stream.of(latency(Kind.REGISTER), latency(Kind.TEST_SET), f1(Kind.OVERALL), f1(Kind.TEST_SET), coverage())
                .flatMap(Optional::stream)
                .forEach(checks::add);
        causes.stream().filter(check -> !check.passed()).findFirst().ifPresent(cause -> {
            Optional<Check> loss = offline.stream()
                    .filter(check -> check.status() == Status.FAILED
                            && check.name().equals(variant)
                            && check.severity() > cause.severity())
                    .min(Check.WORST_FIRST);
            double worst = Stream.concat(checks.stream(), loss.stream())
                    .mapToDouble(Check::severity)
                    .max()
                    .orElseThrow();
            String detail = cause.detail()
                    + loss.map(check -> ". Offline, " + check.detail()).orElse("");
            checks.set(
                    checks.indexOf(cause),
                    new Check(GATE, variant, Status.FAILED, detail, Math.min(Double.MAX_VALUE, Math.nextUp(worst))));
        });
        return checks;
    }

    /** The check of the pair whose size is largest. A size of NaN was not measured. */
    private Optional<Check> worst(
            ToDoubleFunction<Pair> size, double limit, double usualLimit, Function<Pair, String> detail) {
        return pairs.stream()
                .filter(pair -> !Double.isNaN(size.applyAsDouble(pair)))
                .max(Comparator.comparingDouble(size))
                .map(pair -> {
                    double found = size.applyAsDouble(pair);
                    boolean failed = found > limit + ROUNDING;
                    double severity = !failed ? 0 : Double.isFinite(found) ? found / usualLimit : 1;
                    return new Check(
                            GATE, variant, failed ? Status.FAILED : Status.PASSED, detail.apply(pair), severity);
                });
    }

    private static String where(LiveRow row) {
        return switch (row.kind()) {
            case OVERALL -> "overall";
            case TEST_SET -> "on " + row.cell().testSet();
            case REGISTER -> "on " + row.cell().corpus();
            case PROBE -> "on a short phrase";
        };
    }

    private Optional<Check> failures() {
        return pairs.stream()
                .filter(pair -> pair.old.streams() && pair.now.kind() != Kind.OVERALL)
                .filter(pair -> !pair.now.streams() || pair.rise(Figure.FAILED_RECORDINGS) > limits.newFailures)
                .findFirst()
                .map(pair -> pair.now.streams()
                        ? "now fails live " + where(pair.now) + ", for "
                                + ScoreText.count((long) pair.now.get(Figure.FAILED_RECORDINGS), "recording")
                                + ", where --new-failures allows " + limits.newFailures
                        : "no longer streams " + where(pair.now))
                .map(detail -> new Check(GATE, variant, Status.FAILED, detail, Double.MAX_VALUE));
    }

    private Optional<Check> blockSize() {
        return worst(
                pair -> pair.old.get(Figure.DIFFERS_AT_BLOCK) == 0
                        ? Math.signum(pair.now.get(Figure.DIFFERS_AT_BLOCK))
                        : Double.NaN,
                limits.allowBlockSize ? 1 : 0,
                1,
                pair -> pair.now.get(Figure.DIFFERS_AT_BLOCK) == 0
                        ? "its rows do not depend on the block size"
                        : "its rows now depend on the block size: blocks of "
                                + ScoreText.count((long) pair.now.get(Figure.DIFFERS_AT_BLOCK), "sample")
                                + " give other rows, which only --allow-block-size allows");
    }

    private Optional<Check> delay() {
        return worst(
                pair -> pair.now.kind() == Kind.OVERALL ? Double.NaN : pair.rise(Figure.DELAY_MS),
                limits.latencyMarginMs,
                USUAL.latencyMarginMs,
                pair -> "the measured delay " + pair.change(Figure.DELAY_MS) + " " + where(pair.now)
                        + (pair.now.declaresTooLittle()
                                ? ", though it declares " + ms(pair.now.get(Figure.DECLARED_DELAY_MS))
                                : "")
                        + latencyMargin());
    }

    private String latencyMargin() {
        return ", where --latency-margin allows " + ms(limits.latencyMarginMs) + " more";
    }

    private Optional<Check> stall() {
        return worst(
                pair -> pair.now.get(Figure.STALL_MS) <= LONGER_STALL * pair.old.get(Figure.STALL_MS)
                        ? 0
                        : pair.now.get(Figure.STALL_MS),
                limits.stallLimitMs,
                USUAL.stallLimitMs,
                pair -> pair.rise(Figure.STALL_MS) > 0
                        ? "has a new stall: one block took " + ms(pair.now.get(Figure.STALL_MS))
                                + ", where --stall-limit allows " + ms(limits.stallLimitMs)
                        : "has no new stall");
    }

    private Optional<Check> latency(Kind kind) {
        return Stream.of(NoteEvents.Kind.values())
                .flatMap(event -> worst(
                        pair -> pair.now.kind() == kind ? pair.rise(Figure.of(event)) : Double.NaN,
                        limits.latencyMarginMs,
                        USUAL.latencyMarginMs,
                        pair -> "the latency of each " + ScoreText.words(event) + " " + pair.change(Figure.of(event))
                                + " " + where(pair.now) + latencyMargin())
                        .stream())
                .min(Check.WORST_FIRST);
    }

    private Optional<Check> f1(Kind kind) {
        return pairs.stream()
                .flatMap(pair -> pair.now.f1ByDeadlineMs().keySet().stream())
                .distinct()
                .flatMap(deadlineMs -> f1(kind, deadlineMs).stream())
                .min(Check.WORST_FIRST);
    }

    private Optional<Check> f1(Kind kind, double deadlineMs) {
        boolean mean = kind == Kind.OVERALL;
        double limit = mean ? limits.marginPoints : limits.setMarginPoints;
        return worst(
                pair -> {
                    double fall = pair.old.f1(deadlineMs) - pair.now.f1(deadlineMs);
                    boolean fewFrames = !mean
                            && 100 * fall > limit
                            && fall * pair.now.get(Figure.VOICED_FRAMES) < Limits.LEAST_FRAMES;
                    return pair.now.kind() != kind || fewFrames ? Double.NaN : 100 * fall;
                },
                limit,
                USUAL.marginPoints,
                pair -> (mean ? "mean F1" : "F1 " + where(pair.now)) + " under a deadline of " + ms(deadlineMs) + " "
                        + ScoreText.change(100 * pair.old.f1(deadlineMs), 100 * pair.now.f1(deadlineMs), "points")
                        + ", where "
                        + (mean ? "--margin" : "--set-margin") + " allows " + Decimals.shortest(limit));
    }

    /** What was asked for, and not measured alike on both sides, has not passed. */
    private Optional<Check> coverage() {
        Stream<LiveRow> unlike = pairs.stream()
                .filter(pair -> pair.old.streams())
                .filter(pair -> Math.abs(pair.rise(Figure.BLOCK_MS)) > ROUNDING
                        || pair.now.f1ByDeadlineMs().entrySet().stream()
                                .anyMatch(f1 -> f1.getValue() > 0 && Double.isNaN(pair.old.f1(f1.getKey()))))
                .map(Pair::now);
        return Stream.concat(unpaired.stream(), unlike)
                .filter(row -> asked && row.streams())
                .findFirst()
                .map(row -> new Check(
                        GATE,
                        variant,
                        Status.INCONCLUSIVE,
                        "the old side has no live figures " + where(row)
                                + " with these blocks and deadlines. For a baseline, write them with --live --accept"));
    }
}
