package org.pitchbench.reports.shared.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitchbench.engine.Audio;
import org.pitchbench.reports.shared.data.Run.BaselineChange;
import org.pitchbench.reports.shared.picture.Excerpts;
import org.pitchbench.scores.Interval;
import org.pitchbench.scores.Score;
import org.pitchbench.scores.Scores;
import org.pitchbench.scores.Verdict;
import org.pitchbench.scores.shared.Check;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Notice;
import org.pitchbench.scores.shared.RecordingCounts;

/** A made-up run with something in every part. */
public final class SampleRun {
    /** A variant's name that would be markup, a formula or a table's border if it were not kept as text. */
    public static final String AWKWARD = "=1+1|</script><img src=x onerror=alert(1)>";

    public static final Origin ORIGIN = new Origin(
            "2026-01-02T03:04:05Z",
            "0123456789ab",
            "17.0.15",
            "a processor, 2 cores",
            "vector",
            "pitchbench compare -o out",
            Map.of("bootstrap", 7L),
            Map.of("hop", "10 ms"),
            Map.of("mine.py", "0123"));

    private SampleRun() {}

    public static Run whole() {
        Figure figure = new Figure(
                "By pitch",
                Axis.log("F0 (Hz)"),
                Axis.linear("gross error (%)"),
                List.of(
                        new Series(
                                "yin",
                                Series.Style.LINE_AND_POINTS,
                                List.of(100., 200., 400.),
                                List.of(3., Double.NaN, 1.)),
                        new Series(AWKWARD, Series.Style.LINE, List.of(100., 400.), List.of(5., 2.))));
        Table table = new Table("", List.of("variant", "octave (%)"), List.of(List.of("yin", "1.5")));
        Speed speed = new Speed(
                List.of(
                        new Speed.Timing("Autocorrelation", "vector", "100 × 128", 0.3, 0.01, "µs", 0),
                        new Speed.Timing("Autocorrelation", "vector", "400 × 384", 3.3, 0.2, "µs", 0),
                        new Speed.Timing("Autocorrelation", "FFT", "100 × 128", 3.8, Double.NaN, "µs", 0),
                        new Speed.Timing("Autocorrelation", "FFT", "400 × 384", 9.9, 12, "µs", 0),
                        new Speed.Timing("Estimators", "yin", "", 0.5, 0.1, "ms", Double.NaN)),
                List.of(new Speed.Ratio(
                        "Autocorrelation", "vector", "FFT", "400 × 384", 3, new Interval(2.5, 3.5), 2)));
        return Run.of(ORIGIN)
                .withAccuracy(accuracy(2, List.of(detail("take 0", 0.1))))
                .withSpeed(speed)
                .plusChanges(List.of(new BaselineChange("yin", "speech", "clean", Score.F1.key(), 0.85, 0.8, true)))
                .plusChecks(List.of(new Check("accuracy", "yin on speech", Check.Status.FAILED, "F1 fell 5 points")))
                .plusNotices(List.of(Notice.failure(AWKWARD, "timed out")))
                .plusFigureGroups(List.of(new FigureGroup(
                        FigureGroup.Section.ERRORS, "Errors", "Lower is better.", List.of(table), List.of(figure))));
    }

    public static Accuracy accuracy(int recordings, List<RecordingDetail> details) {
        List<RecordingCounts> files = new ArrayList<>();
        for (int i = 0; i < recordings; i++) {
            files.add(counts("warp", "speech", "take " + i, 0.9));
            files.add(counts(AWKWARD, "speech", "take " + i, 0.5));
        }
        return new Accuracy(
                files,
                50,
                rows(Verdict.ALL, Verdict.ALL),
                "Pooled over frames.",
                rows("speech", "clean"),
                List.of(),
                List.of(
                        verdict("yin", "warp", -0.1, Verdict.Outcome.WORSE),
                        verdict("warp", AWKWARD, 0.4, Verdict.Outcome.BETTER)),
                details,
                "pitchbench compare -o out --detail");
    }

    public static RecordingCounts counts(String variant, String corpus, String recording, double f1) {
        Counts counts =
                new Counts(Map.of("frames", 100, "reference_voiced", 50, "estimate_voiced", 50, "hits", 50 * f1));
        return new RecordingCounts(variant, corpus, "clean", recording, "", "digest", false, counts);
    }

    public static Verdict verdict(String variant, String other, double difference, Verdict.Outcome outcome) {
        Interval interval = new Interval(difference - 0.02, difference + 0.01);
        return new Verdict(variant, other, Verdict.ALL, Verdict.ALL, difference, interval, outcome, "");
    }

    private static List<ScoreRow> rows(String corpus, String condition) {
        return List.of(
                new ScoreRow(
                        "warp",
                        corpus,
                        condition,
                        2,
                        scores(0.9),
                        scores(0.89),
                        12,
                        Map.of("f1", new Interval(0.88, 0.92))),
                new ScoreRow(
                        "yin",
                        corpus,
                        condition,
                        2,
                        scores(0.8),
                        scores(0.79),
                        2,
                        Map.of("f1", new Interval(0.75, 0.85))),
                new ScoreRow(AWKWARD, corpus, condition, 2, scores(0.5), scores(0.5), Double.NaN, Map.of()));
    }

    private static Scores scores(double f1) {
        Map<String, Double> scores = new LinkedHashMap<>();
        scores.put(Score.F1.key(), f1);
        scores.put("gross_pitch_error", Double.NaN);
        scores.put("fine_bias_cents", -1.25);
        return new Scores(scores);
    }

    /** A tone of 200 Hz, whose first five frames are an octave off. */
    public static RecordingDetail detail(String name, double seconds) {
        int frames = (int) (100 * seconds);
        FrameError[] errors = new FrameError[frames];
        Arrays.setAll(errors, i -> i < 5 ? FrameError.OCTAVE_UP : FrameError.NONE);
        double[] reference = IntStream.range(0, frames).mapToDouble(i -> 200).toArray();
        return new Excerpts("speech", "clean", name, tone(200, seconds, 8_000), times(frames), reference)
                .add(AWKWARD, i -> i < 5 ? 400 : 200, errors)
                .worst();
    }

    public static double[] times(int frames) {
        return IntStream.range(0, frames).mapToDouble(i -> i / 100.).toArray();
    }

    public static Audio tone(double hz, double seconds, int rateHz) {
        float[] samples = new float[(int) (seconds * rateHz)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * hz * i / rateHz) / 4;
        }
        return Audio.of(samples, rateHz);
    }
}
