"""pYIN: YIN at many thresholds, with a hidden Markov model for pitch and voicing."""

import math
from typing import Annotated

import librosa
import numpy as np

from .arrays import Rows, Samples, resampled

RATE = 16_000


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    frame: Annotated[float, (10, 200), "the frame in ms, lengthened if it would not hold two periods"] = 64.0,
    resolution: Annotated[float, (0.02, 0.5), "the step between pitch states, in semitones"] = 0.1,
    switch: Annotated[float, (0.0001, 0.5), "the probability that voicing changes between frames"] = 0.01,
    threshold: Annotated[float, (0, 1), "the least voicing probability of a frame that the model finds voiced"] = 0.0,
) -> Rows:
    step = max(1, round(hop * RATE))
    f0, voiced, probability = librosa.pyin(
        resampled(samples, rate, RATE),
        sr=RATE,
        fmin=fmin,
        fmax=fmax,
        frame_length=max(round(frame * RATE / 1000), 2 * math.ceil(RATE / fmin) + 4),
        hop_length=step,
        resolution=resolution,
        switch_prob=switch,
        fill_na=None,
    )
    return np.arange(len(f0)) * step / RATE, np.where(voiced & (probability >= threshold), f0, -f0), probability
