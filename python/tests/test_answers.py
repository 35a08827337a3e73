import math

import numpy as np
import pytest
from signals import RATE, write_wav

import pitchbench

KEYS = (57, 57, 60, 64)


def melody():
    """Four notes of 0.4 s, 30 cents flat, each after a rest of 0.1 s."""
    times = np.arange(int(0.4 * RATE)) / RATE
    fade = np.clip(np.minimum(times, 0.4 - times) / 0.01, 0, 1)
    parts = []
    for key in KEYS:
        phase = 2 * np.pi * 440 * 2 ** ((key - 69.3) / 12) * times
        parts += [np.zeros(RATE // 10), 0.2 * fade * sum(np.sin(k * phase) / k for k in range(1, 9))]
    return np.round(32_767 * np.concatenate(parts)).astype(np.int16)


def test_notes_are_the_same_from_samples_and_from_a_file(tmp_path):
    notes = pitchbench.notes(melody(), RATE, "yin")
    assert [note.note for note in notes] == ["A3", "A3", "C4", "E4"]
    np.testing.assert_allclose([note.cents for note in notes], -30, atol=5)
    assert pitchbench.notes(write_wav(tmp_path / "a.wav", melody()), estimator="yin") == notes
    assert pitchbench.score_notes(notes, notes[:3])["onset_pitch_offset_recall"] == 0.75


def test_another_program_reads_the_midi_back(tmp_path):
    mido = pytest.importorskip("mido", reason="needs mido")
    notes = pitchbench.notes(melody(), RATE, "yin", midi=tmp_path / "a.mid")
    messages = list(mido.MidiFile(tmp_path / "a.mid"))
    times = np.cumsum([message.time for message in messages])
    for kind, column in (("note_on", 0), ("note_off", 1)):
        found = [(time, message.note) for time, message in zip(times, messages) if message.type == kind]
        np.testing.assert_allclose(found, [(note[column], key) for note, key in zip(notes, KEYS)], atol=1e-9)


def test_measure_gives_labels_as_written_and_nan_where_undefined(tmp_path):
    wav = write_wav(tmp_path / "a.wav", melody())
    grid = '"ooTextFile"\n"TextGrid"\n0 2 <exists> 1\n"IntervalTier" "v" 0 2 2\n0 0.05 "-ə"\n0.15 0.45 "阿"\n'
    (tmp_path / "a.TextGrid").write_text(grid, "utf-16")
    rest, note = pitchbench.measure(wav, estimator="yin", tier="v", points=2)
    assert (rest["label"], note["label"]) == ("-ə", "阿")
    assert math.isnan(rest["jitter_local"])
    assert note["f0_2"] == pytest.approx(220 * 2 ** (-0.3 / 12), abs=0.5)


def test_note_scores_equal_mir_evals():
    """Crowded notes on coarse grids, so that many lie at a tolerance's very edge and compete for a partner."""
    transcription = pytest.importorskip("mir_eval.transcription", reason="needs mir_eval")
    rng = np.random.default_rng(1)

    def some_notes():
        count = rng.integers(1, 40)
        onsets = 0.01 * rng.integers(0, 60, count)
        offsets = onsets + 0.05 * rng.integers(1, 10, count)
        return np.column_stack([onsets, offsets, 220 * 2 ** (rng.uniform(0, 1.5, count) / 12)])

    for _ in range(40):
        reference, estimate = some_notes(), some_notes()
        theirs = transcription.evaluate(reference[:, :2], reference[:, 2], estimate[:, :2], estimate[:, 2])
        ours = pitchbench.score_notes(reference, estimate)
        for key, name in (("onset", "Onset_{}"), ("onset_pitch", "{}_no_offset"), ("onset_pitch_offset", "{}")):
            for score, title in (("f1", "F-measure"), ("precision", "Precision"), ("recall", "Recall")):
                assert ours[f"{key}_{score}"] == pytest.approx(theirs[name.format(title)], abs=1e-12)
