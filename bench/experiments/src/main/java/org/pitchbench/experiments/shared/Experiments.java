package org.pitchbench.experiments.shared;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.experiments.internal.Bell;
import org.pitchbench.experiments.internal.FourierTExperiments;
import org.pitchbench.experiments.internal.Laboratory;
import org.pitchbench.experiments.internal.Warping;
import org.pitchbench.experiments.internal.WarpingBySlope;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reports.shared.data.FigureGroup;

/** The experiments that the main job runs. */
public final class Experiments {
    private static final String LABORATORY_CORPUS = "lab";
    private static final String LIVELY_CORPUS = "emotional";

    private Experiments() {}

    /** All run on generated signals. Two also run on a corpus named {@code lab} or {@code emotional}, if there is one. */
    public static List<FigureGroup> all(List<Corpus> corpora) {
        List<FigureGroup> figureGroups = new ArrayList<>(Laboratory.onTones());
        corpora.stream()
                .filter(corpus -> corpus.name().equals(LABORATORY_CORPUS))
                .forEach(corpus -> figureGroups.addAll(Laboratory.onRecordings(corpus)));
        figureGroups.add(Warping.figureGroup());
        corpora.stream()
                .filter(corpus -> corpus.name().equals(LIVELY_CORPUS))
                .forEach(corpus -> figureGroups.add(WarpingBySlope.figureGroup(corpus)));
        figureGroups.add(Bell.figureGroup());
        figureGroups.addAll(FourierTExperiments.figureGroups());
        return figureGroups;
    }
}
