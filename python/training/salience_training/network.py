"""A convolutional network over time and pitch, which hears a third of a second and knows nothing of the rest."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from .axis import CLASSES_PER_SEMITONE, ROWS_PER_STEP
from .cells import Cells, Shape
from .features import FRAME_FEATURES, PITCH_FEATURES, Features
from .framing import Framing
from .proposer import Proposer, choose

STEM_CHANNELS = 32
NOT_OFFERED = -60.0
"""The logit of a class that was not computed."""
POINT: Shape = ((0, 0),)
AROUND: Shape = ((-1, 0), (0, 0), (1, 0))


def _pitch(semitones: int) -> Shape:
    return (0, -semitones), (0, 0), (0, semitones)


def _past(steps: int) -> Shape:
    return (-2 * steps, 0), (-steps, 0), (0, 0)


CENTRED_BLOCKS = {
    "near": (_pitch(1), AROUND),
    "ridge": (AROUND, _pitch(1)),
    "octave": (_pitch(12), POINT),
    "recent": (_past(1), _pitch(1)),
    "past": (_past(3), _pitch(2)),
    "last": (AROUND, _pitch(1)),
    "finish": (_pitch(1), POINT),
}
CAUSAL_BLOCKS = {
    "near": (_pitch(1), _past(1)),
    "ridge": (_past(2), _pitch(1)),
    "octave": (_pitch(12), POINT),
    "past": (_past(5), _pitch(2)),
    "last": (_past(1), _pitch(1)),
}


@dataclass(frozen=True)
class Salience:
    """What the network finds, by clip and step."""

    proposed: Tensor
    """By position: the proposer's logit."""
    chosen: Tensor
    """By position: whether it is a cell."""
    voiced: Tensor
    """Logits by row and class."""
    unvoiced: Tensor
    """A logit for each row."""
    snr: Tensor
    """By position: the natural logarithm of that pitch's amplitude over all else's."""
    embedding: Tensor
    """By position and channel."""
    peaks: Tensor
    """Each channel's maximum."""


class Convolution(nn.Module):
    def __init__(self, channels: int, shape: Shape) -> None:
        super().__init__()
        self.shape = shape
        drawn = nn.Conv1d(channels, channels, len(shape))
        self.weight, self.bias = drawn.weight, drawn.bias

    def forward(self, x: Tensor, cells: Cells) -> Tensor:
        return functional.linear(cells.around(x, self.shape), self.weight.transpose(1, 2).flatten(1), self.bias)


class Block(nn.Module):
    """A residual block of two convolutions, the first of which may also see the step's peaks."""

    def __init__(self, channels: int, first: Shape, second: Shape, sees_peaks: bool) -> None:
        super().__init__()
        self.first, self.second = Convolution(channels, first), Convolution(channels, second)
        self.peaks = nn.Linear(channels, channels, bias=False) if sees_peaks else None

    def forward(self, x: Tensor, cells: Cells) -> Tensor:
        y = self.first(x, cells)
        if self.peaks is not None:
            y.add_(self.peaks(cells.peaks(x)).index_select(0, cells.step))
        out: Tensor = self.second(y.relu_(), cells).add_(x)
        return out


class Network(nn.Module):
    """Scores the proposed pitches, and "unvoiced", in every row. A causal one has no proposer, and scores them all."""

    def __init__(self, framing: Framing) -> None:
        super().__init__()
        self.framing = framing
        self.channels = 24 if framing.causal else 32
        self.proposer = None if framing.causal else Proposer()
        self.pitch = nn.Linear(len(PITCH_FEATURES), STEM_CHANNELS)
        self.frame = nn.Linear(len(FRAME_FEATURES), STEM_CHANNELS, bias=False)
        self.stem = nn.Linear(STEM_CHANNELS, self.channels)
        self.blocks = []
        for name, shapes in (CAUSAL_BLOCKS if framing.causal else CENTRED_BLOCKS).items():
            self.blocks.append(Block(self.channels, *shapes, sees_peaks=name != "near"))
            self.add_module(name, self.blocks[-1])
        self.voiced = nn.Linear(self.channels, ROWS_PER_STEP * CLASSES_PER_SEMITONE + 1)
        self.unvoiced = nn.Linear(self.channels, ROWS_PER_STEP)

    def forward(self, features: Features) -> Salience:
        proposed = self.proposer(features) if self.proposer else torch.zeros(features.pitch.shape[:3])
        cells = Cells(choose(proposed.detach()) if self.proposer else proposed == 0)
        x = self.pitch(features.pitch.flatten(0, 2).index_select(0, cells.place))
        x = self.stem(x.add_(self.frame(features.frame.flatten(0, 1)).index_select(0, cells.step)).relu_())
        for block in self.blocks:
            x = block(x, cells)
        scores = cells.spread(self.voiced(x).float(), NOT_OFFERED)
        peaks = cells.peaks(x).unflatten(0, proposed.shape[:2])
        voiced = scores[..., :-1].unflatten(3, (ROWS_PER_STEP, -1)).transpose(2, 3).flatten(3)
        embedding = cells.spread(x.detach(), 0)
        return Salience(proposed, cells.chosen, voiced, self.unvoiced(peaks).float(), scores[..., -1], embedding, peaks)
