package org.pitchbench.speed.internal.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.reports.shared.data.Speed;
import org.pitchbench.speed.internal.benchmarks.AutocorrelationBenchmark;
import org.pitchbench.speed.internal.benchmarks.FftAutocorrelationBenchmark;
import org.pitchbench.speed.internal.benchmarks.Gated;
import org.pitchbench.speed.internal.support.Jvm;
import org.pitchbench.speed.internal.support.Scenario;

class BenchmarksTest {
    private final List<Case> all = Cases.all(List.of("yin", "mpm", "salience", "tarsos-yin", "tarsos-mpm"));

    @Test
    void theFourWaysToCorrelateDoTheSameWork() {
        AutocorrelationBenchmark benchmark = new AutocorrelationBenchmark();
        benchmark.shape = "400x384";
        benchmark.setUp();
        float[] naive = benchmark.naive().clone();
        assertThat(benchmark.vector()).hasSize(384).containsExactly(naive, within(1e-3f));
        assertThat(benchmark.scalar()).containsExactly(naive, within(1e-3f));
        assertThat(benchmark.fft()).containsExactly(naive, within(1e-3f));
    }

    @Test
    void bothFftsDoTheSameWork() {
        FftAutocorrelationBenchmark benchmark = new FftAutocorrelationBenchmark();
        benchmark.points = 512;
        benchmark.setUp();
        float[] expected = benchmark.jTransforms()[15].clone();
        assertThat(benchmark.lanes()[15]).hasSize(256).containsExactly(expected, within(1e-3f));
    }

    @Test
    void onlyBothSidesOfATargetGetMoreForks() {
        List<Label> labels = Cases.matching(all, List.of("Estimators", "Warping")).stream()
                .map(Label::of)
                .toList();
        assertThat(Ratios.withTargets(labels))
                .map(Label::subject)
                .containsExactlyInAnyOrder("yin", "tarsos-yin", "mpm", "tarsos-mpm");
    }

    @Test
    void everyDeclaredTargetIsDrawn() {
        Map<Label, double[][]> times = new LinkedHashMap<>();
        all.forEach(each -> times.put(Label.of(each), new double[][] {{1, 1}}));
        assertThat(times).hasSameSizeAs(all);
        List<Speed.Ratio> ratios = Ratios.of(times);
        assertThat(times.keySet().stream()
                        .map(Label::topic)
                        .distinct()
                        .flatMap(topic -> List.of(topic.ratios()).stream()))
                .isNotEmpty()
                .allMatch(versus -> ratios.stream()
                        .anyMatch(ratio -> ratio.against().equals(versus.against())
                                && Double.compare(ratio.target(), versus.target()) == 0));
    }

    @Test
    void aRatioIsTheRivalsTimeOverTheSubjects() {
        Map<Label, double[][]> times = new LinkedHashMap<>();
        Cases.matching(all, List.of("yin"))
                .forEach(each -> times.put(
                        Label.of(each),
                        each.variant().orElseThrow().equals("yin") ? new double[][] {{2}} : new double[][] {{10}}));
        assertThat(Ratios.of(times)).singleElement().satisfies(ratio -> {
            assertThat(ratio.subject()).isEqualTo("yin");
            assertThat(ratio.timesAsFast()).isCloseTo(5, within(1e-9));
            assertThat(ratio.target()).isEqualTo(7);
        });
    }

    @Test
    void manyIterationsOfOneSlowForkDoNotMakeARatioSure() {
        double[] usual = {2, 2, 2, 2, 2, 2};
        double[] slowSpell = {3.2, 3.2, 3.2, 3.2, 3.2, 3.2};
        double[] rival = {10, 10, 10, 10, 10, 10};
        Map<Label, double[][]> times = new LinkedHashMap<>();
        Cases.matching(all, List.of("yin"))
                .forEach(each -> times.put(
                        Label.of(each),
                        each.variant().orElseThrow().equals("yin")
                                ? new double[][] {usual, slowSpell, slowSpell}
                                : new double[][] {rival, rival, rival}));
        assertThat(Ratios.of(times)).singleElement().satisfies(ratio -> {
            assertThat(ratio.timesAsFast()).isCloseTo(3.655, within(1e-3));
            assertThat(ratio.interval().low()).isCloseTo(1.863, within(1e-3));
            assertThat(ratio.interval().high()).isCloseTo(7.172, within(1e-3));
        });
    }

