"""SwiftF0: a small convolutional network, with a frame every 16 ms."""

import os
from typing import Annotated

import soxr  # noqa: F401  SwiftF0 would miss it only at the first recording that is not at 16 kHz.
from swift_f0 import SwiftF0

from .arrays import Peak, Rows, Samples, scaled, with_voicing

# Idle threads that spin would count as its processor time.
DETECTOR = SwiftF0(threads=int(os.environ.get("OMP_NUM_THREADS", "1")), spin=False)


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    threshold: Annotated[float, (0, 1), "the least confidence of a voiced frame"] = 0.5,
    peak: Peak = 0.5,
) -> Rows:
    # Its README asks for quiet recordings to be scaled, to this default peak.
    result = DETECTOR.detect(scaled(samples, peak), rate, fmin, fmax)
    return with_voicing(result.timestamps, result.pitch_hz, result.confidence, threshold)
