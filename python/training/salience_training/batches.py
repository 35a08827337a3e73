"""Batches of clips, each cropped to a part of the pitch axis, with their targets."""

from dataclasses import dataclass

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor

from . import clips, features
from .axis import CLASSES_PER_SEMITONE, ROWS_PER_STEP, SEMITONES, STEP_SAMPLES, semitones
from .network import MEANS

FILE_SHARE = 0.65
SHAPES = ((4, 175), (2, 375))
"""Clips in a batch, and steps in a clip. With the clip's lead, each is a fast size for an FFT."""
SHAPE_SHARES = (0.88, 0.12)
SHORT_SHAPES = ((24, 25), (14, 50))
SHORT_SHARE = 0.5
"""Of the batches that start with plain notes. A short file of one such note gives the running means little to go on."""
WIDTHS = (24, 36, 46, 58, SEMITONES)
WIDTH_SHARES = (0.14, 0.38, 0.32, 0.11, 0.05)
"""A narrow crop is cheaper, and crops of every width teach that the range may vary."""


@dataclass(frozen=True)
class Batch:
    features: features.Features
    is_file: Tensor
    position: Tensor
    """Each row's pitch in semitones from the start of its crop."""
    voiced: Tensor
    target: Tensor
    """A distribution over the classes for each row, or zeros where the reference is unknown."""


def _crop(rng: Generator, clip: clips.Clip, width: int) -> int:
    pitches = semitones(clip.f0_hz[clip.f0_hz > 0])
    low, high = np.percentile(pitches, [1, 99]) if len(pitches) else (0, SEMITONES)
    slack = 10 if rng.random() < 0.06 else -1.5
    lowest, highest = sorted([high - width + 1 - slack, low + slack])
    return int(np.clip(round(rng.uniform(lowest, highest)), 0, SEMITONES - width))


def _known(clip: clips.Clip, is_file: bool) -> np.ndarray:
    """Until a voice has been heard, nothing tells hum from a held note."""
    known = clip.f0_hz >= 0
    if clip.has_hum:
        lead_rows = MEANS[0].lead_steps * ROWS_PER_STEP if is_file else 0
        known[: max(0, int(np.argmax(clip.f0_hz > 0)) - lead_rows)] = False
    return known


def draw(rng: Generator, sources: list[clips.Source], around: clips.Surroundings) -> Batch:
    count, steps = SHAPES[rng.choice(len(SHAPES), p=SHAPE_SHARES)]
    width = int(rng.choice(WIDTHS, p=WIDTH_SHARES))
    shares = np.array([source.share for source in sources])
    chosen = rng.choice(len(sources), count, p=shares / shares.sum())
    if sources[chosen[0]].plain and rng.random() < SHORT_SHARE:
        count, steps = SHORT_SHAPES[rng.integers(len(SHORT_SHAPES))]
        chosen = np.full(count, chosen[0])
    drawn = [clips.draw(rng, sources[index], around, steps * STEP_SAMPLES) for index in chosen]
    first = [_crop(rng, clip, width) for clip in drawn]
    is_file = rng.random(count) < FILE_SHARE

    f0_hz = np.stack([clip.f0_hz for clip in drawn])
    position = torch.from_numpy(semitones(f0_hz)) - torch.tensor(first)[:, None]
    outside = torch.maximum(-position, position - (width - 1))
    voiced = torch.from_numpy(f0_hz > 0) & (outside < 0.4)
    known = torch.from_numpy(np.stack([_known(clip, file) for clip, file in zip(drawn, is_file, strict=True)]))
    known &= voiced | (outside > 1) | torch.from_numpy(f0_hz == 0)

    classes = (torch.arange(width * CLASSES_PER_SEMITONE) - 1) / CLASSES_PER_SEMITONE
    spread = torch.tensor([np.hypot(clip.label_error_cents, 12) / 100 for clip in drawn]).float()
    bell = (-0.5 * ((classes - position[..., None]) / spread[:, None, None]).square()).softmax(2)
    target = torch.cat([bell * voiced[..., None], (~voiced[..., None]).float()], 2) * known[..., None]
    audio = torch.from_numpy(np.stack([clip.audio for clip in drawn]))
    return Batch(features.extract(audio, first, width), torch.from_numpy(is_file).float(), position, voiced, target)
