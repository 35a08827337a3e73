"""What the adapters share."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float32]
Rows = tuple[NDArray[Any], ...]


def with_voicing(times: NDArray[Any], f0: NDArray[Any], confidence: NDArray[Any], threshold: float) -> Rows:
    """Keeps the F0 of a frame under the threshold as its guess."""
    return times, np.where(confidence >= threshold, f0, -f0), confidence


def resampled(samples: Samples, rate: int, wanted: int) -> Samples:
    if rate == wanted:
        return samples
    import soxr

    converted: Samples = soxr.resample(samples, rate, wanted)
    return converted
