package org.pitchbench.experiments.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Stage;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.CorpusEntry;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.picture.Inspection;
import org.pitchbench.reports.shared.picture.StageFigures;
import org.pitchbench.scores.shared.Cents;
import org.pitchbench.scores.shared.Truth;

/** Why {@code acols} flattens the log spectrum: done literally, its autocorrelation is a bell with its top at 0. */
public final class Bell {
    private static final String VOWEL = "tenor-a-C4";

    private Bell() {}

    public static FigureGroup figureGroup() {
        CorpusEntry vowel = BuiltInSuite.corpus(BuiltInSuite.VOWELS).entries().stream()
                .filter(entry -> entry.name().equals(VOWEL))
                .findFirst()
                .orElseThrow();
        Audio audio = vowel.audio();
        Truth truth = new Truth(vowel.reference());
        int[] voiced = IntStream.range(0, truth.frames())
                .filter(frame -> Cents.isPitch(truth.cents(frame)))
                .toArray();
        // A quarter of the way in, the scooped onset is over.
        int frame = voiced[voiced.length / 4];
        double seconds = truth.seconds(frame);
        return new FigureGroup(
                FigureGroup.Section.EXPERIMENTS,
                "The autocorrelation of the log spectrum",
                "One frame of the built-in vowel " + VOWEL + ", at " + Decimals.shortest(seconds) + " s, whose F0 is "
                        + Decimals.fixed(Cents.toHz(truth.cents(frame)), 1) + " Hz. Taken literally, the log spectrum's"
                        + " mean and slope make a bell with its top at lag 0, of which one side is drawn. With the envelope subtracted, the spacing of"
                        + " the harmonics stands out.",
                List.of(),
                List.of(
                        lastStage("Literal", "acols:flatten=off", audio, seconds),
                        lastStage("Flattened", "acols", audio, seconds)));
    }

    private static Figure lastStage(String title, String variant, Audio audio, double seconds) {
        List<Stage> stages = Inspection.of(Estimator.of(variant), audio, Settings.DEFAULT, seconds)
                .stages();
        return StageFigures.of(title + " (" + variant + ")", stages.get(stages.size() - 1));
    }
}
