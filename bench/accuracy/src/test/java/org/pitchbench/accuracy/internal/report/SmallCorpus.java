package org.pitchbench.accuracy.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.Condition;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;

/** Phrases as a corpus in memory. */
public final class SmallCorpus {
    private SmallCorpus() {}

    public static TestSet testSet(String name, int recordings, int speakers, String condition) {
        List<CorpusEntry> entries = IntStream.range(0, recordings)
                .mapToObj(i -> CorpusEntry.of(
                                "r" + i, () -> Audio.of(Phrases.samples(i), Phrases.RATE_HZ), () -> Phrases.track(i, 0))
                        .withSpeaker("s" + i % speakers))
                .toList();
        return new TestSet(new Corpus(name, Settings.DEFAULT.withRange(80, 500), entries), Condition.parse(condition));
    }
}
