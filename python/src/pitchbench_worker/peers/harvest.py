"""WORLD's Harvest: candidates from a bank of filters, refined by instantaneous frequency."""

import numpy as np
import pyworld

from .arrays import Rows, Samples


def track(samples: Samples, rate: int, fmin: float, fmax: float, hop: float) -> Rows:
    f0, times = pyworld.harvest(samples.astype(np.float64), rate, f0_floor=fmin, f0_ceil=fmax, frame_period=1000 * hop)
    return times, f0