    @Test
    void everyGatedBenchmarkNamesOneOfItsCases() {
        assertThat(Cases.gated(List.of()))
                .isNotEmpty()
                .allMatch(each -> Case.decode(each.encoded()).equals(each))
                .map(Case::benchmark)
                .isEqualTo(all.stream()
                        .map(Case::benchmark)
                        .distinct()
                        .filter(name -> Label.method(name).isAnnotationPresent(Gated.class))
                        .toList());
    }

    @Test
    void theGateCanCallEachOfItsCases() {
        assertThat(Cases.gated(List.of("yin")))
                .allSatisfy(
                        each -> assertThatCode(() -> new Operation(each).run()).doesNotThrowAnyException());
    }

    @Test
    void aScenarioReachesTheForkWithOnlyTheEndsThatWereGiven() {
        Scenario live = new Scenario(44_100, Settings.DEFAULT.withMinHz(82.5).withHopMs(2.5), 5.0);
        Case each = Cases.matching(all, List.of("Estimators: mpm")).get(0);

        assertThat(Scenario.parse(Scenario.USUAL_TEXT)).isEqualTo(Scenario.USUAL);
        assertThat(Scenario.parse(live.toString())).isEqualTo(live);
        assertThat(each.in(Scenario.USUAL).parameters()).containsOnlyKeys("variant");
        assertThat(Label.of(each.in(live)).size()).isEqualTo("44100 Hz, from 82.5 Hz, hop 2.5 ms, blocks of 5 ms");
        assertThatCode(() -> new Operation(each.in(live)).run()).doesNotThrowAnyException();
    }

    @Test
    void aRangeAboveSpeechIsStillTimedOnVoicedFrames() {
        Scenario high = new Scenario(48_000, Settings.DEFAULT.withRange(500, 3000), null);
        Audio audio = high.audio();

        assertThat(audio.sampleCount()).isEqualTo(6 * 48_000);
        assertThat(Estimator.of("yin").track(audio, high.settings()))
                .filteredOn(row -> row.f0Hz() > 0)
                .hasSizeGreaterThan(100);
    }

    @Test
    void aFilterThatFindsNothingIsRefused() {
        assertThatThrownBy(() -> Cases.matching(all, List.of("yin", "nothing")))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining("'nothing'");
        assertThatThrownBy(() -> Cases.matching(all, List.of("("))).isInstanceOf(SettingsException.class);
    }

    @Test
    void forksTakeTurnsAndABenchmarkThatFailsIsListedOnce(@TempDir Path folder) {
        List<Case> cases = Cases.matching(Cases.all(List.of("nobody")), List.of("nobody", "Warping.*800, 10"));
        List<Label> started = new ArrayList<>();
        JmhRun run = JmhRun.of(cases, Jvm.likeThis(Trackers.of()), new JmhRun.Effort(2, 2, 1), started::add);
        run.writeJson(folder.resolve("jmh.json"));

        assertThat(started).map(Label::subject).containsExactly("nobody", "table", "table");
        assertThat(run.failures()).singleElement().asString().contains("no estimator 'nobody'");
        assertThat(run.speed().timings())
                .singleElement()
                .satisfies(timing -> assertThat(timing.time()).isPositive());
        assertThat(folder.resolve("jmh.json"))
                .content()
                .contains("WarpingBenchmark.table", "gc.alloc.rate.norm", "\"forks\" : 2");
    }
}
