"""What the network and the selector should say of each row, and how far off they are."""

from dataclasses import dataclass, replace

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor

from .axis import CLASSES_PER_SEMITONE, ROW_SAMPLES, SEMITONES, semitones
from .corpus import UNKNOWN
from .framing import Framing

THRESHOLD = 0.4
OWN_ERROR_CENTS = 12


@dataclass(frozen=True)
class Truth:
    position: Tensor
    """In semitones from the start of the crop."""
    voiced: Tensor
    known: Tensor


@dataclass(frozen=True)
class Judged:
    """A batch's loss, with the rows that F1 is counted on."""

    loss: Tensor
    voiced: Tensor
    unvoiced: Tensor
    places: Tensor
    truth: Truth

    def plus(self, loss: Tensor) -> "Judged":
        return replace(self, loss=self.loss + loss)

    def counts(self) -> tuple[float, float]:
        """Twice the rows that are right, and the rows that either side calls voiced."""
        masses = torch.cat([self.voiced, self.unvoiced[..., None]], -1).softmax(-1)[..., :-1]
        confidence, best = masses.unfold(-1, CLASSES_PER_SEMITONE, 1).sum(-1).max(-1)
        three = best[..., None] + torch.arange(CLASSES_PER_SEMITONE)
        place = (self.places.expand_as(masses).gather(-1, three) * masses.gather(-1, three)).sum(-1) / confidence
        said = (confidence > THRESHOLD) & self.truth.known
        right = said & self.truth.voiced & ((place - self.truth.position).abs() < 0.5)
        return 2 * float(right.sum()), float(said.sum() + self.truth.voiced.sum())


def rows(framing: Framing, steps: int) -> np.ndarray:
    """The rows that each step scores."""
    return np.asarray(np.arange(steps)[:, None] * (framing.step // ROW_SAMPLES) + framing.rows)


def labels(f0_hz: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    return np.where((wanted >= 0) & (wanted < len(f0_hz)), f0_hz.take(wanted, mode="clip"), np.float32(UNKNOWN))


def crop(rng: Generator, f0_hz: np.ndarray, width: int) -> int:
    """The first position of a range that mostly holds these pitches."""
    pitches = semitones(f0_hz[f0_hz > 0])
    low, high = (float(pitches.min()), float(pitches.max())) if len(pitches) else (0, SEMITONES)
    slack = 14 if rng.random() < 0.05 else -1.5
    lowest, highest = sorted([high - width + 1 - slack, low + slack])
    return min(max(round(rng.uniform(lowest, highest)), 0), SEMITONES - width)


def truth(f0_hz: np.ndarray, first: np.ndarray, width: int | np.ndarray) -> Truth:
    """A pitch well outside the range is unvoiced, and one at its edge is unknown."""
    position = (semitones(f0_hz) - first).astype(np.float32)
    outside = np.maximum(-position, position - (width - 1))
    voiced = (f0_hz > 0) & (outside < 0.4)
    known = voiced | (f0_hz == 0) | ((f0_hz > 0) & (outside > 1))
    return Truth(*map(torch.from_numpy, (position, voiced, known)))


def judge(voiced: Tensor, unvoiced: Tensor, places: Tensor, right: Truth, error_cents: Tensor) -> Judged:
    """The cross-entropy against a bell around the true pitch. A pitch far from every place counts as unvoiced."""
    spread = (error_cents.square() + OWN_ERROR_CENTS**2).sqrt()[..., None] / 100
    distance = ((places - right.position[..., None]) / spread).square_()
    offered = (right.voiced & (distance.amin(-1) < (0.4 / spread[..., 0]).square()))[..., None]
    bell = distance.mul_(-0.5).softmax(-1)
    target = torch.cat([bell * offered, ~offered], -1) * right.known[..., None]
    loss = -(torch.cat([voiced, unvoiced[..., None]], -1).log_softmax(-1) * target).sum(-1).mean()
    return Judged(loss, voiced, unvoiced, places, right)
