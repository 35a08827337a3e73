"""How each candidate stands to the voices of the last seconds and minutes, and to those still to come.

Levels are natural logarithms of amplitude, and times are in steps.
"""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.signal import lfilter

from . import registers
from .axis import SEMITONES, Floats

SUSTAINED_STEPS = 6
"""A level counts once a pitch has held it so long, which no bang or wild sample does."""
LEAST_PROBABILITY = 0.25
VOICE_FALLS = (0.00002, 0.007, 0.028)
FLOOR_RISES = (0.0046, 0.014)
DEEPEST_FLOOR = 7
MEAN_MEMORIES = (40, 400)
PRESENCE_MEMORIES = (10, 150)
FEATURES = len(VOICE_FALLS) + len(FLOOR_RISES) + 3 * len(MEAN_MEMORIES) + len(PRESENCE_MEMORIES) + registers.FEATURES


@dataclass(frozen=True)
class Heard:
    """By step and candidate, but for the level, which is the whole step's."""

    position: np.ndarray
    pitch: np.ndarray
    probability: np.ndarray
    snr: np.ndarray
    level: np.ndarray


def _fading_sum(values: np.ndarray, memory: int, axis: int) -> np.ndarray:
    return np.asarray(lfilter([1 / memory], [1, 1 / memory - 1], values, axis))


def _floor(level: np.ndarray, rise: float) -> np.ndarray:
    """Follows the quietest moments. Digital silence would hold it down for minutes, so it has a greatest depth."""
    return np.array(list(accumulate(level.tolist(), lambda low, now: min(now, max(low + rise, now - DEEPEST_FLOOR)))))


def _from_the_past(heard: Heard) -> Floats:
    step = np.arange(len(heard.level))
    level = heard.level[:, None].astype(float) - 0.5 * np.log1p(np.exp(-2 * heard.snr))
    best = step, heard.probability.argmax(1)
    voiced = np.where(heard.probability[best] > LEAST_PROBABILITY, level[best], -np.inf)
    padded = np.pad(voiced, (SUSTAINED_STEPS - 1, 0), constant_values=-np.inf)
    sustained = sliding_window_view(padded, SUSTAINED_STEPS).min(1)

    features = []
    for fall in VOICE_FALLS:
        voice = np.maximum.accumulate(sustained + fall * step) - fall * step
        features.append(0.5 * (level - voice[:, None]).clip(-6, 2))
    features += [0.4 * (level - _floor(heard.level, rise)[:, None]).clip(-2, 7) - 1 for rise in FLOOR_RISES]
    power = np.exp(2 * sustained)
    for memory in MEAN_MEMORIES:
        total, pitch, snr = _fading_sum(
            power * np.stack([np.ones(len(step)), heard.pitch[best], heard.snr[best]]), memory, 1
        )[..., None]
        known, total = total > 0, np.maximum(total, 1e-300)
        interval = (heard.pitch - pitch / total).clip(-24, 24) / 12 * known
        features += [interval, np.abs(interval), np.broadcast_to(snr / total, interval.shape)]
    present = np.zeros((len(step) + 1, SEMITONES + 2), np.float32)
    np.add.at(present, (step[:, None] + 1, heard.position + 1), heard.probability)
    for memory in PRESENCE_MEMORIES:
        faded = _fading_sum(present, memory, 0)
        features.append(2 * np.sqrt(sum(faded[step[:, None], heard.position + k] for k in range(3))))
    features += registers.describe(heard.position, heard.pitch, heard.probability, level, power)
    return np.stack(features, 2).astype(np.float32)


def from_both_sides(heard: Heard) -> Floats:
    """The features from the past, then those from the future. The latter's first is against either side's voice."""
    past = _from_the_past(heard)
    future = _from_the_past(Heard(*(values[::-1] for values in vars(heard).values())))[::-1]
    future[..., 0] = np.minimum(future[..., 0], past[..., 0])
    return np.concatenate([past, future], 2)
