package org.pitchbench.training.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pitchbench.reference.Corpus;

/** Groups of speakers, each to be left out of one model. A name means one speaker in every corpus that has it. */
public final class Folds {
    private Folds() {}

    /** Deals each corpus's speakers out in turn, by name. */
    public static List<Set<String>> bySpeaker(List<Corpus> corpora, int count) {
        List<Set<String>> folds = new ArrayList<>();
        while (folds.size() < count) {
            folds.add(new TreeSet<>());
        }
        Set<String> dealt = new HashSet<>();
        for (Corpus corpus : corpora) {
            for (String speaker : speakers(corpus)) {
                if (dealt.add(speaker)) {
                    folds.get((dealt.size() - 1) % count).add(speaker);
                }
            }
        }
        return folds;
    }

    /** One group for each corpus. */
    public static List<Set<String>> byCorpus(List<Corpus> corpora) {
        return corpora.stream().<Set<String>>map(Folds::speakers).toList();
    }

    private static SortedSet<String> speakers(Corpus corpus) {
        SortedSet<String> speakers = new TreeSet<>();
        corpus.entries().forEach(entry -> speakers.add(TrainingSet.speakerOf(entry)));
        return speakers;
    }
}
