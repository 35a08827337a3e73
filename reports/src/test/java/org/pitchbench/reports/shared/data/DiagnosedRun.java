package org.pitchbench.reports.shared.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.RecordingCounts;
import org.pitchbench.scores.shared.VoicingThreshold;

/** A made-up run of two corpora, in which the user's own {@code yin} is an octave up on singing and late on speech. */
public final class DiagnosedRun {
    private DiagnosedRun() {}

    public static Run whole() {
        Accuracy base = SampleRun.accuracy(400, List.of());
        List<RecordingCounts> files = new ArrayList<>(base.recordings());
        files.add(SampleRun.counts("warp", "singing", "song", 1));
        List<ScoreRow> cells = new ArrayList<>(base.cells());
        base.cells()
                .forEach(row -> cells.add(new ScoreRow(
                        row.variant(), "singing", "clean", 1, row.pooled(), row.perFileMean(), Double.NaN, Map.of())));
        return Run.of(SampleRun.ORIGIN)
                .withAccuracy(new Accuracy(
                        files,
                        50,
                        base.ranking(),
                        base.method(),
                        cells,
                        List.of(),
                        base.verdicts(),
                        List.of(song()),
                        "pitchbench"))
                .withDiagnoses(
                        List.of(
                                diagnosis("warp", false, 0, 0),
                                diagnosis("yin", true, 0.18, 0.02),
                                diagnosis(SampleRun.AWKWARD, false, 0.8, 0)),
                        List.of())
                .plusFigureGroups(List.of(
                        new FigureGroup(FigureGroup.Section.ERRORS, "Errors", "", List.of(), List.of(sliced()))));
    }

    private static VariantDiagnosis diagnosis(String variant, boolean own, double octaveUp, double late) {
        return new VariantDiagnosis(
                variant,
                own,
                "",
                List.of(
                        loss(Loss.EVERY, Loss.EVERY, octaveUp / 2, late / 2),
                        loss("speech", Loss.EVERY, 0, late),
                        loss("speech", "clean", 0, late),
                        loss("singing", Loss.EVERY, octaveUp, 0),
                        loss("singing", "clean", octaveUp, 0)),
                own ? new VoicingThreshold(0.5, List.of(0.45, 0.55), "speakers", 0.81, true) : VoicingThreshold.NONE);
    }

    private static Loss loss(String corpus, String condition, double octaveUp, double late) {
        Map<FrameError, Double> parts = new EnumMap<>(FrameError.class);
        FrameError.PARTS.forEach(part -> parts.put(part, 0.0));
        parts.putAll(Map.of(FrameError.MISSED, 0.1, FrameError.OCTAVE_UP, octaveUp, FrameError.NEAR, late));
        return new Loss(corpus, condition, 0.9 - octaveUp - late, parts, Map.of(), late > 0 ? "15 ms late" : "", late);
    }

    /** Two seconds at 200 Hz. The last two frames are not scored. */
    private static RecordingDetail song() {
        double[] times =
                IntStream.range(0, 200).mapToDouble(frame -> frame / 100.0).toArray();
        double[] reference = IntStream.range(0, 200)
                .mapToDouble(frame -> frame < 198 ? 200 : 0)
                .toArray();
        FrameError[] right = new FrameError[200];
        Arrays.setAll(right, frame -> frame < 198 ? FrameError.NONE : FrameError.UNSCORED);
        FrameError[] wrong = right.clone();
        Arrays.fill(wrong, 10, 15, FrameError.OCTAVE_UP);
        return new Excerpts("singing", "clean", "song", SampleRun.tone(200, 2, 8_000), times, reference)
                .add("warp", frame -> 200, right)
                .add("yin", frame -> wrong[frame] == FrameError.OCTAVE_UP ? 400 : 200, wrong)
                .worst();
    }

    /** Level lines over 0 to 20, apart from a leap at the end. */
    private static Figure sliced() {
        List<Double> x = IntStream.rangeClosed(0, 20).asDoubleStream().boxed().toList();
        return new Figure(
                "Sliced",
                Axis.linear("x"),
                Axis.linear("y"),
                List.of(
                        new Series("warp", Series.Style.LINE, x, level(5)),
                        new Series("yin", Series.Style.LINE, x, level(25))),
                List.of(slice("speech", 3, 10), slice("singing", 1, 70)));
    }

    private static Figure.Slice slice(String corpus, double weight, double yin) {
        return new Figure.Slice(
                corpus,
                "clean",
                Collections.nCopies(21, weight),
                Map.of(),
                Map.of("warp", level(5), "yin", level(yin)));
    }

    private static List<Double> level(double value) {
        return IntStream.rangeClosed(0, 20)
                .mapToObj(at -> at < 20 ? value : 100)
                .toList();
    }
}
