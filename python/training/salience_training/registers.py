"""What has sounded within a few semitones of each candidate in the last seconds.

Two voices seldom share a register, so this tells whose a candidate is.
"""

import numpy as np
from scipy.signal import lfilter

from .axis import SEMITONES

FEATURES = 5
SHARES = (0.25, 0.5, 0.75, 1, 0.75, 0.5, 0.25)
"""How a pitch counts towards each register around it."""
MEMORY_STEPS = 400
NOVELTY_STEPS = 80
USUAL_MOTION = 0.4
"""The root of a voice's usual change in a step, in semitones."""
STEPS_TO_SHOW_MOTION = 3


def _faded(values: np.ndarray) -> np.ndarray:
    return np.asarray(lfilter([1], [1, 1 / MEMORY_STEPS - 1], values, 0))


def describe(
    position: np.ndarray, pitch: np.ndarray, probability: np.ndarray, level: np.ndarray, sustained_power: np.ndarray
) -> list[np.ndarray]:
    """Each feature by step and candidate. The power is that of a step's best pitch, or 0 if no pitch has lasted."""
    step = np.arange(len(position))[:, None]
    best = step, probability.argmax(1)[:, None]

    def near(positions: np.ndarray, values: np.ndarray) -> np.ndarray:
        sums = np.zeros((len(step), SEMITONES + len(SHARES)))
        for k, share in enumerate(SHARES):
            np.add.at(sums, (step, positions + k), share * values)
        return np.asarray(_faded(sums)[step, position + len(SHARES) // 2])

    def ratio(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
        return np.asarray(np.divide(part, whole, out=np.ones(part.shape), where=whole > 0))

    power = sustained_power[:, None]
    lasts = (power > 0) * 1.0
    change = np.sqrt(np.abs(np.diff(pitch[best], axis=0, prepend=0)).clip(max=1))
    durations, powers, motions = (near(position[best], values) for values in (lasts, power, lasts * change))
    mean_power = ratio(_faded(power), _faded(lasts))
    return [
        2 * np.sqrt(near(position, probability) / _faded(np.ones(step.shape))) - 1,
        4 * (motions - USUAL_MOTION * durations) / (durations + STEPS_TO_SHOW_MOTION),
        np.broadcast_to(2 * np.exp(-(step + 1) / NOVELTY_STEPS), position.shape),
        0.7 * (level - 0.5 * np.log(mean_power)).clip(-4, 2) * (_faded(lasts) > 0),
        (0.5 * np.log(ratio(powers, durations * mean_power))).clip(-3, 2),
    ]
