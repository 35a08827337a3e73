package org.pitchbench.accuracy.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.accuracy.Comparison;
import org.pitchbench.accuracy.ComparisonResult;
import org.pitchbench.accuracy.assertj.PitchAssertions;
import org.pitchbench.accuracy.internal.gate.LiveGate;
import org.pitchbench.accuracy.shared.options.Limits;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.LiveRow;

class LiveTest {
    /** Its range holds one register of the steps. */
    private static final List<Corpus> PHRASE = List.of(new Corpus(
            "phrase",
            Settings.DEFAULT.withRange(170, 340),
            List.of(CorpusEntry.of(
                    "one", () -> Audio.of(Phrases.samples(9), Phrases.RATE_HZ), () -> Phrases.track(9, 0)))));

    @TempDir
    static Path folder;

    static ComparisonResult result;
    static List<LiveRow> stored;

    @BeforeAll
    static void runEveryFlaw() {
        Trackers all = Trackers.of();
        for (String flaw :
                List.of("sound", "same", "lags", "peeks", "holds", "stalls", "chunks", "throws", "offline")) {
            all = all.and(Estimator.of(new Flawed(flaw)));
        }
        result = Comparison.of(all).on(PHRASE).live().run();
        result.writeReport(folder);
        stored = RunFolder.read(folder).live();
    }

    private static List<String> faults(String flaw) {
        return LiveGate.checks(stored, stored, Map.of(flaw, "sound"), new Limits(), List.of()).stream()
                .filter(check -> check.status() != Check.Status.PASSED)
                .sorted(Check.WORST_FIRST)
                .map(Check::detail)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        lags,    the latency of each
        peeks,   the measured delay rose
        holds,   though it declares 0 ms
        stalls,  has a new stall
        chunks,  blocks of 64 samples give other rows
        throws,  now fails live on phrase
        offline, no longer streams
        """)
    void theGateNamesEachFlawFirst(String flaw, String cause) {
        assertThat(faults(flaw)).first().asString().contains(cause);
    }

    @Test
    void unchangedCodePasses() {
        assertThat(faults("same")).isEmpty();
    }

    @Test
    void aBaselineHoldsTheLiveFigures(@TempDir Path baseline) {
        ComparisonResult sound = named("sound");
        sound.writeBaseline(baseline);

        assertThat(sound.regressions(baseline)).isEmpty();
        assertThat(named("peeks").regressions(baseline)).first().asString().startsWith("mine: the measured delay rose");
    }

    private static ComparisonResult named(String flaw) {
        return Comparison.of(Trackers.of().and(Estimator.of(new Flawed("mine", flaw))))
                .on(PHRASE)
                .live()
                .run();
    }

    @Test
    void theFiguresAreThoseOfTheFlaws() {
        assertThat(result.live("lags").changeMs())
                .isEqualTo(result.live("sound").changeMs() + 60);
        assertThat(result.live("lags").delayMs()).isEqualTo(result.live("sound").delayMs());
        assertThat(result.live("sound").f1(100))
                .isEqualTo(result.scores("sound").get(Score.F1))
                .isGreaterThan(0.9);
        assertThat(result.live("holds").f1(100)).isLessThan(0.1);
        assertThat(List.of("sound", "lags", "peeks", "holds"))
                .filteredOn(flaw -> result.live(flaw).declaresTooLittle())
                .containsExactly("peeks", "holds");
        assertThat(result.failures()).singleElement().asString().contains("throws", "was run live", "out of luck");
    }

    @Test
    void aTrackerThatCannotStreamHasNoLiveScore() throws IOException {
        assertThat(result.live("offline").f1(25)).isNaN();
        assertThat(Files.readAllLines(folder.resolve("live.csv")))
                .anyMatch(line -> line.matches("offline,phrase,clean,+offline only"))
                .first()
                .asString()
                .startsWith(
                        "variant,corpus,condition,f1_25ms,f1_50ms,f1_100ms,delay_ms,declared_delay_ms,onset_ms,change_ms,release_ms,worst_block_share");
    }

    @Test
    void assertionsHoldATrackerToItsBounds() {
        ComparisonResult two = Comparison.of(
                        Trackers.of().and(Estimator.of(new Flawed("sound"))).and(Estimator.of(new Flawed("peeks"))))
                .on(PHRASE)
                .live(2, 60)
                .run();

        PitchAssertions.assertThat(two)
                .hasLiveF1AtLeast("sound", 60, 0.9)
                .hasDelayAtMost("sound", 45)
                .hasLatencyAtMost("sound", 70)
                .ignoresBlockSize("sound");
        assertThatThrownBy(() -> PitchAssertions.assertThat(two).hasDelayAtMost("peeks", 100))
                .hasMessageContaining("declares a delay");
        assertThatThrownBy(() -> PitchAssertions.assertThat(two).hasLatencyAtMost("peeks", 25))
                .hasMessageContaining("latency of peeks");
    }
}
