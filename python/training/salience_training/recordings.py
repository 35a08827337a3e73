"""The selector's lessons: the candidates that a finished network finds in whole recordings, each met a few times."""

from dataclasses import dataclass, replace

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor

from . import candidates, clips, features, targets
from .axis import CLASSES_PER_SEMITONE, ROW_SAMPLES, SEMITONES, semitones
from .candidates import CLASSES, LEAST_LOG, Candidates
from .corpus import UNKNOWN
from .network import Network, Salience
from .selector import Selector
from .training import fast_arithmetic
from .window import Window

WIDTHS = (26, 46, 54, 76, SEMITONES)
WIDTH_SHARES = (0.08, 0.34, 0.2, 0.08, 0.3)
LEAD_STEPS = 18
"""The silence before a recording, which is as long as any network remembers."""
WAIT_STEPS = 3
BATCH_STEPS = 2048
RUN_STEPS = 400
NEW_RECORDINGS_PER_BATCH = 2
KEPT_RECORDINGS = 5000


@dataclass(frozen=True)
class Lesson:
    found: Candidates
    f0_hz: np.ndarray
    first: int
    width: int
    error_cents: float
    first_known_live: int
    """Until a stream has heard a voice, nothing tells hum from a held note."""


@dataclass(frozen=True)
class Batch:
    found: Candidates
    run: np.ndarray
    """By step: the number of its run."""
    places: Tensor
    truth: targets.Truth
    error_cents: Tensor


@torch.no_grad()
def listen(network: Network, audio: np.ndarray, first: int, width: int) -> Candidates:
    framing = network.framing
    steps = -(-len(audio) // framing.step)
    before = LEAD_STEPS * framing.step + framing.behind
    padded = np.pad(audio, (before, (steps - 1 + WAIT_STEPS) * framing.step + framing.ahead - len(audio)))
    heard = features.extract(torch.from_numpy(padded)[None], framing, [first], width)
    kept = slice(LEAD_STEPS, LEAD_STEPS + steps)
    salience = Salience(*(values[0, kept] for values in vars(network(heard)).values()))
    with torch.autocast("cpu", enabled=False):
        return candidates.find(salience, heard.level[0, kept], first)


def _lesson(rng: Generator, network: Network, sources: list[clips.Source], around: clips.Surroundings) -> Lesson:
    clip = clips.draw(rng, sources, around, clips.whole(rng))
    pitches = semitones(clip.f0_hz[clip.f0_hz > 0])
    width = int(rng.choice(WIDTHS, p=WIDTH_SHARES))
    if len(pitches) and np.ptp(pitches) > width + 6:
        width = SEMITONES
    first = targets.crop(rng, clip.f0_hz, width)
    # A range that a user gives often starts near the mains, which random ones seldom do.
    if width > WIDTHS[0] and len(pitches) and pitches.min() > 11 and pitches.max() < width + 8 and rng.random() < 0.5:
        first = min(10, SEMITONES - width)
    with fast_arithmetic():
        found = listen(network, clip.audio, first, width)
    halves = {name: getattr(found, name).bfloat16() for name in ("inputs", "step_inputs")}
    found = replace(found, classes=found.classes.half(), **halves)
    f0_hz = targets.labels(clip.f0_hz, targets.rows(network.framing, len(found.pitch)))
    voice_step = int(np.argmax(clip.f0_hz > 0)) * ROW_SAMPLES // network.framing.step
    return Lesson(found, f0_hz, first, width, clip.label_error_cents, voice_step if clip.has_hum else 0)


class Runs:
    """Batches of runs of steps from such recordings. Each depends only on the seed and its number."""

    def __init__(
        self, selector: Selector, network: Network, sources: list[clips.Source], around: clips.Surroundings, seed: int
    ) -> None:
        self.selector, self.seed = selector, seed
        self.lessons = Window(
            lambda rng: _lesson(rng, network, sources, around), seed, NEW_RECORDINGS_PER_BATCH, KEPT_RECORDINGS
        )

    def _draw(self, number: int) -> list[tuple[Lesson, slice]]:
        rng = np.random.default_rng([self.seed, number])
        runs, left = [], BATCH_STEPS
        while left:
            lesson = self.lessons.draw(rng, number)
            steps = len(lesson.f0_hz)
            length = min(steps, RUN_STEPS, left)
            start = min(max(int(rng.integers(-length // 4, steps - length + length // 4 + 1)), 0), steps - length)
            runs.append((lesson, slice(start, start + length)))
            left -= length
        return runs

    def batch(self, number: int) -> Batch:
        runs = self._draw(number)
        joined = {
            name: torch.cat([getattr(lesson.found, name)[steps] for lesson, steps in runs])
            for name in vars(runs[0][0].found)
        }
        found = Candidates(**joined | {"classes": joined["classes"].float()})
        lengths = [steps.stop - steps.start for _, steps in runs]
        run, first, width, error_cents, unknown_steps = np.repeat(
            [
                (index, lesson.first, lesson.width, lesson.error_cents, lesson.first_known_live - steps.start + before)
                for index, ((lesson, steps), before) in enumerate(zip(runs, np.cumsum([0, *lengths]), strict=False))
            ],
            lengths,
            0,
        ).T
        f0_hz = np.concatenate([lesson.f0_hz[steps] for lesson, steps in runs])
        if self.selector.causal:
            f0_hz[np.arange(BATCH_STEPS) < unknown_steps] = UNKNOWN

        places = found.position[:, None, :, None] + (torch.arange(CLASSES) - CLASSES // 2) / CLASSES_PER_SEMITONE
        places = torch.where(found.classes < LEAST_LOG, -SEMITONES, places).flatten(2)
        truth = targets.truth(f0_hz, first[:, None], width[:, None])
        return Batch(found, run, places, truth, torch.from_numpy(error_cents).float()[:, None])

    @torch.autocast("cpu", enabled=False)
    def judge(self, batch: Batch) -> targets.Judged:
        voiced, unvoiced = self.selector(batch.found, batch.run)
        return targets.judge(voiced, unvoiced, batch.places, batch.truth, batch.error_cents)
