"""REAPER: a path through glottal closure instants, found in the prediction residual."""

import math
from typing import Annotated

import numpy as np
import pyreaper

from .arrays import Peak, Rows, Samples, resampled, scaled

# Its work grows with the square of the rate, for no gain in accuracy.
HIGHEST_RATE = 22_050
FULL_SCALE = 32_768


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    cost: Annotated[float, (0, math.inf), "the cost of an unvoiced stretch; more voices more frames"] = 0.9,
    highpass: Annotated[bool, "removes rumble first"] = True,
    hilbert: Annotated[bool, "applies a Hilbert transform, against phase distortion"] = False,
    peak: Peak = 1.0,
) -> Rows:
    used_rate = min(rate, HIGHEST_RATE)
    audio = scaled(resampled(samples, rate, used_rate), peak)
    steps = np.round(audio * FULL_SCALE / max(1, np.abs(audio).max()))
    pcm = np.minimum(steps, FULL_SCALE - 1).astype(np.int16)
    _, _, times, f0, correlation = pyreaper.reaper(
        pcm,
        used_rate,
        minf0=fmin,
        maxf0=fmax,
        do_high_pass=highpass,
        do_hilbert_transform=hilbert,
        frame_period=min(hop, 0.005),
        unvoiced_cost=cost,
    )
    return times, np.maximum(f0, 0), correlation
