package org.pitchbench.accuracy.shared.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.accuracy.internal.stats.Diff;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.run.Runner;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.RecordingCounts;

/** Changes to a tracker that is 3 cents off the truth, each judged on three shapes of data. */
class PlantedChangesTest {
    private static final int ROWS = 1000;
    private static final IntToDoubleFunction TRUTH = PlantedChangesTest::trueHz;
    private static final IntToDoubleFunction OLD = PlantedChangesTest::oldHz;

    private static double old(int row) {
        return OLD.applyAsDouble(row);
    }

    private static double trueHz(int row) {
        return row % 100 < 70 ? 200 * Math.pow(2, 0.5 * Math.sin(row / 20.0)) : 0;
    }

    private static double oldHz(int row) {
        return moved(trueHz(row), row % 2 == 0 ? 3 : -3);
    }

    private static double moved(double hz, double cents) {
        return hz * Math.pow(2, cents / 1200);
    }

    private static double draw(int row) {
        return new SplittableRandom(row).nextGaussian();
    }

    /** By name and the option that its failure names. */
    private static final Map<String, IntToDoubleFunction> REGRESSIONS = Map.ofEntries(
            Map.entry("silence --margin", row -> 0),
            Map.entry("one frame in 50 dropped --margin", row -> row % 50 == 7 ? 0 : old(row)),
            Map.entry("late onsets --margin", row -> row % 100 < 3 ? 0 : old(row)),
            Map.entry("early offsets --margin", row -> row % 100 > 66 ? 0 : old(row)),
            Map.entry("voicing hangs on --margin", row -> row % 100 >= 70 && row % 100 < 74 ? 200 : old(row)),
            Map.entry("always voiced --set-margin", row -> Math.max(100, old(row))),
            Map.entry("all an octave up --set-margin", row -> 2 * old(row)),
            Map.entry("high notes an octave down --set-margin", row -> old(row) > 270 ? old(row) / 2 : old(row)),
            Map.entry("low notes an octave up --margin", row -> old(row) < 143 ? 2 * old(row) : old(row)),
            Map.entry("rare fifths --margin", row -> row % 80 == 1 ? 1.5 * old(row) : old(row)),
            Map.entry("range cut --set-margin", row -> old(row) < 170 ? 0 : old(row)),
            Map.entry("range clamped --margin", row -> Math.min(250, old(row))),
            Map.entry("last tenth lost --set-margin", row -> row > 900 ? 0 : old(row)),
            Map.entry("wrong sample rate --margin", row -> old(row) * 48 / 44.1),
            Map.entry("a frame late --cents-margin", row -> old(Math.max(0, row - 1))),
            Map.entry("20 cents sharp --cents-margin", row -> moved(old(row), 20)),
            Map.entry("6 cents flat --cents-margin", row -> moved(old(row), -6)),
            Map.entry("jitter of 8 cents --cents-margin", row -> moved(old(row), 8 * draw(row))),
            Map.entry("whole lags --cents-margin", row -> 16000 / Math.rint(16000 / old(row))),
            Map.entry(
                    "semitones --cents-margin",
                    row -> moved(440, 100 * Math.rint(12 * Math.log(old(row) / 440) / Math.log(2)))),
            Map.entry("drift --cents-margin", row -> moved(old(row), row / 50.0)),
            Map.entry("crash --new-failures", row -> {
                throw new TrackerFailure("crashed");
            }));

    private static final Map<String, IntToDoubleFunction> HARMLESS = Map.ofEntries(
            Map.entry("a comment", OLD),
            Map.entry("a refactoring", row -> Math.exp(Math.log(old(row)))),
            Map.entry("single precision", row -> (float) old(row)),
            Map.entry("rounding to 0.01 Hz", row -> Math.rint(100 * old(row)) / 100),
            Map.entry("rounding to 0.1 Hz", row -> Math.rint(10 * old(row)) / 10),
            Map.entry("jitter of a cent", row -> moved(old(row), draw(row))),
            Map.entry(
                    "unseeded jitter of a cent",
                    row -> moved(old(row), ThreadLocalRandom.current().nextGaussian())),
            Map.entry("a cent sharp", row -> moved(old(row), 1)),
            Map.entry("one frame dropped", row -> row == 20 ? 0 : old(row)),
            Map.entry("one more false alarm", row -> row == 70 ? 200 : old(row)),
            Map.entry("an improvement", TRUTH));

