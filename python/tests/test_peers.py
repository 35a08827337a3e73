"""Each installed peer, through the JVM, against known truth and against its own package called directly."""

import importlib.util
import os
import shutil
import sys

import numpy as np
import pytest
from signals import RATE, glide, true_f0

import pitchbench
from pitchbench_worker import peers

pytestmark = pytest.mark.slow

FMIN, FMAX = 60.0, 600.0
LIGHT = ("swiftf0", "harvest", "reaper")


def swiftf0(samples):
    import swift_f0

    result = swift_f0.SwiftF0().detect(samples, RATE, FMIN, FMAX)
    return result.timestamps, np.where(result.confidence >= 0.5, result.pitch_hz, 0)


def fcpe(samples):
    import torch
    import torchfcpe

    f0 = torchfcpe.spawn_bundled_infer_model("cpu").infer(torch.from_numpy(samples)[None, :, None], RATE)[0, :, 0]
    return np.arange(len(f0)) / 100, f0.numpy()


def crepe(samples):
    import torch
    import torchcrepe

    np.random.seed(0)
    f0, periodicity = torchcrepe.predict(
        torch.from_numpy(samples)[None], RATE, 160, FMIN, FMAX, "tiny", return_periodicity=True
    )
    return np.arange(f0.shape[1]) / 100, np.where(periodicity[0] >= 0.5, f0[0], 0)


def pesto(samples):
    import pesto
    import torch

    milliseconds, f0, confidence, _ = pesto.predict(torch.from_numpy(samples), RATE)
    return milliseconds.numpy() / 1000, np.where(confidence >= 0.5, f0, 0)


def pyin(samples):
    import librosa

    f0, _, _ = librosa.pyin(samples, sr=RATE, fmin=FMIN, fmax=FMAX, frame_length=1024, hop_length=160, fill_na=0)
    return librosa.times_like(f0, sr=RATE, hop_length=160), f0


def harvest(samples):
    import pyworld

    f0, times = pyworld.harvest(samples.astype(np.float64), RATE, FMIN, FMAX, 10)
    return times, f0


def reaper(samples):
    import pyreaper

    pcm = np.minimum(np.round(samples * 32_768), 32_767).astype(np.int16)
    _, _, times, f0, _ = pyreaper.reaper(pcm, RATE, FMIN, FMAX)
    return times, np.maximum(f0, 0)


PACKAGES = {
    swiftf0: "swift_f0",
    fcpe: "torchfcpe",
    crepe: "torchcrepe",
    pesto: "pesto",
    pyin: "librosa",
    harvest: "pyworld",
    reaper: "pyreaper",
}
# The full network takes many seconds for each second of audio.
CHEAPER = {crepe: ",model=tiny"}
PEAKS = {swiftf0: 0.5, fcpe: 1, pesto: 1, reaper: 1}


@pytest.fixture(params=PACKAGES, ids=lambda direct: direct.__name__)
def direct(request):
    required = os.environ.get("CI") == "true" and request.param.__name__ in LIGHT
    if not required and importlib.util.find_spec(PACKAGES[request.param]) is None:
        pytest.skip(f"needs the package {PACKAGES[request.param]}")
    return request.param


