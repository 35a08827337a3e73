package org.pitchbench.accuracy.shared.run;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.internal.cache.Cache;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.Timing;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.shared.Cell;

/**
 * Each variant's processor time on each corpus. It is measured apart from scoring, one variant at a time, on one WAV
 * file joined from the corpus's recordings: so the JIT is warm, and a program's start-up can be taken off.
 */
public final class Timings {
    private static final int SAMPLE_SECONDS = 12;
    private static final int MOST_SECONDS_OF_ONE = 3;

    /** Steps of this share of the corpus, the golden ratio's, spread the picks evenly however few are needed. */
    private static final double STRIDE = 0.618_034;

    private final Map<List<String>, Timing> msPerSecond = new HashMap<>();
    private int cached;

    /** Times each variant on each corpus where it gave any track. */
    public void measure(Plan plan, Results results, Cache cache, String machine) {
        for (Plan.TestSet testSet : plan.clearest()) {
            measure(
                    plan.trackers().stream()
                            .filter(tracker -> results.recordings(testSet.cell(tracker.name())).stream()
                                    .anyMatch(row -> !row.failed()))
                            .toList(),
                    testSet.corpus(),
                    cache,
                    machine);
        }
    }

    /** Times some variants on a corpus. A figure is kept for the machine that it was measured on. */
    public void measure(List<Tracker> trackers, Corpus corpus, Cache cache, String machine) {
        Optional<Audio> sample = trackers.isEmpty() ? Optional.empty() : sample(corpus);
        if (sample.isEmpty()) {
            return;
        }
        String content = new Digest().audio(sample.get()).hex();
        try (TempFolder scratch = new TempFolder()) {
            Path wav = WavWriter.writeUnclipped(scratch.file("timing.wav"), sample.get());
            Cache.Bundle bundle = cache.open(
                    "timings with intervals " + content + " " + Cache.describe(corpus.settings()) + " " + machine);
            for (Tracker tracker : trackers) {
                Optional<String> version =
                        cache.keepsAnything() ? tracker.backend().version() : Optional.empty();
                Optional<Timing> kept = version.flatMap(bundle::get)
                        .map(numbers -> new Timing(numbers[0], new Interval(numbers[1], numbers[2])));
                Timing time = kept.orElseGet(() -> time(tracker, wav, corpus));
                // A timing that failed is tried again in the next run.
                if (!Double.isNaN(time.value())) {
                    version.ifPresent(key -> bundle.put(
                            key,
                            time.value(),
                            time.interval().low(),
                            time.interval().high()));
                    cached += kept.isPresent() ? 1 : 0;
                    msPerSecond.put(List.of(tracker.name(), corpus.name()), time);
                }
            }
            bundle.save();
        }
    }

    private static Timing time(Tracker tracker, Path wav, Corpus corpus) {
        try {
            return tracker.backend().cpuTime(wav, corpus.settings());
        } catch (TrackerFailure e) {
            return Timing.UNKNOWN;
        }
    }

    /** The middles of recordings from all over the corpus, at the first one's rate, repeated if they are too few. */
    public static Optional<Audio> sample(Corpus corpus) {
        List<CorpusEntry> entries = corpus.entries();
        FloatBuffer joined = FloatBuffer.allocate(0);
        int rateHz = 0;
        for (int pick = 0; pick < 4 * entries.size() && (rateHz == 0 || joined.hasRemaining()); pick++) {
            try {
                Audio audio =
                        entries.get((int) (pick * STRIDE % 1 * entries.size())).audio();
                if (rateHz == 0) {
                    rateHz = audio.sampleRateHz();
                    joined = FloatBuffer.allocate(SAMPLE_SECONDS * rateHz);
                }
                if (audio.sampleRateHz() == rateHz) {
                    appendMiddle(audio, joined);
                }
            } catch (InputException e) {
                // Scoring has listed it.
            }
        }
        int filled = joined.position();
        for (int i = filled; filled > 0 && i < joined.capacity(); i++) {
            joined.put(joined.get(i - filled));
        }
        return filled == 0 ? Optional.empty() : Optional.of(Audio.of(joined.array(), rateHz));
    }

    private static void appendMiddle(Audio audio, FloatBuffer joined) {
        long length = Math.min(joined.remaining(), (long) MOST_SECONDS_OF_ONE * audio.sampleRateHz());
        long first = Math.max(0, (audio.sampleCount() - length) / 2);
        long[] at = {0};
        audio.replay((samples, offset, count) -> {
            long from = Math.max(at[0], first);
            long to = Math.min(at[0] + count, first + length);
            if (from < to) {
                joined.put(samples, offset + (int) (from - at[0]), (int) (to - from));
            }
            at[0] += count;
        });
    }

    public Timing cpuTime(Cell cell) {
        return msPerSecond.getOrDefault(List.of(cell.variant(), cell.corpus()), Timing.UNKNOWN);
    }

    /** How the figures came about; empty if there are none. */
    public String method() {
        if (msPerSecond.isEmpty()) {
            return "";
        }
        return " Processor time is that of " + SAMPLE_SECONDS
                + " s of each corpus, clean, with decoding and without start-up."
                + (cached == 0
                        ? ""
                        : " " + cached + " of those " + msPerSecond.size()
                                + " timings were kept from an earlier run of the same code on this processor.");
    }
}
