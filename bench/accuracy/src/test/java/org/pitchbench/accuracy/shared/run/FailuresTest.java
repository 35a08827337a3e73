package org.pitchbench.accuracy.shared.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.cache.Cache;
import org.pitchbench.accuracy.internal.report.SmallCorpus;
import org.pitchbench.accuracy.shared.TrackerRegistry;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.accuracy.tracker.Trackers;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.spi.Setup;
import org.pitchbench.engine.spi.frame.FrameMethod;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.scores.shared.Notice;

/** What was not measured, or failed through our own fault, never becomes a score. */
class FailuresTest {
    private static final TestSet PHRASES = SmallCorpus.testSet("phrases", 3, 1, "clean");

    private static final Executor POOL = new ForkJoinPool(1);

    @TempDir
    Path folder;

    /** Gives the true tracks, unless its work throws. */
    private record Fake(Runnable work, DoubleSupplier timer) implements Backend {
        @Override
        public Track track(TrackerInput input) {
            work.run();
            return Phrases.track(Integer.parseInt(input.recording().substring(1)), 0);
        }

        @Override
        public String description() {
            return "fake";
        }

        @Override
        public Optional<String> version() {
            return Optional.of("1");
        }

        @Override
        public DoubleSupplier cpuTimer(Path wav, Settings settings) {
            return timer;
        }
    }

    private static Results score(Cache cache, Tracker... trackers) {
        return new Runner(Plan.of(List.of(trackers), List.of(PHRASES)), cache).run((done, all) -> {});
    }

    private static Tracker ours(String variant) {
        return TrackerRegistry.standard().tracker(variant);
    }

