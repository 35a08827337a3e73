"""The network's inputs. The Java estimator computes the same, and a golden test holds them equal."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import torch
from torch import Tensor

from .axis import LOWEST_HZ, RATE_HZ, SEMITONES
from .framing import WINDOWS, Framing, Window

BINS_BELOW = 38
BINS = BINS_BELOW + 2 * SEMITONES + 72
"""A curve has two bins a semitone, and reaches past the pitch axis to hold every multiple."""
TOP_HZ = 4500
MAGNITUDE_FLOOR = 0.02
SILENCE = 1e-9
ENVELOPE_BLOCKS = 8
ENVELOPE_BLOCK_SAMPLES = 50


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
FRAME_FEATURES = ["crest"] + [f"envelope:{k}" for k in range(ENVELOPE_BLOCKS)]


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


@cache
def _taper(length: int, fall: int) -> Tensor:
    """Scaled so that a sinusoid's peak is its amplitude."""
    rise = length - fall
    turns = torch.cat([torch.arange(rise) / rise, 1 + torch.arange(fall) / fall])
    return (1 - torch.cos(np.pi * turns)) * (2 / length)


def _magnitudes(spans: Tensor, framing: Framing, index: int) -> Tensor:
    window, end = WINDOWS[index], framing.behind + framing.ends[index]
    frames = spans[..., end - window.length : end] * _taper(window.length, framing.falls[index])
    parts = torch.view_as_real(torch.fft.rfft(frames, window.fft_size)).square_()
    return (parts[..., 0] + parts[..., 1]).sqrt_()


def _correlation(magnitudes: Tensor, window: Window) -> Tensor:
    cosines, taper = _cosines(window.length, window.correlation_top_hz)
    values = magnitudes[..., :: window.fft_size // window.length][..., : len(taper)] + SILENCE
    values, gain = (values.sqrt(), 6) if window.length > 256 else (values, 3)
    return (values * (gain / (values * taper).sum(2, keepdim=True))) @ cosines


def _frame_features(spans: Tensor, framing: Framing, level: Tensor, scale: Tensor) -> Tensor:
    end = framing.behind + framing.envelope_end
    blocks = spans[..., end - ENVELOPE_BLOCKS * ENVELOPE_BLOCK_SAMPLES : end].unflatten(2, (ENVELOPE_BLOCKS, -1))
    variance = (blocks - blocks.mean(3, keepdim=True)).square_().mean(3)
    envelope = 0.5 * torch.log(variance + SILENCE**2) - level[..., None]
    return torch.cat([(level - scale.log() - 3.5)[..., None], envelope.clamp(-4, 2) + 0.5], 2)


def extract(audio: Tensor, framing: Framing, first: list[int], width: int) -> Features:
    """Analyses clips, each over `width` positions from its own `first` one. They start with the first step's past."""
    longest = WINDOWS[-1].length
    spans = audio.unfold(1, longest, framing.step)
    spans = spans - (spans * _taper(longest, framing.falls[-1])).sum(2, keepdim=True) / 2
    magnitudes = [_magnitudes(spans, framing, index) for index in range(len(WINDOWS))]
    band, long_band = magnitudes[2][..., 2:230], magnitudes[3][..., 4:460]
    scale = band.mean(2) + 0.1 * long_band.mean(2) + SILENCE
    level = 0.5 * torch.log(band.square().sum(2) + SILENCE**2)

    clips, steps = level.shape
    correlations = [_correlation(values, window) for window, values in zip(WINDOWS, magnitudes, strict=True)]
    curves = correlations[0].new_zeros(clips, steps, 2 * len(WINDOWS), BINS)
    for index, (window, values) in enumerate(zip(WINDOWS, magnitudes, strict=True)):
        spectrum = values.div_(scale[..., None]) @ _filterbank(window.fft_size)
        curves[:, :, 2 * index, : spectrum.shape[2]] = spectrum.float().add_(MAGNITUDE_FLOOR).log_().mul_(0.6)
        curves[:, :, 2 * index + 1] = correlations[index]

    pitch = curves.new_empty(clips, steps, width, len(PITCH_FEATURES))
    taps = np.array([place for _, place in TAPS] + [0, 0])
    # NumPy gathers faster than PyTorch, but has no bfloat16.
    bits = torch.int16 if curves.element_size() == 2 else torch.int32
    source, target = curves.flatten(2).view(bits).numpy(), pitch.view(bits).numpy()
    for clip, start in enumerate(first):
        np.take(source[clip], 2 * np.arange(start, start + width)[:, None] + taps, 1, target[clip], "clip")
    position = torch.tensor(first)[:, None, None] + torch.arange(width)
    pitch[..., -2] = (position - 36) / 18
    pitch[..., -1] = (24 - position).clamp(min=0) / 8
    return Features(pitch, _frame_features(spans, framing, level, scale), level)
