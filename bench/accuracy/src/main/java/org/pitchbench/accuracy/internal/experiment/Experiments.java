package org.pitchbench.accuracy.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.reference.internal.corpus.Corpus;
import org.pitchbench.reports.internal.data.Exhibit;

/** The experiments on lag and spectrum methods that the main job runs. */
public final class Experiments {
    private static final String LABORATORY_CORPUS = "lab";

    private Experiments() {}

    /** All run on generated signals. The laboratory's runs on a corpus named {@code lab} too, if there is one. */
    public static List<Exhibit> all(List<Corpus> corpora) {
        List<Exhibit> exhibits = new ArrayList<>(Laboratory.onTones());
        corpora.stream()
                .filter(corpus -> corpus.name().equals(LABORATORY_CORPUS))
                .forEach(corpus -> exhibits.addAll(Laboratory.onRecordings(corpus)));
        exhibits.add(Warping.exhibit());
        exhibits.add(Bell.exhibit());
        return exhibits;
    }
}
