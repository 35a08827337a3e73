package org.pitchbench.accuracy.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchbench.accuracy.internal.diagnosis.Diagnosis;
import org.pitchbench.accuracy.internal.diagnosis.FrameErrors;
import org.pitchbench.engine.Track;
import org.pitchbench.scores.shared.Counts;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Truth;
import org.pitchbench.scores.shared.VoicingThreshold;

/** Eight notes, each on rows 20 to 69 of a hundred, that rise by half octaves from 75 Hz. */
class LossNotesTest {
    private static double hz(int row, int from, int to) {
        int note = row / 100;
        return row % 100 >= from && row % 100 < to ? 75 * Math.pow(2, note / 2.0) : 0;
    }

    private static Track track(IntToDoubleFunction f0Hz) {
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < 800; row++) {
            track.add(row * 0.01, f0Hz.applyAsDouble(row));
        }
        return track.build();
    }

    private static Map<FrameError, String> notes(IntToDoubleFunction f0Hz) {
        Truth truth = new Truth(track(row -> hz(row, 20, 70)));
        Counts counts = truth.count(track(f0Hz));
        Map<FrameError, Double> parts = new EnumMap<>(FrameError.class);
        FrameError.PARTS.forEach(part -> parts.put(part, FrameErrors.cost(part, counts)));
        Diagnosis diagnosis = Diagnosis.of(truth, track(f0Hz), "scale", Optional.empty());
        return new LossNotes(counts.scores().f1(), parts, List.of(counts), diagnosis, VoicingThreshold.NONE).all();
    }

    @ParameterizedTest
    @CsvSource({
        "20, 78, FALSE_ALARM, hangs on after a note has ended, 80",
        "15, 70, FALSE_ALARM, starts before a note has begun, 50",
        "26, 70, MISSED, starts after a note has begun, 60",
        "20, 66, MISSED, stops before a note has ended, 40"
    })
    void wrongVoicingAtOneEdgeIsNamedAsSuch(int from, int to, FrameError part, String words, int ms) {
        assertThat(notes(row -> hz(row, from, to)).get(part))
                .contains("In 100.0% of these frames its voicing " + words + ", by " + ms + " ms")
                .doesNotContain("threshold");
    }

    @Test
    void noThresholdIsAdvisedThatWasNotTried() {
        assertThat(notes(row -> hz(row, 10, 80)).get(FrameError.FALSE_ALARM))
                .isEqualTo("It voices 40.0% of the unvoiced frames.");
    }

    @Test
    void octaveErrorsAreGivenTheirRegisterIfThereAreEnough() {
        Map<FrameError, String> notes = notes(row -> hz(row, 20, 70) * (row < 100 ? 2 : row >= 600 ? 0.5 : 1));

        assertThat(notes.get(FrameError.OCTAVE_UP)).contains("100.0% lie where the reference is 70 to 100 Hz", "12.5%");
        assertThat(notes.get(FrameError.OCTAVE_DOWN)).contains("is over 560 Hz, which holds 25.0%");
        assertThat(notes(row -> hz(row, 20, 70) * (row % 5 == 0 ? 2 : 1)).get(FrameError.OCTAVE_UP))
                .contains("no one register");
        assertThat(notes(row -> hz(row, 20, 70) * (row < 30 ? 2 : 1))).isEmpty();
    }
}
