"""What the adapters share."""

from __future__ import annotations

import math
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float32]
Rows = tuple[NDArray[Any], ...]
Peak = Annotated[float, (0, math.inf), "the recording is scaled to this peak, with full scale at 1; 0 leaves it alone"]


def scaled(samples: Samples, peak: float) -> Samples:
    """For a tracker that does not normalise its input, and so would miss a quiet recording."""
    found = float(np.abs(samples).max(initial=0))
    return (samples.astype(np.float64) * (peak / found)).astype(np.float32) if peak and found else samples


def with_voicing(times: NDArray[Any], f0: NDArray[Any], confidence: NDArray[Any], threshold: float) -> Rows:
    """Keeps the F0 of a frame under the threshold as its guess."""
    return times, np.where(confidence >= threshold, f0, -f0), confidence


def resampled(samples: Samples, rate: int, wanted: int) -> Samples:
    if rate == wanted:
        return samples
    import soxr

    converted: Samples = soxr.resample(samples, rate, wanted)
    return converted


class Hops:
    """Cuts blocks of any size into whole hops, for a stream that takes nothing else."""

    def __init__(self, rate: int, hop: float) -> None:
        self.step = max(1, round(hop * rate))
        self._rate = rate
        self._count = 0
        self._rest: Samples = np.empty(0, np.float32)

    def cut(self, samples: Samples) -> tuple[NDArray[Any], Samples]:
        """The time at which each hop ends, and a row of samples for each."""
        waiting = np.concatenate((self._rest, samples))
        count = len(waiting) // self.step
        self._rest = waiting[count * self.step :]
        self._count += count
        ends = np.arange(self._count - count + 1, self._count + 1) * self.step / self._rate
        return ends, waiting[: count * self.step].reshape(count, self.step)

    def silence(self, seconds: float) -> Samples:
        return np.zeros(round(seconds * self._rate), np.float32)
