import io
import os
import signal

import numpy as np
import pytest
from signals import RATE, glide, true_f0, write_wav

import pitchbench
from pitchbench import _jvm, _track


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
        (("voice.wav",), pitchbench.InputError, r"voice\.wav: .*no such file"),
        (("voice.wav", RATE), pitchbench.SettingsError, "its own sample rate"),
        (("voice.wav", "yin"), pitchbench.SettingsError, "estimator='yin'"),
        ((["a.wav", "b.wav"],), pitchbench.InputError, "track_many"),
        (([0.0],), pitchbench.SettingsError, "need their rate"),
        (([0.0], 44.1), pitchbench.SettingsError, "whole number of Hz"),
        (([0.0], 16), pitchbench.SettingsError, "cannot be 16 Hz"),
        (([0.0], RATE, "nonesuch"), pitchbench.SettingsError, "no estimator 'nonesuch'"),
    ],
)
def test_bad_input_is_named(arguments, error, words):
    with pytest.raises(error, match=words):
        pitchbench.track(*arguments)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"hop": 5}, r"in seconds.*hop=0\.005 for 5 ms"),
        ({"hop": 256}, "hop_samples=256"),
        ({"hop_samples": 0.01}, "whole number"),
        ({"hop": 0.01, "hop_samples": 160}, "one of them"),
        ({"hop_rate": 16_000}, "hop_samples"),
    ],
)
def test_a_hop_in_the_wrong_unit_is_refused(settings, words):
    with pytest.raises(pitchbench.SettingsError, match=words):
        pitchbench.track(glide(), RATE, **settings)


@pytest.mark.parametrize("count", [1, 255, 256, 257, 2560, 16_000])
def test_hop_samples_gives_librosas_frames(count):
    times = pitchbench.track(glide()[:count], RATE, "yin", hop_samples=256).times
    np.testing.assert_allclose(times, np.arange(1 + count // 256) * 256 / RATE, atol=1e-6)


def test_a_path_gives_the_commands_array(tmp_path):
    wav = write_wav(tmp_path / "gaps.wav", np.pad(np.concatenate([glide(0.3), 0 * glide(0.2), glide(0.3)]), 1600))
    names = ["f0", "voiced", "f0_interpolated", "log_f0", "log_f0_interpolated", "midi"]
    grid = ["--hop-samples", 256, "--hop-rate", 22_050, "--columns", ",".join(names)]
    _jvm.call(["track", wav, "-e", "yin", *grid, "-o", tmp_path / "rows.npy"])

    track = pitchbench.track(wav, estimator="yin", hop_samples=256, hop_rate=22_050)

    assert len(track.f0) == 1 + 22_050 // 256
    assert 0.4 < track.voiced.mean() < 0.7
    assert track.f0_interpolated.min() > 100
    ours = np.column_stack([getattr(track, name) for name in names])
    np.testing.assert_allclose(ours, np.load(tmp_path / "rows.npy"), rtol=1e-6)
    assert not pitchbench.track(np.zeros(999), RATE, "yin").f0_interpolated.any()


def test_each_end_of_the_range_is_sent_only_if_given():
    assert _track._settings(None, None, 500, None) == {"fmax": 500}
    high = np.sin(2 * np.pi * 2000 * np.arange(RATE // 4) / RATE) / 2
    assert np.median(pitchbench.track(high, RATE, "yin", fmin=1500).f0) == pytest.approx(2000, rel=0.01)


def test_a_batch_gives_each_recordings_own_track_in_order(tmp_path, monkeypatch):
    monkeypatch.setattr(_track, "GROUP_RECORDINGS_PER_THREAD", 2)
    takes = [glide(0.2 + index / 20, centre_hz=150 + 10 * index) for index in range(7)]
    given = [*takes[:5], write_wav(tmp_path / "a.wav", takes[5]), (takes[6], RATE)]

    tracks = pitchbench.track_many(iter(given), RATE, "yin", threads=2)

    assert len(tracks) == len(takes)
    for take, track in zip(takes, tracks):
        np.testing.assert_array_equal(track.f0, pitchbench.track(take, RATE, "yin").f0)


def test_a_batch_names_a_bad_recording_or_goes_past_it():
    given = [glide(0.2), "absent.wav", [np.nan], glide(0.2)]
    with pytest.raises(pitchbench.InputError, match=r"recording 1: .*absent\.wav"):
        pitchbench.track_many(given[:2], RATE, "yin")
    with pytest.warns(pitchbench.PitchbenchWarning, match="recording [12] was left out"):
        tracks = pitchbench.track_many(given, RATE, "yin", keep_going=True)
    assert [track is None for track in tracks] == [False, True, True, False]


@pytest.mark.slow
def test_running_out_of_memory_is_named_and_passes(monkeypatch):
    pitchbench.close()
    monkeypatch.setenv("JAVA_OPTS", "-Xmx32m")
    with pytest.raises(pitchbench.JavaError, match=r"out of memory.*-Xmx"):
        pitchbench.track(np.zeros(20_000_000, np.float32), RATE, "yin")
    with pytest.raises(pitchbench.InputError, match=r"rows\. Raise hop or -Xmx"):
        pitchbench.track(np.zeros(2_000_000, np.float32), RATE, "yin", hop=0.0001)
    assert pitchbench.track(glide(), RATE, "yin").voiced.any()
    pitchbench.close()


def test_streams_give_the_rows_of_track_as_they_become_final():
    variant = "yin:silence=-120"
    one, other = pitchbench.Stream(RATE, variant, fmax=500), pitchbench.Stream(RATE, "mpm")
    parts = []
    for start in range(0, RATE, 400):
        other.push(np.zeros(7))
        parts.append(one.push(glide()[start : start + 400]))
        assert sum(len(part.times) for part in parts) >= 100 * ((start + 400) / RATE - one.delay)
    parts.append(one.finish())

    expected = pitchbench.track(glide(), RATE, variant, fmax=500)
    np.testing.assert_array_equal(np.concatenate([part.times for part in parts]), expected.times)
    np.testing.assert_allclose(np.concatenate([part.f0 for part in parts]), expected.f0)
    with pytest.raises(pitchbench.SettingsError, match="is not open"):
        one.push([0.0])
    with pytest.raises(pitchbench.SettingsError, match="no estimator 'nonesuch'"):
        pitchbench.Stream(RATE, "nonesuch")


def test_a_stream_outlives_a_change_of_folder(tmp_path, monkeypatch):
    stream = pitchbench.Stream(RATE, "yin:silence=-120")
    first = stream.push(glide()[:4000])
    monkeypatch.chdir(tmp_path)
    expected = pitchbench.track(glide(), RATE, "yin:silence=-120")

    parts = [first, stream.push(glide()[4000:]), stream.finish()]

    np.testing.assert_allclose(np.concatenate([part.f0 for part in parts]), expected.f0)
    assert not stream._jvm.is_usable()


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
