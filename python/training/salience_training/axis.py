"""The time and pitch axes that the features, the networks and the Java estimator share."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]

RATE_HZ = 10_000
ROW_SAMPLES = 100
ROW_SECONDS = ROW_SAMPLES / RATE_HZ
ROWS_PER_STEP = 2

LOWEST_HZ = 440 * 2 ** (-49 / 12)
SEMITONES = 90
"""The network has one position for each semitone from `LOWEST_HZ` up."""
CLASSES_PER_SEMITONE = 3
"""Each position scores its own pitch, and a third of a semitone below and above it."""


def semitones(f0_hz: Floats) -> Floats:
    """Places frequencies on the pitch axis."""
    return np.asarray(12 * np.log2(np.maximum(f0_hz, 1) / LOWEST_HZ), dtype=np.float32)
