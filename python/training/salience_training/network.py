"""A convolutional network over time and pitch. Tensors are (clip, step, position, channel)."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from .axis import CLASSES_PER_SEMITONE, ROWS_PER_STEP
from .convolution import Convolution
from .features import FRAME_FEATURES, PITCH_FEATURES, Features

CHANNELS = 24
STEM_CHANNELS = 32


@dataclass(frozen=True)
class RunningMean:
    """A fading mean over time. For a file it is read `lead_steps` ahead, and for a stream at once."""

    memory_steps: int
    lead_steps: int
    favours_loud: bool


MEANS = (RunningMean(150, 100, True), RunningMean(100, 50, False), RunningMean(5, 7, False))


def _peaks(x: Tensor) -> Tensor:
    """Each channel's maximum over pitch, as a single position."""
    return functional.max_pool2d(x.permute(0, 3, 1, 2), (1, x.shape[2])).permute(0, 2, 3, 1)


def _across_pitch(spacing: int) -> Convolution:
    return Convolution(CHANNELS, CHANNELS, (1, 3), spacing)


def _across_time() -> Convolution:
    return Convolution(CHANNELS, CHANNELS, (3, 1))


class Block(nn.Module):
    """A residual block of two convolutions, the first of which may also see the step's peaks."""

    def __init__(self, first: Convolution, second: Convolution, sees_peaks: bool) -> None:
        super().__init__()
        self.first, self.second = first, second
        self.peaks = nn.Linear(CHANNELS, CHANNELS, bias=False) if sees_peaks else None

    def forward(self, x: Tensor) -> Tensor:
        y = self.first(x)
        if self.peaks is not None:
            y += self.peaks(_peaks(x))
        out: Tensor = self.second(y.relu_()).add_(x)
        return out


class Context(nn.Module):
    """Running means of each position, which tell the main voice from rivals and from hum."""

    def __init__(self) -> None:
        super().__init__()
        self.values = Convolution(CHANNELS, CHANNELS)
        self.gate = nn.Linear(CHANNELS, 1)
        self.mix = Convolution(CHANNELS, CHANNELS)
        self.levels = nn.Linear(len(MEANS) + 1, CHANNELS, bias=False)

    def forward(self, x: Tensor, level: Tensor, is_file: Tensor) -> Tensor:
        clips, steps, width, _ = x.shape
        values = self.values(x).relu_().chunk(len(MEANS), 3)
        loudness = 1.5 * level + 4 * torch.tanh(self.gate(_peaks(x))[..., 0, 0] / 4)
        step = torch.arange(steps)
        ahead = step - step[:, None]
        means, levels = [], [is_file[:, None].expand(clips, steps)]
        for mean, value in zip(MEANS, values, strict=True):
            unheard = ahead > is_file[:, None, None] * mean.lead_steps
            logits = (ahead / mean.memory_steps).masked_fill(unheard, -torch.inf)
            weights = (logits + loudness[:, None] if mean.favours_loud else logits).softmax(2)
            means.append((weights @ value.flatten(2)).view(clips, steps, width, -1))
            levels.append((level - (weights @ level[..., None])[..., 0]).clamp(-6, 6))
        out: Tensor = self.mix(torch.cat(means, 3)).add_(x)
        return out.add_(self.levels(torch.stack(levels, 2))[:, :, None])


class Network(nn.Module):
    """Scores every pitch, and "unvoiced", in every row. A stream needs three steps of look-ahead."""

    def __init__(self) -> None:
        super().__init__()
        self.pitch = Convolution(len(PITCH_FEATURES), STEM_CHANNELS)
        self.frame = nn.Linear(len(FRAME_FEATURES), STEM_CHANNELS, bias=False)
        self.stem = Convolution(STEM_CHANNELS, CHANNELS)
        self.near = Block(_across_pitch(1), _across_time(), sees_peaks=False)
        self.ridge = Block(_across_time(), _across_pitch(1), sees_peaks=True)
        self.octave = Block(_across_pitch(12), Convolution(CHANNELS, CHANNELS), sees_peaks=True)
        self.context = Context()
        past = Convolution(CHANNELS, CHANNELS, (3, 1), spacing=3, causal=True)
        self.past = Block(past, _across_pitch(2), sees_peaks=True)
        self.last = Block(_across_time(), _across_pitch(1), sees_peaks=True)
        self.voiced = Convolution(CHANNELS, ROWS_PER_STEP * CLASSES_PER_SEMITONE)
        self.unvoiced = nn.Linear(CHANNELS, ROWS_PER_STEP)

    def forward(self, features: Features, is_file: Tensor) -> Tensor:
        """Returns logits as (clip, row, class). The last class is "unvoiced"."""
        x = self.pitch(features.pitch)
        x = self.stem(x.add_(self.frame(features.frame)[:, :, None]).relu_())
        x = self.octave(self.ridge(self.near(x)))
        x = self.last(self.past(self.context(x, features.level, is_file)))
        clips, steps, _, _ = x.shape
        voiced = self.voiced(x).unflatten(3, (ROWS_PER_STEP, -1)).transpose(2, 3)
        rows = steps * ROWS_PER_STEP
        unvoiced = self.unvoiced(_peaks(x)).reshape(clips, rows, 1)
        return torch.cat([voiced.reshape(clips, rows, -1), unvoiced], 2)
