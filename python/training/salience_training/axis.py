"""The time and pitch axes that the features, the network and the Java estimator share."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]

RATE_HZ = 8000
STEP_SAMPLES = 160
"""The network takes a step every 20 ms."""
ROWS_PER_STEP = 2
"""Each step scores two rows: one at its own time, and one 10 ms later."""
ROW_SECONDS = 0.01

LOWEST_HZ = 440 * 2 ** (-49 / 12)
SEMITONES = 84
"""The network has one position for each semitone from `LOWEST_HZ` up."""
CLASSES_PER_SEMITONE = 3
"""Each position scores its own pitch, and a third of a semitone below and above it."""


def semitones(f0_hz: Floats) -> Floats:
    """Places frequencies on the pitch axis."""
    return np.asarray(12 * np.log2(np.maximum(f0_hz, 1) / LOWEST_HZ), dtype=np.float32)
