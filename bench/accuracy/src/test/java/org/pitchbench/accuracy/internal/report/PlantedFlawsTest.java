package org.pitchbench.accuracy.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.accuracy.shared.Evaluation;
import org.pitchbench.accuracy.shared.run.Plan;
import org.pitchbench.accuracy.shared.run.Plan.TestSet;
import org.pitchbench.accuracy.shared.tracker.Backend;
import org.pitchbench.accuracy.shared.tracker.Tracker;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reports.internal.text.Headline;
import org.pitchbench.reports.internal.text.LossText;
import org.pitchbench.reports.shared.data.Loss;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.ScoreRow;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.VariantDiagnosis;
import org.pitchbench.scores.shared.FrameError;

/** Trackers that are right but for one known flaw. Each also loses most of a noisy test set, as they all do. */
class PlantedFlawsTest {
    private static final List<TestSet> TEST_SETS =
            List.of(SmallCorpus.testSet("singing", 6, 3, "clean"), SmallCorpus.testSet("noisy", 14, 1, "clean"));
    private static Run usual;

    @BeforeAll
    static void runOnce() {
        usual = run(50, List.of());
    }

    private interface Flaw {
        void add(Track.Builder track, int row, double seconds, double f0Hz);
    }

    private record Planted(Flaw flaw, boolean isOwn) implements Backend {
        @Override
        public Track track(TrackerInput input) {
            Track truth = Phrases.track(Integer.parseInt(input.recording().substring(1)), 0);
            Track.Builder track = Track.builder(List.of());
            for (int row = 0; row < truth.size(); row++) {
                boolean drowned = input.corpus().equals("noisy") && row > 25;
                flaw.add(track, row, truth.timeSeconds(row), drowned ? 0 : truth.f0Hz(row));
            }
            return track.build();
        }

        @Override
        public String description() {
            return "planted";
        }
    }

    private static Tracker own(String name, Flaw flaw) {
        return new Tracker(name, new Planted(flaw, true));
    }

    private static Run run(double toleranceCents, List<String> askedFor) {
        List<Tracker> trackers = List.of(
                new Tracker("sound", new Planted((track, row, seconds, hz) -> track.add(seconds, hz), false)),
                own("subharmonics", (track, row, seconds, hz) -> track.add(seconds, row / 10 == 4 ? hz / 2 : hz)),
                own("timid", (track, row, seconds, hz) -> {
                    boolean sure = row < 60;
                    track.add(seconds, sure ? hz : 0, hz == 0 ? 0.1 : sure ? 0.95 : 0.6, sure ? 0 : hz);
                }),
                own("late", (track, row, seconds, hz) -> track.add(seconds + 0.015, hz)),
                own("sharp", (track, row, seconds, hz) -> track.add(seconds, hz * Math.pow(2, 60 / 1200.0))),
                own("everything", (track, row, seconds, hz) -> {
                    double[] ratios = {0, 1, 2, 0.25, 1 / 3.0, 1.5, 1.02, 1.1, 1.3};
                    track.add(seconds, hz == 0 ? 100 * (row % 2) : hz * ratios[row % ratios.length]);
                }));
        return new Evaluation(new Plan(trackers, TEST_SETS, 1, toleranceCents, 1), List.of())
                .showing(askedFor, List.of())
                .run((done, all) -> {})
                .run();
    }

    private static VariantDiagnosis diagnosis(Run run, String variant) {
        return run.diagnoses().stream()
                .filter(one -> one.variant().equals(variant))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            subharmonics # OCTAVE_DOWN # is octave down, # points that it loses
            timid # MISSED # is missed voicing, # Its voicing threshold is too strict
            late # MISSED # is timing (15 ms late), # points that it loses
            sharp # NEAR # is near misses, # it is 60 cents sharp
            """)
    void eachFlawIsNamedAsTheMainLossAndHasAnExample(String variant, FrameError part, String name, String note) {
        assertThat(LossText.mainLoss(diagnosis(usual, variant), usual.diagnoses()))
                .contains("The main loss of " + variant + " against sound " + name, note);
        assertThat(usual.examples().stream()
                        .filter(example -> errors(example, variant).contains(part)
                                && !errors(example, "sound").contains(part))
                        .map(RecordingDetail::corpus))
                .contains("singing");
    }

    private static List<FrameError> errors(RecordingDetail detail, String variant) {
        return detail.contours().stream()
                .filter(contour -> contour.variant().equals(variant))
                .findFirst()
                .orElseThrow()
                .errors();
    }

    @Test
    void theHeadlineIsAboutTheUsersOwnThoughTheWorstRecordingsAreAllNoisy() {
        assertThat(usual.accuracy().details())
                .extracting(RecordingDetail::corpus)
                .containsOnly("noisy");
        assertThat(Headline.all(usual).get(0)).matches("(subharmonics|timid|late) ranks 2 of 6, .*sound.*");
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 50, 300})
    void thePartsAddUpToTheLostF1AtAnyTolerance(double cents) {
        Run run = cents == 50 ? usual : run(cents, List.of());
        List<ScoreRow> rows = new ArrayList<>(run.accuracy().ranking());
        rows.addAll(run.accuracy().cells());
        for (ScoreRow row : rows) {
            VariantDiagnosis one = diagnosis(run, row.variant());
            Loss loss = one.loss(row.corpus(), row.condition()).orElse(one.overall());
            assertThat(FrameError.PARTS.stream().mapToDouble(loss::part).sum())
                    .isCloseTo(1 - row.pooled().f1(), within(1e-12));
            assertThat(loss.parts().values()).allMatch(part -> part >= 0);
        }
        assertThat(diagnosis(run, "sharp").overall().part(FrameError.NEAR) > 0).isEqualTo(cents < 60);
        assertThat(errors(run.accuracy().details().get(0), "sharp").contains(FrameError.NEAR))
                .isEqualTo(cents < 60);
    }

    @Test
    void eachKindOfErrorGoesToItsOwnPart() {
        // Rows 15 to 85 are voiced: 8 of each ratio, but 7 of the sixth. 14 of the other 29 are falsely voiced.
        Loss loss = diagnosis(usual, "everything").loss("singing", "clean").orElseThrow();
        double voicedInEach = 71 + (71 - 8 + 14);

        assertThat(FrameError.PARTS.stream().map(part -> Math.round(voicedInEach * loss.part(part))))
                .containsExactly(8L, 14L, 2 * 8L, 2 * 8L, 2 * 15L, 2 * 8L, 2 * 8L);
    }

    @Test
    void theThresholdFigureMeetsTheRankingAtAVariantsOwnThreshold() {
        Series timid = usual.figureGroups().stream()
                .flatMap(group -> group.figures().stream())
                .filter(figure -> figure.title().equals("F1 by threshold"))
                .flatMap(figure -> figure.series().stream())
                .findFirst()
                .orElseThrow();

        assertThat(timid.y().get(timid.x().indexOf(0.9)))
                .isCloseTo(100 * diagnosis(usual, "timid").overall().f1(), within(0.01));
        assertThat(diagnosis(usual, "timid").threshold().heldOutF1())
                .isCloseTo(diagnosis(usual, "sound").overall().f1(), within(1e-12));
    }

    @Test
    void aRecordingThatIsAskedForDisplacesNoneOfTheWorst() {
        List<RecordingDetail> shown = run(50, List.of("singing/r1")).accuracy().details();

        assertThat(shown.get(0).corpus()).isEqualTo("singing");
        assertThat(shown.subList(1, shown.size()))
                .hasSize(Details.WORST_RECORDINGS)
                .isEqualTo(usual.accuracy().details());
    }
}
