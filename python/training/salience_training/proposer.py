"""A cheap first look at every pitch, which chooses the cells that the network computes."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from .features import FRAME_FEATURES, PITCH_FEATURES, Features

HIDDEN = 8
VOTERS = ((0, 0), (0, -1), (0, 1), (0, 12), (-1, 0), (-1, -1), (-1, 1), (-2, 0))
"""A pitch's score is the sum of a vote from each of these neighbours, in steps and semitones."""
MARGIN = 4.5
LEAST_SCORE = -5.0
MOST_CELLS = 16


class Proposer(nn.Module):
    """Gives a logit for each position, against 0 for "unvoiced"."""

    def __init__(self) -> None:
        super().__init__()
        self.pitch = nn.Linear(len(PITCH_FEATURES), HIDDEN)
        self.frame = nn.Linear(len(FRAME_FEATURES), HIDDEN, bias=False)
        self.votes = nn.Linear(HIDDEN, len(VOTERS))

    def forward(self, features: Features) -> Tensor:
        hidden = (self.pitch(features.pitch) + self.frame(features.frame)[:, :, None]).relu_()
        votes = functional.pad(self.votes(hidden).float().permute(3, 0, 1, 2), (1, 12, 2, 0))
        steps, width = hidden.shape[1:3]
        cast = [v[:, 2 + t : 2 + t + steps, 1 + p : 1 + p + width] for v, (t, p) in zip(votes, VOTERS, strict=True)]
        return torch.stack(cast).sum(0)


def choose(scores: Tensor) -> Tensor:
    """The best position of each step, and those that are neither far behind it nor far behind "unvoiced"."""
    best, index = scores.topk(MOST_CELLS, 2)
    near = best > (best[..., :1] - MARGIN).clamp(min=LEAST_SCORE)
    near[..., 0] = True
    return torch.zeros_like(scores, dtype=torch.bool).scatter_(2, index, near)
