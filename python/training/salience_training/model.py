"""The parts of a model, and the order in which they learn."""

from dataclasses import dataclass, replace

import torch
from torch import Tensor, nn

from .clips import Source, Surroundings
from .excerpts import Excerpts
from .framing import CENTRED, LOW_DELAY
from .network import Network
from .recordings import Runs
from .selector import Selector
from .training import Checkpoint, Lessons, Schedule, fit

HELD_OUT_EVERY = 25
SELECTOR_WEIGHT_DECAY = 0.04
"""A selector meets each recording several times, and would otherwise learn them by heart."""
RARE = [
    Source("duets", 2, [], kind="duets"),
    Source("choirs", 2, [], kind="choirs"),
    Source("clicks", 0.5, [], kind="clicks"),
    Source("tones", 2.5, [], kind="tones"),
    Source("generated in noise", 3, [], in_noise=True),
    Source("plain in noise", 2, [], kind="plain", in_noise=True),
]
"""Sounds that the other sources would bring too seldom."""


class Model(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.network = Network(CENTRED)
        self.file_selector = Selector(self.network.channels, causal=False)
        self.stream_selector = Selector(self.network.channels, causal=True)
        self.low_delay_network = Network(LOW_DELAY)
        self.low_delay_selector = Selector(self.low_delay_network.channels, causal=True)
        self.learnt: set[str] = set()
        """The parts that came from a file. Each other one starts from the part most like it."""


@dataclass(frozen=True)
class Stage:
    part: str
    share: float
    """Of the call's steps."""
    starts_from: str = ""
    network: str = ""
    """The network that a selector listens to."""


STAGES = (
    Stage("network", 1),
    Stage("file_selector", 1, "", "network"),
    Stage("stream_selector", 0.06, "file_selector", "network"),
    Stage("low_delay_network", 0.2),
    Stage("low_delay_selector", 0.04, "stream_selector", "low_delay_network"),
)


@torch.no_grad()
def inherit(part: nn.Module, tensors: dict[str, Tensor]) -> None:
    """Copies what fits of a narrower or wider part. What is new starts out changing nothing."""
    for name, own in part.state_dict().items():
        if name in tensors:
            corner = tuple(slice(min(sizes)) for sizes in zip(own.shape, tensors[name].shape, strict=True))
            own[corner[0]] = 0
            own[corner] = tensors[name][corner]
        elif ".second." in name:
            own.zero_()


def split(sources: list[Source]) -> tuple[list[Source], list[Source]]:
    """The recordings to learn from, and those held out. A small corpus serves as both."""
    learnt, held_out = [], []
    for source in sources:
        kept = source.recordings[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY]
        rest = [one for number, one in enumerate(source.recordings, 1) if number % HELD_OUT_EVERY]
        learnt.append(replace(source, recordings=rest))
        held_out.append(replace(source, recordings=kept or rest))
    return learnt, held_out


def train(
    model: Model, sources: list[Source], around: Surroundings, whole: Schedule, seed: int, checkpoint: Checkpoint
) -> None:
    learnt, held_out = split(sources)
    learnt += RARE
    for stage in STAGES:
        part = getattr(model, stage.part)
        if stage.starts_from and stage.part not in model.learnt and not checkpoint.done(stage.part):
            inherit(part, getattr(model, stage.starts_from).state_dict())
        lessons: tuple[Lessons, Lessons]
        schedule = replace(whole, steps=max(1, round(stage.share * whole.steps)))
        if stage.network:
            schedule = replace(schedule, weight_decay=SELECTOR_WEIGHT_DECAY)
            network = getattr(model, stage.network)
            lessons = Runs(part, network, learnt, around, seed), Runs(part, network, held_out, around, seed + 1)
        else:
            lessons = Excerpts(part, learnt, around, seed), Excerpts(part, held_out, around, seed + 1)
        fit(stage.part, part, lessons[0], lessons[1], schedule, checkpoint)
