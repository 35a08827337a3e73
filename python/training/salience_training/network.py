"""A convolutional network over time and pitch, which hears a third of a second and knows nothing of the rest."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from .axis import CLASSES_PER_SEMITONE, ROWS_PER_STEP
from .features import FRAME_FEATURES, PITCH_FEATURES, Features
from .framing import Framing

CHANNELS = 24
STEM_CHANNELS = 32


@dataclass(frozen=True)
class Salience:
    """What the network finds, by clip and step."""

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


def _peaks(x: Tensor) -> Tensor:
    """Each channel's maximum over pitch, by clip, step, one position and channel."""
    return functional.max_pool2d(x, (1, x.shape[3])).permute(0, 2, 3, 1)


def _at_every_position(values: Tensor) -> Tensor:
    return values.permute(0, 3, 1, 2)


def _across_pitch(spacing: int) -> nn.Conv2d:
    return nn.Conv2d(CHANNELS, CHANNELS, (1, 3), padding=(0, spacing), dilation=(1, spacing))


class AcrossTime(nn.Conv2d):
    """Reads a step with its two neighbours, or a causal one with two earlier steps."""

    def __init__(self, causal: bool, causal_spacing: int) -> None:
        super().__init__(CHANNELS, CHANNELS, (3, 1), padding=(0 if causal else 1, 0))
        self.causal, self.spacing = causal, causal_spacing

    def forward(self, input: Tensor) -> Tensor:
        if not self.causal:
            return super().forward(input)
        # Steps are folded beside one another, since a dilation along time gives wrong gradients in bfloat16.
        steps, width = input.shape[2:]
        padded = functional.pad(input, (0, 0, 2 * self.spacing + -steps % self.spacing, 0))
        out = super().forward(padded.unflatten(2, (-1, self.spacing)).flatten(3))
        return out.unflatten(3, (-1, width)).flatten(2, 3)[:, :, -steps:]


class Block(nn.Module):
    """A residual block of two convolutions, the first of which may also see the step's peaks."""

    def __init__(self, first: nn.Conv2d, second: nn.Conv2d, sees_peaks: bool) -> None:
        super().__init__()
        self.first, self.second = first, second
        self.peaks = nn.Linear(CHANNELS, CHANNELS, bias=False) if sees_peaks else None

    def forward(self, x: Tensor) -> Tensor:
        y = self.first(x)
        if self.peaks is not None:
            y = y + _at_every_position(self.peaks(_peaks(x)))
        out: Tensor = self.second(y.relu_()).add_(x)
        return out


class Network(nn.Module):
    """Scores every pitch, and "unvoiced", in every row."""

    def __init__(self, framing: Framing) -> None:
        super().__init__()
        self.framing = framing
        self.pitch = nn.Conv2d(len(PITCH_FEATURES), STEM_CHANNELS, 1)
        self.frame = nn.Linear(len(FRAME_FEATURES), STEM_CHANNELS, bias=False)
        self.stem = nn.Conv2d(STEM_CHANNELS, CHANNELS, 1)
        self.near = Block(_across_pitch(1), AcrossTime(framing.causal, 1), sees_peaks=False)
        self.ridge = Block(AcrossTime(framing.causal, 2), _across_pitch(1), sees_peaks=True)
        self.octave = Block(_across_pitch(12), nn.Conv2d(CHANNELS, CHANNELS, 1), sees_peaks=True)
        self.past = Block(AcrossTime(True, 5 if framing.causal else 3), _across_pitch(2), sees_peaks=True)
        self.last = Block(AcrossTime(framing.causal, 1), _across_pitch(1), sees_peaks=True)
        self.voiced = nn.Conv2d(CHANNELS, ROWS_PER_STEP * CLASSES_PER_SEMITONE + 1, 1)
        self.unvoiced = nn.Linear(CHANNELS, ROWS_PER_STEP)
        for parameter in self.parameters():
            if parameter.dim() == 4:
                parameter.data = parameter.data.contiguous(memory_format=torch.channels_last)

    def forward(self, features: Features) -> Salience:
        x = self.pitch(features.pitch.permute(0, 3, 1, 2))
        x = self.stem((x + _at_every_position(self.frame(features.frame[:, :, None]))).relu_())
        x = self.last(self.past(self.octave(self.ridge(self.near(x)))))
        scores, peaks = self.voiced(x).permute(0, 2, 3, 1).float(), _peaks(x)[:, :, 0]
        voiced = scores[..., :-1].unflatten(3, (ROWS_PER_STEP, -1)).transpose(2, 3).flatten(3)
        return Salience(voiced, self.unvoiced(peaks).float(), scores[..., -1], x.permute(0, 2, 3, 1), peaks)
