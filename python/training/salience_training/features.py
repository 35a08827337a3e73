"""The network's inputs. The Java estimator computes the same, and a golden test holds them equal."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import torch
from torch import Tensor

from .axis import LOWEST_HZ, RATE_HZ, SEMITONES, STEP_SAMPLES

BINS_BELOW = 38
BINS = BINS_BELOW + 2 * SEMITONES + 72
"""A curve has two bins a semitone, and reaches past the pitch axis to hold every multiple."""
TOP_HZ = 3600
MAGNITUDE_FLOOR = 0.02
SILENCE = 1e-9
PEAK_FALL_PER_STEP = 0.01
ENVELOPE_BLOCKS = 8


@dataclass(frozen=True)
class Window:
    """A Hann window, and the multiples of each pitch at which its two curves are read."""

    name: str
    length: int
    centre: int
    fft_size: int
    harmonics: tuple[float, ...]
    correlation_top_hz: int
    periods: tuple[float, ...]


WINDOWS = (
    Window("32ms", 256, 0, 512, (1, 1.5, 2, 3), 3000, (0.5, 1, 2)),
    Window("32ms-next", 256, 80, 512, (1, 1.5, 2, 3), 3000, (0.5, 1, 2)),
    Window("64ms", 512, 0, 512, (0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8), 3000, (0.5, 1, 2, 3)),
    Window("128ms", 1024, -256, 1024, (0.5, 1, 1.5, 2, 3, 4, 5), 1000, (0.5, 1)),
)


def _taps() -> list[tuple[str, int]]:
    taps = []
    for index, window in enumerate(WINDOWS):
        reads = [("spectrum", 0, h, h) for h in window.harmonics]
        reads += [("correlation", 1, p, 1 / p) for p in window.periods]
        for kind, curve, multiple, ratio in reads:
            first = (2 * index + curve) * BINS + BINS_BELOW + round(24 * np.log2(ratio))
            taps += [(f"{kind}:{window.name}:{multiple:g}:{k}", first + k) for k in (0, 1)]
    return taps


TAPS = _taps()
PITCH_FEATURES = [name for name, _ in TAPS] + ["position", "lowness"]
FRAME_FEATURES = ["rise", "under-peak", "crest"] + [f"envelope:{k}" for k in range(ENVELOPE_BLOCKS)]


@dataclass(frozen=True)
class Features:
    """Features by clip, step, position and name; by clip, step and name; and each step's level."""

    pitch: Tensor
    frame: Tensor
    level: Tensor


def _bin_hz() -> Tensor:
    return LOWEST_HZ * torch.exp2((torch.arange(BINS).double() - BINS_BELOW - 0.5) / 24)