    private static Track track(IntToDoubleFunction f0Hz) {
        Track.Builder track = Track.builder(List.of());
        IntStream.range(0, ROWS).forEach(row -> track.add(row / 100.0, f0Hz.applyAsDouble(row)));
        return track.build();
    }

    private static Tracker tracker(Function<TrackerInput, IntToDoubleFunction> f0Hz) {
        return new Tracker("mine", new Backend() {
            @Override
            public Track track(TrackerInput input) {
                return PlantedChangesTest.track(f0Hz.apply(input));
            }

            @Override
            public String description() {
                return "planted";
            }
        });
    }

    private static List<Check> gate(int corpora, int recordings, Tracker old, Tracker now, Limits limits) {
        Audio audio = Audio.of(Tones.rich(4000, ROWS / 100.0, seconds -> 200), 4000);
        List<CorpusEntry> entries = IntStream.range(0, recordings)
                .mapToObj(i ->
                        CorpusEntry.of("r" + i, () -> audio, () -> track(TRUTH)).withSpeaker("s"))
                .toList();
        List<TestSet> testSets = IntStream.range(0, corpora)
                .mapToObj(i -> new TestSet(new Corpus("c" + i, Settings.DEFAULT, entries), Condition.CLEAN))
                .toList();
        Plan plan = Plan.of(List.of(now), testSets).against(List.of(old));
        List<RecordingCounts> counts = new Runner(plan).run((done, all) -> {}).recordings(plan);
        return new PairedGate(plan, limits)
                .checks("mine", new Diff(counts, counts, plan.oldVersions()), (done, all) -> {}).stream()
                        .filter(check -> !check.passed())
                        .sorted(Check.WORST_FIRST)
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "3, 1"})
    void eachIsJudgedRightly(int corpora, int recordings) {
        Tracker old = tracker(input -> OLD);
        REGRESSIONS.forEach((name, change) -> assertThat(
                        gate(corpora, recordings, old, tracker(input -> change), new Limits()))
                .as(name)
                .anyMatch(check -> check.status() == Check.Status.FAILED
                        && check.detail().contains(name.substring(name.indexOf("--")))));
        HARMLESS.forEach(
                (name, change) -> assertThat(gate(corpora, recordings, old, tracker(input -> change), new Limits()))
                        .as(name)
                        .isEmpty());
    }

    @Test
    void aMendedCrashHidesNoLossAndFailsNothing() {
        IntToDoubleFunction crash = REGRESSIONS.get("crash --new-failures");
        Tracker old = tracker(input -> input.recording().equals("r0") ? crash : OLD);

        assertThat(gate(1, 2, old, tracker(input -> OLD), new Limits())).isEmpty();
        assertThat(gate(1, 2, old, tracker(input -> REGRESSIONS.get("late onsets --margin")), new Limits()))
                .isNotEmpty();
        assertThat(gate(1, 2, tracker(input -> OLD), old, new Limits()).get(0).detail())
                .as("a crash leads")
                .startsWith("fails on 1 of the 2 recordings");
    }

    @Test
    void aTradeCanBeAccepted() {
        Limits limits = new Limits();
        limits.centsMargin = 18;
        assertThat(gate(1, 1, tracker(input -> OLD), tracker(input -> row -> moved(old(row), 20)), limits))
                .isEmpty();
    }

    @Test
    void aTrackerOfChanceIsNotFailedForOneBadRun() {
        AtomicInteger calls = new AtomicInteger();
        Tracker erratic = tracker(input -> calls.getAndIncrement() == 0 ? row -> row > 900 ? 0 : old(row) : OLD);

        assertThat(gate(1, 1, tracker(input -> OLD), erratic, new Limits()))
                .isNotEmpty()
                .allMatch(check -> check.status() == Check.Status.INCONCLUSIVE);
    }
}
