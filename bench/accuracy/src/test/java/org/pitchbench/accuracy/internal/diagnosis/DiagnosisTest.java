package org.pitchbench.accuracy.internal.diagnosis;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.scores.shared.FrameError;
import org.pitchbench.scores.shared.Interpolator;
import org.pitchbench.scores.shared.Truth;

class DiagnosisTest {
    private static Track track(int rows, IntToDoubleFunction f0Hz) {
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < rows; row++) {
            track.add(row * 0.01, f0Hz.applyAsDouble(row));
        }
        return track.build();
    }

    private static Diagnosis diagnosis(Truth truth, Track estimate) {
        return Diagnosis.of(truth, estimate, "take", Optional.empty());
    }

    private static OffsetSweep sweep(int... lateMs) {
        OffsetSweep sweep = new OffsetSweep();
        for (int i = 0; i < lateMs.length; i++) {
            sweep.add(OffsetSweep.of(
                    new Truth(Phrases.track(i, 0)), Interpolator.of(Phrases.track(i, lateMs[i] / 1000.0))));
        }
        return sweep;
    }

    @ParameterizedTest
    @ValueSource(ints = {-32, -10, 5, 10, 23})
    void findsAShiftToTheMillisecond(int lateMs) {
        assertThat(sweep(lateMs, lateMs).consistentOffset()).hasValueSatisfying(offset -> {
            assertThat(offset.lateMs()).isEqualTo(lateMs);
            assertThat(offset.correctedF1()).isEqualTo(1);
        });
    }

    @Test
    void keepsQuietAboutSmallOrInconsistentShiftsAndSteadyTones() {
        Track steady = track(100, row -> 200);

        assertThat(sweep(0, 0).consistentOffset()).isEmpty();
        assertThat(sweep(2, 2).consistentOffset()).isEmpty();
        assertThat(sweep(20, 20, 20, -20, -20).consistentOffset()).isEmpty();
        assertThat(OffsetSweep.of(new Truth(steady), Interpolator.of(steady)).consistentOffset())
                .isEmpty();
    }

    @Test
    void aTrackThatIsAlwaysSharpIsNotTakenToBeOutOfTime() {
        Track reference = Phrases.track(1, 0);
        Track sharp = track(reference.size(), row -> reference.f0Hz(row) * Math.pow(2, 60 / 1200.0));
        OffsetSweep sweep = OffsetSweep.of(new Truth(reference), Interpolator.of(sharp));

        assertThat(sweep.gain(sweep.bestLateMs())).isGreaterThan(0.2);
        assertThat(sweep.consistentOffset()).isEmpty();
    }

    @Test
    void putsErrorsInTheBinOfTheReferencesPitchUnlessItHasFewFrames() {
        Diagnosis diagnosis = diagnosis(
                new Truth(track(83, row -> row < 40 ? 100 : row < 80 ? 300 : 900)),
                track(83, row -> row < 40 ? 100 : row < 60 ? 600 : 0));

        assertThat(Breakdown.PITCH.binNames().get(2)).isEqualTo("100–140");
        assertThat(diagnosis.shares(Breakdown.PITCH, FrameError::isWrong))
                .containsExactly(NaN, NaN, 0, NaN, NaN, 1, NaN, NaN, NaN);
        assertThat(diagnosis.shares(Breakdown.PITCH, FrameError.OCTAVE_UP::equals)[5])
                .isEqualTo(0.5);
    }

    @Test
    void binsBySlopeAndByDistanceFromAChangeOfVoicing() {
        Truth falling = new Truth(track(6, row -> row < 3 ? 0 : 400 * Math.pow(2, -5 * row * 0.01)));

        assertThat(Breakdown.SLOPE.binNames().get(4)).isEqualTo("3.5–6.5");
        assertThat(Breakdown.SLOPE.bins(falling)).containsExactly(-1, -1, -1, 4, 4, 4);
        assertThat(Breakdown.BOUNDARY_DISTANCE.bins(falling)).containsExactly(2, 1, 0, 0, 1, 2);
    }

    @Test
    void theThresholdSweepVoicesGuessesThatAreConfidentEnough() {
        Track estimate = Track.builder(List.of())
                .add(0, 100, 0.9, 0)
                .add(0.01, 0, 0.6, 100)
                .add(0.02, 0, 0.3, 100)
                .build();

        ThresholdSweep sweep = diagnosis(new Truth(track(3, row -> row < 2 ? 100 : 0)), estimate)
                .thresholds();

        assertThat(ThresholdSweep.thresholds()[20]).isEqualTo(0.5);
        assertThat(new double[] {sweep.f1()[10], sweep.f1()[20], sweep.f1()[30]})
                .containsExactly(0.8, 1, 2 / 3.0);
        assertThat(sweep.falseAlarm()[10]).isEqualTo(1);
        assertThat(sweep.recall()[30]).isEqualTo(0.5);
    }
}
