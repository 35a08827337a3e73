"""Writes the values that the Java tests hold the estimator's features, networks and selectors to."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from .axis import RATE_HZ
from .candidates import LEAST_LOG
from .model import Model
from .network import Network
from .recordings import listen
from .selector import Selector

SAMPLES = 60_000
FIRST, WIDTH = 10, 46
STEPS = (20, 55, 125, 243, 244, 290)
"""Not the first, whose neighbours hold only a constant, and so only rounding error."""


def _signal() -> np.ndarray:
    """A gliding, swelling tone over noise and a DC offset. The Java test makes the same."""
    index = np.arange(SAMPLES)
    time = index / RATE_HZ
    cycles = 150 * time + 6 * np.sin(5 * time)
    tone = sum(np.sin(2 * np.pi * h * cycles) / h for h in range(1, 13))
    noise = index * index * 7919 % 10007 / 10007
    return np.asarray(0.2 * np.sin(4 * time) ** 2 * tone + 0.02 * noise, np.float32)


def _lines(mode: str, network: Network, selector: Selector) -> dict[str, Tensor]:
    """For some steps: the best candidate's inputs, and the first row's logits with "unvoiced" last."""
    found = listen(network, _signal(), FIRST, WIDTH)
    voiced, unvoiced = selector(found, np.zeros(len(found.pitch)))
    lines = {}
    for step in STEPS:
        offered = found.classes[step, 0].flatten() >= LEAST_LOG
        lines[f"{mode}:logits:{step}"] = torch.cat([voiced[step, 0][offered], unvoiced[step, :1]])
        if not selector.causal:
            lines[f"{mode}:inputs:{step}"] = found.inputs[step, 0]
    return lines


@torch.no_grad()
def write(model: Model, path: Path) -> None:
    """One line for each named list of numbers."""
    lines = _lines("file", model.network, model.file_selector)
    lines |= _lines("stream", model.network, model.stream_selector)
    lines |= _lines("low-delay", model.low_delay_network, model.low_delay_selector)
    text = "".join(f"{name} {' '.join(f'{value:.4f}' for value in values)}\n" for name, values in lines.items())
    path.write_text(text, encoding="utf-8")