def test_it_gives_the_track_of_its_own_package(direct):
    samples = np.pad(glide(0.6) / 32_768, (0, RATE // 5)).astype(np.float32)
    gain = PEAKS[direct] / float(np.abs(samples).max()) if direct in PEAKS else 1
    times, f0 = direct((samples.astype(np.float64) * gain).astype(np.float32))

    track = pitchbench.track(samples, RATE, f"{direct.__name__}:shift=0{CHEAPER.get(direct, '')}", fmin=FMIN, fmax=FMAX)

    assert np.count_nonzero(f0) > 20
    np.testing.assert_allclose(track.times, times, atol=1e-6)
    np.testing.assert_allclose(track.f0, f0, atol=1e-3)


def test_its_times_are_right_on_a_glide(direct):
    """At a rate that no peer works at, and of which 10 ms is not a whole number of samples."""
    variant = direct.__name__
    times, f0, _ = pitchbench.track(glide(1.3, 22_050), 22_050, variant, fmin=FMIN, fmax=FMAX)
    inner = (times > 0.15) & (times < 1.15)
    offsets_ms = np.arange(-20, 20.1, 0.5)

    assert np.mean(f0[inner] > 0) > 0.95
    times, f0 = times[inner & (f0 > 0)], f0[inner & (f0 > 0)]
    cents = [np.mean(np.abs(1200 * np.log2(f0 / true_f0(times + offset / 1000)))) for offset in offsets_ms]
    assert abs(offsets_ms[np.argmin(cents)]) <= 2
    assert min(cents) < 15


@pytest.mark.parametrize(
    ("peer", "options"), [("aubio", {}), ("aubio", {"method": "yin"}), ("aubio", {"method": "yinfft"}), ("pesto", {})]
)
def test_a_live_peer_follows_a_note_in_blocks_of_any_size(peer, options):
    pytest.importorskip(peer, reason=f"needs the package {peer}")
    samples = (glide(0.6) / 32_768).astype(np.float32)

    def rows(block):
        stream = peers.load(peer).Stream(RATE, FMIN, FMAX, 0.01, **options)
        return np.hstack([stream.push(samples[start : start + block]) for start in range(0, len(samples), block)])

    times, f0, _ = small = rows(64)
    np.testing.assert_array_equal(rows(4096), small)
    assert np.median(np.abs(1200 * np.log2(np.abs(f0[10:]) / true_f0(times[10:])))) < 25


def test_a_quiet_recording_gives_the_same_track(direct):
    """This also holds CREPE's dither to its seed, since the second call follows the first in one process."""
    loud, quiet = (
        pitchbench.track(glide(0.6) * gain, RATE, f"{direct.__name__}:shift=0{CHEAPER.get(direct, '')}", fmax=FMAX)
        for gain in (2.0**-15, 2.0**-25)
    )

    assert loud.voiced.mean() > 0.7
    np.testing.assert_allclose(quiet.f0, loud.f0, rtol=1e-4)


@pytest.mark.parametrize(("peer", "package"), [("harvest", "pyworld"), ("reaper", "pyreaper")])
def test_the_remedy_for_a_missing_pkg_resources_names_setuptools(peer, package, tmp_path, monkeypatch):
    (tmp_path / f"{package}.py").write_text("import pkg_resources\n")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, package, raising=False)
    monkeypatch.setitem(sys.modules, "pkg_resources", None)

    with pytest.raises(peers.MissingPeerError, match=rf"pkg_resources.*pip install {package} .*'setuptools<81'"):
        peers.load(peer)


@pytest.mark.parametrize("size", ["tiny", "full"])
def test_crepe_by_fft_gives_the_activations_of_its_own_package(size):
    torchcrepe = pytest.importorskip("torchcrepe", reason="needs the package torchcrepe")
    import torch

    from pitchbench_worker.peers import crepe_fft

    samples = glide(0.3) / 32_768 + np.random.default_rng(1).normal(0, 0.05, int(0.3 * RATE))
    frames = next(torchcrepe.preprocess(torch.from_numpy(samples).float()[None], RATE, 640))
    with torch.no_grad():
        expected = torchcrepe.infer(frames, size)
        found = crepe_fft.Network(torchcrepe.infer.model)(frames)

    assert expected.max() > 0.5
    np.testing.assert_allclose(found, expected, atol=1e-5)


@pytest.mark.skipif(shutil.which("sptk") is None, reason="needs the program sptk")
@pytest.mark.parametrize("variant", ["rapt", "swipe:voicing=0.1"])
def test_sptk_follows_a_quiet_recording(variant):
    times, f0, _ = pitchbench.track(glide() * 2.0**-25, RATE, variant, fmin=FMIN, fmax=FMAX)

    assert np.mean(np.abs(f0 / true_f0(times) - 1) < 0.03) > 0.85
