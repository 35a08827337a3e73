"""The few pitches of each step that the selector chooses among, and what it is told about each."""

from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor

from . import context
from .axis import CLASSES_PER_SEMITONE, ROWS_PER_STEP, semitones
from .network import NOT_OFFERED, Salience

CANDIDATES = 4
CLASSES = 3 * CLASSES_PER_SEMITONE
"""A candidate covers its own semitone and both neighbours."""
LEAST_LOG = -15.0
MAINS = semitones(np.array([50, 60, 100, 120, 150, 180], np.float32))
MAINS_WIDTH = 0.3

OWN_INPUTS = ROWS_PER_STEP * (CLASSES + 1) + 5
FUTURE = slice(OWN_INPUTS + context.FEATURES, OWN_INPUTS + 2 * context.FEATURES)
"""The inputs that come from later steps, where a stream has zeros. The network's embedding follows them."""


@dataclass(frozen=True)
class Candidates:
    """Of one recording, by step. Positions and pitches are in semitones from the start of the range."""

    position: Tensor
    pitch: Tensor
    log_probability: Tensor
    """By candidate. One that a step lacks has the first one's position, and offers no class."""
    classes: Tensor
    """Log probabilities by row, candidate and class."""
    unvoiced: Tensor
    inputs: Tensor
    """By candidate."""
    step_inputs: Tensor


def _choose(voiced: Tensor, chosen: Tensor) -> tuple[Tensor, Tensor]:
    """The best cells in turn, none beside an earlier one, and which of their three semitones each offers."""
    score = (voiced - voiced.amax(2, keepdim=True)).amax(1).unflatten(1, (-1, CLASSES_PER_SEMITONE)).amax(2)
    free = torch.nn.functional.pad(score.masked_fill(~chosen, -torch.inf), (1, 1), value=-torch.inf)
    first = free.argmax(1)
    positions, offered = [], []
    for _ in range(CANDIDATES):
        most, best = free.max(1)
        around = torch.where(most > -torch.inf, best, first)[:, None] + torch.arange(-1, 2)
        positions.append(around[:, 0])
        offered.append(free.gather(1, around) > -torch.inf)
        free.scatter_(1, around, -torch.inf)
    return torch.stack(positions, 1), torch.stack(offered, 1).repeat_interleave(CLASSES_PER_SEMITONE, 2)


def _scaled(log_probability: Tensor) -> Tensor:
    return log_probability.clamp(min=-8) / 4 + 1


def find(salience: Salience, level: Tensor, first: int) -> Candidates:
    """From the network's output for one recording."""
    voiced = salience.voiced
    position, offered = _choose(voiced, salience.chosen)
    index = (CLASSES_PER_SEMITONE * (position[..., None] - 1) + torch.arange(CLASSES)).flatten(1)[:, None]
    logits = voiced.gather(2, index.clamp(0, voiced.shape[2] - 1).expand(-1, ROWS_PER_STEP, -1))
    hidden = ~offered.flatten(1)[:, None]
    logs = torch.cat([logits.masked_fill(hidden, -torch.inf), salience.unvoiced[..., None]], 2).log_softmax(2)
    logs = logs.clamp(min=LEAST_LOG)
    classes, unvoiced = logs[..., :-1].masked_fill(hidden, NOT_OFFERED).unflatten(2, (CANDIDATES, -1)), logs[..., -1]

    masses = classes.exp()
    probability = masses.sum(3).mean(1)
    offsets = (torch.arange(CLASSES) - CLASSES // 2) / CLASSES_PER_SEMITONE
    pitch = position + (masses.mean(1) * offsets).sum(2) / probability
    snr = salience.snr.gather(1, position).clamp(-2, 3)
    place = pitch + first
    own = [
        snr,
        (place - 36) / 18,
        (24 - place).clamp(min=0) / 8,
        (1 - (place[..., None] - torch.from_numpy(MAINS)).abs().amin(2) / MAINS_WIDTH).clamp(min=0),
        (pitch - pitch.gather(1, probability.argmax(1, keepdim=True))).clamp(-24, 24) / 12,
    ]
    heard = context.Heard(*(values.numpy() for values in (position, pitch, probability, snr, level)))
    inputs = [
        _scaled(classes).transpose(1, 2).flatten(2),
        masses.sum(3).transpose(1, 2),
        torch.stack(own, 2),
        torch.from_numpy(context.from_both_sides(heard)),
        salience.embedding.take_along_dim(position[..., None], 1).float(),
    ]
    step_inputs = torch.cat([_scaled(unvoiced), salience.peaks.float()], 1)
    return Candidates(position, pitch, probability.log(), classes, unvoiced, torch.cat(inputs, 2), step_inputs)
