"""The network's lessons: batches of short excerpts, each cropped to a part of the pitch axis."""

from dataclasses import dataclass

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor
from torch.nn import functional

from . import clips, features, targets
from .axis import CLASSES_PER_SEMITONE, ROW_SAMPLES, ROWS_PER_STEP, SEMITONES
from .corpus import UNKNOWN
from .network import Network, Salience
from .window import Window

STEPS = 48
SHAPES = ((16, 24), (14, 32), (10, 46), (5, 90))
"""Excerpts in a batch, and their width. A narrow crop is cheaper, and crops of every width teach any range."""
SHAPE_SHARES = (0.22, 0.38, 0.25, 0.15)
NEW_CLIPS_PER_BATCH = 2
KEPT_CLIPS = 3000
SNR_WEIGHT = 0.3
PROPOSAL_SPREAD_CENTS = 45.0


@dataclass(frozen=True)
class Batch:
    features: features.Features
    truth: targets.Truth
    snr: Tensor
    error_cents: Tensor


class Excerpts:
    """Each batch depends only on the seed and its number."""

    def __init__(self, network: Network, sources: list[clips.Source], around: clips.Surroundings, seed: int) -> None:
        self.network, self.seed = network, seed
        self.clips = Window(
            lambda rng: clips.draw(rng, sources, around, clips.short(rng)), seed, NEW_CLIPS_PER_BATCH, KEPT_CLIPS
        )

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

    def batch(self, number: int) -> Batch:
        rng = np.random.default_rng([self.seed, number])
        count, width = SHAPES[rng.choice(len(SHAPES), p=SHAPE_SHARES)]
        drawn = [self.clips.draw(rng, number) for _ in range(count)]
        audio, f0_hz, snr = (np.stack(part) for part in zip(*(self._excerpt(rng, c) for c in drawn), strict=True))
        first = [targets.crop(rng, pitches, width) for pitches in f0_hz]
        return Batch(
            features.extract(torch.from_numpy(audio), self.network.framing, first, width),
            targets.truth(f0_hz, np.array(first)[:, None, None], width),
            torch.from_numpy(snr),
            torch.tensor([clip.label_error_cents for clip in drawn])[:, None, None],
        )

    def judge(self, batch: Batch) -> targets.Judged:
        found = self.network(batch.features)
        width = found.chosen.shape[2]
        places = (torch.arange(width * CLASSES_PER_SEMITONE) - 1) / CLASSES_PER_SEMITONE
        places = torch.where(found.chosen.repeat_interleave(CLASSES_PER_SEMITONE, 2), places, -SEMITONES)[:, :, None]
        judged = targets.judge(found.voiced, found.unvoiced, places, batch.truth, batch.error_cents)
        judged = judged.plus(SNR_WEIGHT * _snr_loss(found, batch.snr, batch.truth))
        return judged.plus(_proposal_loss(found.proposed, batch.truth)) if self.network.proposer else judged


def _snr_loss(found: Salience, snr: Tensor, truth: targets.Truth) -> Tensor:
    position = truth.position[..., :1].round().long().clamp(0, found.snr.shape[2] - 1)
    errors = functional.smooth_l1_loss(found.snr.gather(2, position)[..., 0], snr, reduction="none", beta=0.5)
    return (errors * (truth.voiced[..., 0] & found.chosen.gather(2, position)[..., 0])).mean()


def _proposal_loss(proposed: Tensor, truth: targets.Truth) -> Tensor:
    """Its bell is wide, since the network needs a pitch's neighbours too."""
    logits = proposed[:, :, None].expand(-1, -1, ROWS_PER_STEP, -1)
    places = torch.arange(proposed.shape[2]).float()
    spread_cents = torch.tensor(PROPOSAL_SPREAD_CENTS)
    return targets.judge(logits, torch.zeros(truth.position.shape), places, truth, spread_cents).loss
