"""The network's lessons: batches of short excerpts, each cropped to a part of the pitch axis."""

from functools import lru_cache

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor
from torch.nn import functional

from . import clips, features, targets
from .axis import CLASSES_PER_SEMITONE, ROW_SAMPLES
from .corpus import UNKNOWN
from .network import Network

STEPS = 48
SHAPES = ((16, 24), (14, 32), (10, 46), (5, 90))
"""Excerpts in a batch, and their width. A narrow crop is cheaper, and crops of every width teach any range."""
SHAPE_SHARES = (0.22, 0.38, 0.25, 0.15)
BATCHES_PER_POOL = 200
CLIPS_PER_POOL = 250
"""Making a clip costs more than learning from it, so several batches cut their excerpts from one pool."""
SNR_WEIGHT = 0.3


class Excerpts:
    """Each batch depends only on the seed and its number."""

    def __init__(self, network: Network, sources: list[clips.Source], around: clips.Surroundings, seed: int) -> None:
        self.network, self.sources, self.around, self.seed = network, sources, around, seed
        self.clip = lru_cache(CLIPS_PER_POOL)(self._clip)

    def _clip(self, pool: int, index: int) -> clips.Clip:
        rng = np.random.default_rng([self.seed, pool, index])
        return clips.draw(rng, self.sources, self.around, clips.short(rng))

    def _excerpt(self, rng: Generator, clip: clips.Clip) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Its audio, and its F0 and SNR by step and row."""
        framing = self.network.framing
        start = int(rng.integers(max(1, len(clip.f0_hz) - STEPS * framing.step // ROW_SAMPLES)))
        padded = np.pad(clip.audio, (framing.behind, STEPS * framing.step + framing.ahead))
        audio = padded[start * ROW_SAMPLES :][: framing.behind + (STEPS - 1) * framing.step + framing.ahead]
        rows = targets.rows(framing, STEPS) + start
        f0_hz = targets.labels(clip.f0_hz, rows)
        # A third of a second cannot tell a rival or hum from the voice. That is left to the selector.
        if clip.has_talker or clip.has_hum:
            f0_hz[f0_hz == 0] = UNKNOWN
        return audio, f0_hz, clip.snr.take(rows[:, 0], mode="clip")

    def judge(self, number: int) -> targets.Judged:
        rng = np.random.default_rng([self.seed, number])
        count, width = SHAPES[rng.choice(len(SHAPES), p=SHAPE_SHARES)]
        drawn = [self.clip(number // BATCHES_PER_POOL, int(i)) for i in rng.integers(CLIPS_PER_POOL, size=count)]
        audio, f0_hz, snr = (np.stack(part) for part in zip(*(self._excerpt(rng, c) for c in drawn), strict=True))
        first = [targets.crop(rng, pitches, width) for pitches in f0_hz]
        found = self.network(features.extract(torch.from_numpy(audio), self.network.framing, first, width))

        truth = targets.truth(f0_hz, np.array(first)[:, None, None], width)
        places = (torch.arange(width * CLASSES_PER_SEMITONE) - 1) / CLASSES_PER_SEMITONE
        error_cents = torch.tensor([clip.label_error_cents for clip in drawn])[:, None, None]
        judged = targets.judge(found.voiced, found.unvoiced, places, truth, error_cents)
        return judged.plus(SNR_WEIGHT * _snr_loss(found.snr, torch.from_numpy(snr), truth))


def _snr_loss(found: Tensor, snr: Tensor, truth: targets.Truth) -> Tensor:
    position = truth.position[..., :1].round().long().clamp(0, found.shape[2] - 1)
    errors = functional.smooth_l1_loss(found.gather(2, position)[..., 0], snr, reduction="none", beta=0.5)
    return (errors * truth.voiced[..., 0]).mean()
