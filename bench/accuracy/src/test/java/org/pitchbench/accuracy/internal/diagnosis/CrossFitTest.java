package org.pitchbench.accuracy.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.Truth;
import org.pitchbench.scores.shared.VoicingThreshold;

class CrossFitTest {
    /** Ten voiced frames and ten unvoiced ones, all with the right guess, and with these confidences. */
    private static Diagnosis recording(String name, Optional<String> speaker, double whenVoiced, double whenUnvoiced) {
        Track.Builder reference = Track.builder(List.of());
        Track.Builder estimate = Track.builder(List.of());
        for (int row = 0; row < 20; row++) {
            reference.add(row * 0.01, row < 10 ? 100 : 0);
            estimate.add(row * 0.01, 0, row < 10 ? whenVoiced : whenUnvoiced, 100);
        }
        return Diagnosis.of(new Truth(reference.build()), estimate.build(), name, speaker);
    }

    private static VoicingThreshold fit(List<Diagnosis> recordings) {
        Diagnosis all = new Diagnosis();
        recordings.forEach(all::add);
        return CrossFit.of(List.of(all.thresholds()));
    }

    @Test
    void eachSpeakerIsScoredWithTheThresholdOfTheOther() {
        List<Diagnosis> recordings = new ArrayList<>();
        for (int take = 0; take < 4; take++) {
            recordings.add(recording("rl" + take, Optional.of("rl"), 0.91, 0.71));
            recordings.add(recording("sb" + take, Optional.of("sb"), 0.41, 0.21));
        }
        VoicingThreshold threshold = fit(recordings);

        assertThat(threshold.folds()).isEqualTo("speakers");
        assertThat(threshold.byFold()).containsExactlyInAnyOrder(0.325, 0.825);
        assertThat(threshold.best()).isEqualTo(0.325);
        // The low threshold voices all 20 frames of one speaker, and the high one none of the other's.
        assertThat(threshold.heldOutF1()).isCloseTo(2 * 10.0 / (20 + 20), within(1e-12));

        Collections.shuffle(recordings, new Random(1));
        assertThat(fit(recordings)).isEqualTo(threshold);
    }

    @Test
    void oneSpeakerIsSplitByRecordings() {
        VoicingThreshold threshold = fit(IntStream.range(0, 6)
                .mapToObj(take -> recording("take" + take, Optional.of("one"), 0.61, 0.41))
                .toList());

        assertThat(threshold).isEqualTo(new VoicingThreshold(0.525, List.of(0.525, 0.525), "recordings", 1, true));
    }

    @Test
    void oneRecordingHasNoHeldOutScoreAndNoConfidenceNoThreshold() {
        assertThat(fit(List.of(recording("r", Optional.empty(), 0.61, 0.41))).heldOutF1())
                .isNaN();
        assertThat(fit(List.of(recording("r", Optional.empty(), 1, 0))).exists())
                .isFalse();
    }

    @Test
    void withoutGuessesNoThresholdBelowTheVariantsOwnIsRecommended() {
        Track reference = Track.builder(List.of()).add(0, 100).add(0.01, 100).build();
        Track timid = Track.builder(List.of())
                .add(0, 100, 0.91, 0)
                .add(0.01, 0, 0.6, 0)
                .build();
        VoicingThreshold threshold = fit(List.of(Diagnosis.of(new Truth(reference), timid, "r", Optional.empty())));

        assertThat(threshold.guesses()).isFalse();
        assertThat(threshold.best()).isEqualTo(0.9);
    }

    @Test
    void aDiagnosisStaysSmallHoweverMuchItHolds() throws IOException {
        Diagnosis all = new Diagnosis();
        IntStream.range(0, 50).forEach(i -> all.add(recording("r" + i, Optional.of("s" + i), 0.6, 0.4)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(all);
        }

        assertThat(bytes.size()).isLessThan(12_000);
    }
}
