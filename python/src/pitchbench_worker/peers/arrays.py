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
