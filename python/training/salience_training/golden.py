"""Writes the values that the Java tests hold the estimator's features and network to."""

from pathlib import Path

import numpy as np
import torch

from . import features
from .axis import RATE_HZ, STEP_SAMPLES
from .network import Network

STEPS = 230
FIRST, WIDTH = 10, 46
FEATURE_STEP, FEATURE_POSITIONS = 20, (0, 21, 45)
LOGIT_ROWS = (0, 41, 110, 251)
"""Their context ends before the signal does, where PyTorch pads with zeros and Java does not."""


def _signal() -> torch.Tensor:
    """A gliding, swelling tone over noise and a DC offset. The Java test makes the same."""
    index = np.arange(STEPS * STEP_SAMPLES)
    time = index / RATE_HZ
    cycles = 150 * time + 6 * np.sin(5 * time)
    tone = sum(np.sin(2 * np.pi * h * cycles) / h for h in range(1, 13))
    noise = index * index * 7919 % 10007 / 10007
    return torch.from_numpy(0.2 * np.sin(4 * time) ** 2 * tone + 0.02 * noise).float()[None]


@torch.no_grad()
def write(network: Network, path: Path) -> None:
    """One line for each named list of numbers."""
    found = features.extract(_signal(), [FIRST], WIDTH)
    lines = {f"pitch:{position}": found.pitch[0, FEATURE_STEP, position] for position in FEATURE_POSITIONS}
    lines["frame"] = found.frame[0, FEATURE_STEP]
    for mode, is_file in (("live", 0.0), ("file", 1.0)):
        logits = network(found, torch.tensor([is_file]))[0]
        lines |= {f"{mode}:{row}": logits[row, 3::5] for row in LOGIT_ROWS}
    text = "".join(f"{name} {' '.join(f'{value:.4f}' for value in values)}\n" for name, values in lines.items())
    path.write_text(text, encoding="utf-8")