    private List<Path> cacheFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".gz")).toList();
        }
    }

    /** Has a pool's thread work for 5 ms in each call. */
    private static final class Pooled extends FrameMethod {
        @Override
        public String name() {
            return "pooled";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        protected int frameSamples(Setup setup) {
            return 2;
        }

        @Override
        protected Judge newJudge(Setup setup) {
            ThreadMXBean clock = ManagementFactory.getThreadMXBean();
            CompletableFuture.runAsync(
                            () -> {
                                long end = clock.getCurrentThreadCpuTime() + 5_000_000;
                                while (clock.getCurrentThreadCpuTime() < end) {
                                    Thread.onSpinWait();
                                }
                            },
                            POOL)
                    .join();
            return (frame, rows) -> {};
        }
    }

    @Test
    void workThatAPluginHandsToAPoolIsTimed() {
        Path second = WavWriter.writeUnclipped(folder.resolve("a.wav"), Audio.of(new float[8000], 8000));
        Tracker pooled = new TrackerRegistry(Trackers.of().and(Estimator.of(new Pooled())))
                .trackers()
                .get(0);

        assertThat(pooled.backend().cpuTime(second, Settings.DEFAULT).value()).isGreaterThanOrEqualTo(5);
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNoScore() throws IOException {
        Cache cache = Cache.in(folder);
        for (int prefix = 0; prefix < 256; prefix++) {
            Files.createFile(folder.resolve(String.format("%02x", prefix)));
        }
        Results results = score(cache, ours("yin"));

        assertThat(results.recordings(PHRASES.cell("yin")))
                .isEqualTo(score(Cache.NONE, ours("yin")).recordings(PHRASES.cell("yin")));
        assertThat(results.notices())
                .extracting(Notice::kind, Notice::subject)
                .containsExactly(tuple(Notice.Kind.WARNING, "the cache"));
    }

    @Test
    void aFullTemporaryDiskEndsTheRun() {
        Tracker tracker = new Tracker(
                "mine",
                new Fake(
                        () -> {
                            throw new InputException("input.wav", "cannot be written", "Free some space");
                        },
                        () -> 1));

        assertThatThrownBy(() -> score(Cache.NONE, tracker))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("input.wav");
    }

    @Test
    void manyVariantsShareOneFileForEachRecordingAndADamagedOneIsMissing() throws IOException {
        Tracker[] variants = {ours("yin"), ours("yin:frame=40"), ours("acf")};
        Results first = score(Cache.in(folder), variants);
        assertThat(cacheFiles()).hasSize(3);

        byte[] whole = Files.readAllBytes(cacheFiles().get(0));
        Files.write(cacheFiles().get(0), Arrays.copyOf(whole, whole.length - 4));
        Results again = score(Cache.in(folder), variants);

        assertThat(again.cachedTracks()).isEqualTo(6);
        assertThat(again.recordings(PHRASES.cell("acf"))).isEqualTo(first.recordings(PHRASES.cell("acf")));
    }

    @Test
    void aFailedTimingIsTriedAgainAndAGoodOneIsKept() {
        List<Double> found = Stream.of(Double.NaN, 2.0, 5.0)
                .map(time -> {
                    Timings timings = new Timings();
                    timings.measure(
                            List.of(new Tracker("mine", new Fake(() -> {}, () -> time))),
                            PHRASES.corpus(),
                            Cache.in(folder),
                            "here");
                    return timings.cpuTime(PHRASES.cell("mine")).value();
                })
                .toList();

        assertThat(found).containsExactly(Double.NaN, 2.0, 2.0);
    }

    @Test
    void aTimingInTheUsualRangeIsNotKeptForTheEstimatorsOwn() {
        Settings open = Settings.DEFAULT;
        List<Double> found = Stream.of(open.withRange(open.minHz(), open.maxHz()), open)
                .map(settings -> {
                    Timings timings = new Timings();
                    Tracker tracker = new Tracker("mine", new Fake(() -> {}, () -> settings.hasMinHz() ? 2 : 5));
                    timings.measure(
                            List.of(tracker), PHRASES.corpus().withSettings(settings), Cache.in(folder), "here");
                    return timings.cpuTime(PHRASES.cell("mine")).value();
                })
                .toList();

        assertThat(found).containsExactly(2.0, 5.0);
    }

    @Test
    void aCacheIsDroppedWhenATrackerChangesBehindItsVersion() {
        double[] lateSeconds = {0};
        AtomicInteger calls = new AtomicInteger();
        Tracker tracker = new Tracker("mine", new Backend() {
            @Override
            public Track track(TrackerInput input) {
                calls.incrementAndGet();
                return Phrases.track(Integer.parseInt(input.recording().substring(1)), lateSeconds[0]);
            }

            @Override
            public String description() {
                return "it reads a file that nobody knows of";
            }

            @Override
            public Optional<String> version() {
                return Optional.of("1");
            }

            @Override
            public boolean seesNames() {
                return true;
            }
        });
        TestSet eight = SmallCorpus.testSet("phrases", 8, 1, "clean");
        Plan plan = Plan.of(List.of(tracker), List.of(eight));
        Supplier<Results> run = () -> new Runner(plan, Cache.in(folder)).run((done, all) -> {});
        assertThat(run.get().cachedTracks()).isZero();
        assertThat(run.get().cachedTracks()).isEqualTo(8);
        assertThat(calls).hasValue(8 + 3);

        lateSeconds[0] = 0.1;
        Results fresh = new Runner(plan).run((done, all) -> {});

        for (int cached : new int[] {0, 8}) {
            Results again = run.get();
            assertThat(again.cachedTracks()).isEqualTo(cached);
            assertThat(again.recordings(eight.cell("mine"))).isEqualTo(fresh.recordings(eight.cell("mine")));
        }
    }

    @Test
    void aFoldersDigestFollowsItsLinks() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Path models = Files.createDirectory(folder.resolve("models"));
        Files.createSymbolicLink(models.resolve("linked"), elsewhere);
        Files.writeString(elsewhere.resolve("weights"), "one");
        String before = new Digest().content(models).hex();

        Files.writeString(elsewhere.resolve("weights"), "two");

        assertThat(new Digest().content(models).hex()).isNotEqualTo(before);
    }
}