@cache
def _filterbank(fft_size: int) -> Tensor:
    """Triangles that interpolate where FFT bins are sparse, and average where they are dense."""
    centre = _bin_hz()[_bin_hz() < TOP_HZ] * fft_size / RATE_HZ
    width = (centre * (2 ** (1 / 24) - 1)).clamp(min=1)
    weights = (1 - (torch.arange(fft_size // 2 + 1)[:, None] - centre).abs() / width).clamp(min=0)
    return (weights / weights.sum(0)).float()


@cache
def _cosines(length: int, top_hz: int) -> tuple[Tensor, Tensor]:
    """A cosine transform to each bin's period, which fades harmonics too high for a bin to resolve."""
    hz = torch.arange(top_hz * length // RATE_HZ).double() * RATE_HZ / length
    taper = (hz / 60).clamp(max=1) * (3 * (1 - hz / top_hz)).clamp(max=1)
    harmonic = hz[:, None] / _bin_hz()
    cosines = taper[:, None] * torch.cos(2 * np.pi * harmonic) * (1 - (harmonic / 24) ** 2).clamp(min=0)
    in_reach = (_bin_hz() > 1.5 * RATE_HZ / length) & (_bin_hz() < RATE_HZ)
    return (cosines * in_reach).float(), taper.float()


def _frames(audio: Tensor, length: int, centre: int) -> Tensor:
    steps = audio.shape[1] // STEP_SAMPLES
    padded = torch.nn.functional.pad(audio, (length // 2 - centre, length))
    return padded.unfold(1, length, STEP_SAMPLES)[:, :steps]


def _offset(audio: Tensor) -> Tensor:
    """The DC offset, as the longest window sees it."""
    window = WINDOWS[-1]
    return _frames(audio, window.length, window.centre) @ (torch.hann_window(window.length) * (2 / window.length))


def _magnitudes(audio: Tensor, offset: Tensor, window: Window) -> Tensor:
    hann = torch.hann_window(window.length) * (4 / window.length)
    frames = (_frames(audio, window.length, window.centre) - offset[..., None]).mul_(hann)
    parts = torch.view_as_real(torch.fft.rfft(frames, window.fft_size)).square_()
    return (parts[..., 0] + parts[..., 1]).sqrt_()


def _correlation(magnitudes: Tensor, window: Window) -> Tensor:
    cosines, taper = _cosines(window.length, window.correlation_top_hz)
    values = magnitudes[..., :: window.fft_size // window.length][..., : len(taper)] + SILENCE
    values, gain = (values.sqrt(), 6) if window.length > 256 else (values, 3)
    return (values * (gain / (values @ taper))[..., None]) @ cosines


def _frame_features(audio: Tensor, level: Tensor, scale: Tensor) -> Tensor:
    fall = PEAK_FALL_PER_STEP * torch.arange(level.shape[1])
    peak = torch.cummax(level + fall, 1).values - fall
    rise = level - torch.cat([level[:, :1], level[:, :-1]], 1)
    blocks = _frames(audio, 40 * ENVELOPE_BLOCKS, 40).unflatten(2, (ENVELOPE_BLOCKS, 40))
    envelope = (
        0.5 * torch.log((blocks - blocks.mean(3, keepdim=True)).square_().mean(3) + SILENCE**2) - level[..., None]
    )
    levels = [2 * rise.clamp(-1.5, 1.5), 0.5 * (level - peak).clamp(min=-8), level - scale.log() - 3.5]
    return torch.cat([torch.stack(levels, 2), envelope.clamp(-4, 2) + 0.5], 2)


def extract(audio: Tensor, first: list[int], width: int) -> Features:
    """Analyses clips at 8 kHz, each over `width` positions from its own `first` one."""
    offset = _offset(audio)
    magnitudes = [_magnitudes(audio, offset, window) for window in WINDOWS]
    band, long_band = magnitudes[2][..., 2:230], magnitudes[3][..., 4:460]
    scale = band.mean(2) + 0.1 * long_band.mean(2) + SILENCE
    level = 0.5 * torch.log(band.square().sum(2) + SILENCE**2)

    clips, steps = level.shape
    curves = torch.zeros(clips, steps, 2 * len(WINDOWS), BINS)
    for index, (window, values) in enumerate(zip(WINDOWS, magnitudes, strict=True)):
        spectrum = (values @ _filterbank(window.fft_size)).div_(scale[..., None])
        curves[:, :, 2 * index, : spectrum.shape[2]] = spectrum.add_(MAGNITUDE_FLOOR).log_().mul_(0.6)
        curves[:, :, 2 * index + 1] = _correlation(values, window)

    pitch = torch.empty(clips, steps, width, len(PITCH_FEATURES))
    taps = torch.tensor([place for _, place in TAPS] + [0, 0])
    for clip, start in enumerate(first):
        position = torch.arange(start, start + width)
        reads = (2 * position[:, None] + taps).numpy()
        np.take(curves[clip].flatten(1).numpy(), reads, 1, pitch[clip].numpy(), "clip")
        pitch[clip, :, :, -2] = (position - 36) / 18
        pitch[clip, :, :, -1] = (24 - position).clamp(min=0) / 8
    return Features(pitch, _frame_features(audio, level, scale), level)
