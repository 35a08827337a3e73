package org.pitchbench.accuracy.shared.run;

import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.scores.shared.Cell;

/**
 * The unit of work: one recording under one condition. Every variant hears the same samples.
 *
 * @param seed the run's seed, from which each recording draws its own by its name
 */
public record Trial(String corpus, CorpusEntry entry, Settings settings, Condition condition, long seed) {
    /** A longer recording is decoded again for each variant, so that its length cannot exhaust the memory. */
    private static final long MOST_SAMPLES_KEPT = 1 << 22;

    public Cell cell(String variant) {
        return new Cell(variant, corpus, condition.name());
    }

    /** Degrades the entry's audio. */
    public TrackerInput input(Audio clean) {
        Audio audio = clean.sampleCount() > MOST_SAMPLES_KEPT ? clean : Audio.of(clean.samples(), clean.sampleRateHz());
        long ownSeed = 31 * seed + entry.name().hashCode();
        Audio degraded = condition.isClean() || !entry.hasReference()
                ? condition.apply(audio, ownSeed)
                : condition.apply(audio, entry.reference(), ownSeed);
        return new TrackerInput(corpus, entry.name(), degraded, settings.withThreads(1));
    }

    /** Such as {@code speech/rl002 (white:snr=10)}. */
    public String label() {
        return corpus + "/" + entry.name() + (condition.isClean() ? "" : " (" + condition.name() + ")");
    }
}
