import io
import os
import signal

import numpy as np
import pytest
from signals import RATE, glide, true_f0, write_wav

import pitchbench
from pitchbench import _jvm


def test_track_gives_the_commands_rows(tmp_path):
    wav = write_wav(tmp_path / "glide.wav", glide())
    _jvm.call(["track", wav, "-e", "warp", "--hop", 7, "--max", 500, "-o", tmp_path / "rows.csv"])
    header, _, rows = (tmp_path / "rows.csv").read_text().partition("\n")

    track = pitchbench.track(glide(), RATE, "warp", hop=0.007, fmax=500)

    assert header.split(",") == ["time", "f0", "confidence", "guess", *track.columns]
    ours = np.column_stack([*track, track.guess, *track.columns.values()])
    np.testing.assert_array_equal(ours, np.loadtxt(io.StringIO(rows), delimiter=","))
    np.testing.assert_allclose(track.f0[10:-10], true_f0(track.times[10:-10]), rtol=0.01)


def test_integers_floats_and_strided_arrays_are_the_same_audio():
    expected = pitchbench.track(glide(), RATE, "yin").f0
    stereo = np.column_stack([glide(), glide()]) / 32_768
    for samples in (stereo[:, 0], stereo[:, :1], stereo[:, 0].astype(">f4"), glide().astype(np.int32) << 16):
        np.testing.assert_array_equal(pitchbench.track(samples, float(RATE), "yin").f0, expected)
    assert len(pitchbench.track([], RATE, "yin").times) == 0


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ((np.zeros((99, 2)), RATE), pitchbench.InputError, "one channel"),
        (([0.0, np.nan], RATE), pitchbench.InputError, "sample 1 is not finite"),
        (("voice.wav", RATE), pitchbench.InputError, "shape"),
        (([0.0], 44.1), pitchbench.SettingsError, "whole number of Hz"),
        (([0.0], 16), pitchbench.SettingsError, "cannot be 16 Hz"),
        (([0.0], RATE, "nonesuch"), pitchbench.SettingsError, "no estimator 'nonesuch'"),
    ],
)
def test_bad_input_is_named(arguments, error, words):
    with pytest.raises(error, match=words):
        pitchbench.track(*arguments)


def test_score_counts_known_errors():
    times = np.arange(100) / 100
    reference = np.where(times < 0.8, 200.0, np.nan)
    estimate = np.where((times >= 0.3) & (times < 0.5), 400.0, reference * 2 ** (30 / 1200))

    scores = pitchbench.score((times, reference), (times, estimate))

    assert scores["raw_pitch_accuracy"] == pytest.approx(0.75)
    assert scores["raw_chroma_accuracy"] == pytest.approx(1)
    assert pitchbench.score((times, reference), (times, estimate), cents=20)["raw_pitch_accuracy"] == 0
    with pytest.raises(pitchbench.InputError, match=r"absent\.csv"):
        pitchbench.score("absent.csv", (times, estimate))


@pytest.mark.slow
def test_compare_ranks_a_python_file_beside_ours(tmp_path):
    corpus = tmp_path / "glides"
    corpus.mkdir()
    times = np.arange(100) / 100
    for centre_hz in (150, 170, 190, 210):
        write_wav(corpus / f"{centre_hz}.wav", glide(centre_hz=centre_hz))
        rows = np.column_stack([times, true_f0(times, centre_hz)])
        np.savetxt(corpus / f"{centre_hz}.f0.csv", rows, "%.4f", ",", header="time,f0", comments="")
    flat = tmp_path / "flat.py"
    flat.write_text("def track(samples, rate, fmin, fmax, hop):\n    return [0, 0.5, 1], [500] * 3\n")

    result = pitchbench.compare("yin", corpus=corpus, python=flat, timing=False, options=["--threads", 1])

    assert [row.variant for row in result.ranking] == ["yin", "flat"]
    assert result.ranking[0].scores["f1"] > 0.9
    assert np.isnan(result.ranking[0].cpu_ms_per_second)
    assert (result.verdicts[0].variant, result.verdicts[0].outcome) in {("yin", "better"), ("flat", "worse")}
    assert "flat" in str(result)


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_forked_child_and_a_killed_jvm_each_get_a_new_one():
    expected = pitchbench.track(glide(), RATE, "yin").f0
    first = _jvm._running.process
    if (child := os.fork()) == 0:
        try:
            same = np.array_equal(pitchbench.track(glide(), RATE, "yin").f0, expected)
            os._exit(0 if same and _jvm._running.process.pid != first.pid else 1)
        finally:
            os._exit(2)
    assert os.waitpid(child, 0)[1] == 0
    assert first.poll() is None

    first.send_signal(signal.SIGKILL)
    first.wait()
    np.testing.assert_array_equal(pitchbench.track(glide(), RATE, "yin").f0, expected)
