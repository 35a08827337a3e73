"""The training loop. Each batch depends only on the seed and its number, so a run can be resumed."""

import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import numpy as np
import torch
from torch import nn
from torch.utils.data import DataLoader, Dataset

from .corpus import DataError
from .soap import Soap
from .targets import Judged
from .window import WORKERS

WARM_UP_STEPS = 100
DECAY_SHARE = 0.7
SAVE_EVERY_STEPS = 1000
VALIDATE_EVERY_STEPS = 4000
MOST_VALIDATION_BATCHES = 150


class Lessons(Protocol):
    def batch(self, number: int) -> Any: ...

    def judge(self, batch: Any) -> Judged: ...


class _Batches(Dataset[Any]):
    def __init__(self, lessons: Lessons) -> None:
        self.lessons = lessons

    def __getitem__(self, index: int) -> Any:
        with fast_arithmetic():
            return self.lessons.batch(index)


@dataclass(frozen=True)
class Schedule:
    steps: int
    peak_rate: float
    weight_decay: float = 0.01

    def rate(self, step: int) -> float:
        falling = (self.steps + 1 - step) / (DECAY_SHARE * self.steps)
        return self.peak_rate * min(step / WARM_UP_STEPS, 1, float(falling**1.4))


class Checkpoint:
    """The state of a model's training, which only the same call may resume."""

    def __init__(self, path: Path, call: str, model: nn.Module) -> None:
        self.path, self.call, self.model = path, call, model
        self.saved: dict[str, Any] = torch.load(path) if path.exists() else {"call": call, "steps": {}}
        if self.saved.get("call") != call:
            raise DataError(f"{path} is from a call with other data or options; repeat that call, or delete it")
        if path.exists():
            model.load_state_dict(self.saved["model"])
            print(f"resuming from {path}", file=sys.stderr)

    def done(self, stage: str) -> int:
        return int(self.saved["steps"].get(stage, 0))

    def save(self, stage: str, step: int, optimiser: Soap) -> None:
        self.saved["steps"][stage] = step
        self.saved |= {"model": self.model.state_dict(), "optimiser": optimiser.state}
        partial = self.path.with_name(self.path.name + ".partial")
        torch.save(self.saved, partial)
        partial.replace(self.path)


def fast_arithmetic() -> torch.autocast:
    """bfloat16 where the processor has it, which more than halves the time."""
    return torch.autocast("cpu", enabled=bool(torch.cpu._is_avx512_bf16_supported()))


@torch.no_grad()
def validate(lessons: Lessons, batches: int) -> str:
    losses, counts = [], np.zeros(2)
    for number in range(batches):
        with fast_arithmetic():
            judged = lessons.judge(lessons.batch(number))
        losses.append(float(judged.loss))
        counts += judged.counts()
    return f"held-out loss {np.mean(losses):.4f}, F1 {100 * counts[0] / max(counts[1], 1):.2f}"


def fit(
    stage: str, part: nn.Module, learnt: Lessons, held_out: Lessons, schedule: Schedule, checkpoint: Checkpoint
) -> None:
    """Trains one part of the model to the end of the schedule."""
    done = checkpoint.done(stage)
    if done == schedule.steps:
        return
    parameters = list(part.parameters())
    optimiser = Soap(parameters, schedule.weight_decay)
    if done:
        optimiser.state = checkpoint.saved["optimiser"]
    losses, since = [], time.monotonic()
    steps = range(done + 1, schedule.steps + 1)
    # Drawing a batch can take longer than learning from it, so other processes do that, where forking is safe.
    apart: dict[str, Any] = {"num_workers": WORKERS, "prefetch_factor": 16, "multiprocessing_context": "fork"}
    batches = DataLoader(_Batches(learnt), None, sampler=steps, **(apart if sys.platform == "linux" else {}))
    for step, batch in zip(steps, batches, strict=True):
        with fast_arithmetic():
            loss = learnt.judge(batch).loss
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(parameters, 2, error_if_nonfinite=True, foreach=True)
        optimiser.step(step, schedule.rate(step))
        losses.append(loss.item())
        if step % SAVE_EVERY_STEPS == 0 or step == schedule.steps:
            checkpoint.save(stage, step, optimiser)
            pace_ms = 1000 * (time.monotonic() - since) / len(losses)
            progress = f"step {step} of {schedule.steps}: loss {np.mean(losses):.4f}, {pace_ms:.0f} ms a step"
            print(f"{stage}, {progress}", file=sys.stderr)
            losses, since = [], time.monotonic()
        if step % VALIDATE_EVERY_STEPS == 0 or step == schedule.steps:
            batches = min(MOST_VALIDATION_BATCHES, schedule.steps)
            print(f"{stage}, step {step}: {validate(held_out, batches)}", file=sys.stderr)
