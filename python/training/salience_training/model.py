"""The parts of a model, and the order in which they learn."""

from dataclasses import dataclass, replace
from functools import lru_cache

from torch import nn

from .clips import Source, Surroundings
from .excerpts import Excerpts
from .framing import CENTRED, LOW_DELAY
from .network import Network
from .recordings import Recordings, Runs
from .selector import Selector
from .training import Checkpoint, Lessons, Schedule, fit

HELD_OUT_EVERY = 25
HELD_OUT_RECORDINGS = 600
SELECTOR_WEIGHT_DECAY = 0.1
"""A selector meets each recording several times, and would otherwise learn them by heart."""
RARE = [
    Source("duets", 4, [], kind="duets"),
    Source("clicks", 1, [], kind="clicks"),
    Source("generated in noise", 5, [], in_noise=True),
    Source("plain in noise", 3, [], kind="plain", in_noise=True),
]
ADDED_BY_DRAW = {1: [], 2: RARE, 3: [*RARE, Source("choirs", 4, [], kind="choirs")]}


class Model(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.network = Network(CENTRED)
        self.file_selector = Selector(causal=False)
        self.stream_selector = Selector(causal=True)
        self.low_delay_network = Network(LOW_DELAY)
        self.low_delay_selector = Selector(causal=True)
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
    recordings_share: float = 0
    """How many recordings that network hears, for each of the call's steps."""
    draw: int = 1
    """Each draw has new recordings, and the later ones add sounds that are rare in the first."""
    rate_share: float = 1

    @property
    def name(self) -> str:
        return self.part + (self.draw > 1) * f", draw {self.draw}"


STAGES = (
    Stage("network", 1),
    Stage("file_selector", 0.375, "", "network", 0.75),
    Stage("file_selector", 0.5, "", "network", 0.85, draw=2),
    Stage("stream_selector", 0.15, "file_selector", "network", 0.85, draw=2),
    Stage("low_delay_network", 0.2, "network"),
    Stage("low_delay_selector", 0.1, "stream_selector", "low_delay_network", 0.2, draw=2),
    Stage("file_selector", 0.15, "", "network", 0.3, draw=3, rate_share=0.15),
)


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

    @lru_cache(1)
    def recordings(network: Network, count: int, draw: int) -> tuple[Recordings, Recordings]:
        many = Recordings(network, learnt + ADDED_BY_DRAW[draw], around, seed + 2 * (draw - 1), count)
        return many, Recordings(network, held_out, around, seed + 1, min(count, HELD_OUT_RECORDINGS))

    for stage in STAGES:
        part = getattr(model, stage.part)
        if stage.starts_from and stage.part not in model.learnt and not checkpoint.done(stage.name):
            part.load_state_dict(getattr(model, stage.starts_from).state_dict())
        lessons: tuple[Lessons, Lessons]
        schedule = replace(
            whole, steps=max(1, round(stage.share * whole.steps)), peak_rate=stage.rate_share * whole.peak_rate
        )
        if stage.network:
            schedule = replace(schedule, weight_decay=SELECTOR_WEIGHT_DECAY)
            count = max(1, round(stage.recordings_share * whole.steps))
            many, few = recordings(getattr(model, stage.network), count, stage.draw)
            lessons = Runs(part, many), Runs(part, few)
        else:
            lessons = Excerpts(part, learnt, around, seed), Excerpts(part, held_out, around, seed + 1)
        fit(stage.name, part, lessons[0], lessons[1], schedule, checkpoint)
