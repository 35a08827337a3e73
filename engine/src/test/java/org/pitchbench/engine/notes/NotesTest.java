package org.pitchbench.engine.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchbench.engine.testing.Tones.joined;
import static org.pitchbench.engine.testing.Tones.rich;
import static org.pitchbench.engine.testing.Tones.scaled;
import static org.pitchbench.engine.testing.Tones.whiteNoise;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.dsp.Resampler;

class NotesTest {
    private static final int RATE_HZ = 16_000;
    private static final double REST_SECONDS = 0.2;

    /** A phrase between two rests, from its MIDI pitch and its amplitude at each time. */
    private static float[] sung(double seconds, DoubleUnaryOperator midi, DoubleUnaryOperator amplitude) {
        float[] tone = rich(RATE_HZ, seconds, t -> 440 * Math.pow(2, (midi.applyAsDouble(t) - 69) / 12));
        for (int i = 0; i < tone.length; i++) {
            double t = i / (double) RATE_HZ;
            tone[i] *= (float) (amplitude.applyAsDouble(t) * Math.min(1, Math.min(t, seconds - t) / 0.01));
        }
        float[] rest = new float[(int) (REST_SECONDS * RATE_HZ)];
        return joined(rest, tone, rest);
    }

    private static List<Note> notes(float[] samples) {
        Audio audio = Audio.of(samples, RATE_HZ);
        return Notes.find(audio, Estimator.standard().track(audio));
    }

    private static float[] scale(double cents) {
        int[] keys = {57, 59, 61, 62, 64, 57};
        return sung(0.3 * keys.length, t -> keys[Math.min(keys.length - 1, (int) (t / 0.3))] + cents / 100, t -> 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"salience", "yin", "boersma"})
    void findsEachNoteOfAJoinedScaleFromAnyTrack(String variant) {
        Audio audio = Audio.of(scale(0), RATE_HZ);
        List<Note> notes = Notes.find(audio, Estimator.of(variant).track(audio, Settings.DEFAULT.withHopMs(7)));
        assertThat(notes).extracting(Note::name).containsExactly("A3", "B3", "C#4", "D4", "E4", "A3");
        for (int i = 0; i < notes.size(); i++) {
            assertThat(notes.get(i).onsetSeconds()).isCloseTo(REST_SECONDS + 0.3 * i, within(0.03));
            assertThat(notes.get(i).offsetSeconds()).isCloseTo(REST_SECONDS + 0.3 * (i + 1), within(0.03));
            assertThat(notes.get(i).cents()).isCloseTo(0, within(5.0));
        }
    }

    @Test
    void splitsRepeatedNotesThatNeverFallSilent() {
        DoubleUnaryOperator dips = t -> 1 - 0.8 * Math.exp(-Math.pow(Math.IEEEremainder(t, 0.4) / 0.025, 2));
        assertThat(notes(sung(1.6, t -> 60, dips))).extracting(Note::key).containsExactly(60, 60, 60, 60);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4.5, 5.5, 7})
    void keepsAWideVibratoAsOneNoteAtItsCentre(double rateHz) {
        assertThat(notes(sung(1.3, t -> 64.2 + 1.2 * Math.sin(2 * Math.PI * rateHz * t), t -> 1)))
                .singleElement()
                .satisfies(note -> assertThat(note.midi()).isCloseTo(64.2, within(0.05)));
    }

    @ParameterizedTest
    @CsvSource({"5.5, 1, 0.9", "4.5, 1, 0.9", "6, 0.8, 0.45"})
    void followsAMelodyUnderAVibratoThatNeverStops(double rateHz, double semitones, double seconds) {
        int[] keys = {50, 52, 48, 47, 48, 47, 46, 49};
        DoubleUnaryOperator midi = t ->
                keys[Math.min(keys.length - 1, (int) (t / seconds))] + semitones * Math.sin(2 * Math.PI * rateHz * t);
        Audio audio = Audio.of(sung(seconds * keys.length, midi, t -> 1), RATE_HZ);
        Track.Builder truth = Track.builder(List.of());
        for (double t = 0; t < seconds * keys.length; t += 0.01) {
            double hz = 440 * Math.pow(2, (midi.applyAsDouble(t) - 69) / 12);
            truth.add(REST_SECONDS + t, hz);
        }
        assertThat(Notes.find(audio, truth.build()).stream()
                        .mapToDouble(Note::midi)
                        .toArray())
                .containsExactly(Arrays.stream(keys).asDoubleStream().toArray(), within(0.05));
    }

    @Test
    void splitsASlowGlideBetweenTwoHeldNotes() {
        List<Note> notes = notes(sung(2, t -> 60 + Math.max(0, Math.min(1, (t - 0.75) / 0.5)), t -> 1));
        assertThat(notes).extracting(Note::key).containsExactly(60, 61);
    }

    @Test
    void keepsAScoopInItsNote() {
        assertThat(notes(sung(0.7, t -> 55 - 3 * Math.max(0, 1 - t / 0.15), t -> 1)))
                .singleElement()
                .satisfies(note -> assertThat(note.midi()).isCloseTo(55, within(0.05)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, 30})
    void namesANoteByTheSingersOwnTuning(double cents) {
        // The last note strays so far the same way that the nearest key is the wrong one.
        List<Note> notes = notes(joined(scale(cents), sung(0.4, t -> 60 + 2 * cents / 100, t -> 1)));
        assertThat(notes).extracting(Note::key).containsExactly(57, 59, 61, 62, 64, 57, 60);
        assertThat(notes.get(0).cents()).isCloseTo(cents, within(5.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 22_050, 44_100, 48_000})
    void hearsTheSameAtAnyRate(int rateHz) {
        Audio usual = Audio.of(scale(0), RATE_HZ);
        Track track = Estimator.of("yin").track(usual);
        Audio other = Audio.of(Resampler.resample(scale(0), RATE_HZ, rateHz), rateHz);
        assertThat(onsets(Notes.find(other, track))).containsExactly(onsets(Notes.find(usual, track)), within(0.005));
    }

    private static double[] onsets(List<Note> notes) {
        return notes.stream().mapToDouble(Note::onsetSeconds).toArray();
    }

    @Test
    void hearsTheSameAtAnyLevel() {
        assertThat(notes(scaled(scale(0), 1.0 / 1024))).extracting(Note::key).containsExactly(57, 59, 61, 62, 64, 57);
    }

    @Test
    void findsNoneInSilenceOrNoise() {
        assertThat(notes(new float[1])).isEmpty();
        assertThat(notes(new float[RATE_HZ])).isEmpty();
        assertThat(notes(whiteNoise(RATE_HZ, 1))).isEmpty();
    }
}
