"""The training loop. Each batch depends only on the seed and its number, so a run can be resumed."""

import sys
import time
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from . import batches
from .axis import CLASSES_PER_SEMITONE
from .clips import Source, Surroundings
from .corpus import DataError
from .network import Network
from .soap import Soap

WARM_UP_STEPS = 100
DECAY_SHARE = 0.7
SAVE_EVERY_STEPS = 200
VALIDATE_EVERY_STEPS = 2000
VALIDATION_BATCHES = 60


@dataclass(frozen=True)
class Schedule:
    steps: int
    peak_rate: float
    seed: int

    def rate(self, step: int) -> float:
        falling = (self.steps + 1 - step) / (DECAY_SHARE * self.steps)
        return self.peak_rate * min(step / WARM_UP_STEPS, 1, float(falling**1.4))


def _loss(logits: Tensor, batch: batches.Batch) -> Tensor:
    return -(logits.log_softmax(2) * batch.target).sum(2).mean()


def _part(sources: list[Source], held_out: bool) -> list[Source]:
    """The recordings that are trained on, or those kept to validate. Generated clips are in both."""
    parts = [replace(s, recordings=[r for r in s.recordings if r.held_out == held_out]) for s in sources]
    return [part for part, source in zip(parts, sources, strict=True) if part.recordings or not source.recordings]


@torch.no_grad()
def _validate(network: Network, sources: list[Source], around: Surroundings) -> str:
    loss = hits = voiced = 0.0
    for number in range(VALIDATION_BATCHES):
        batch = batches.draw(np.random.default_rng(number), sources, around)
        logits = network(batch.features, batch.is_file)
        loss += float(_loss(logits, batch)) / VALIDATION_BATCHES
        confidence, best = logits.softmax(2)[..., :-1].unfold(2, CLASSES_PER_SEMITONE, 1).sum(3).max(2)
        said = (confidence > 0.4) & (batch.target.sum(2) > 0)
        right = (best / CLASSES_PER_SEMITONE - batch.position).abs() < 0.5
        hits += float((said & right & batch.voiced).sum())
        voiced += float(said.sum() + batch.voiced.sum())
    return f"held-out loss {loss:.4f}, F1 {200 * hits / max(voiced, 1):.1f}"


def train(
    network: Network, sources: list[Source], around: Surroundings, schedule: Schedule, checkpoint: Path, call: str
) -> None:
    """Trains to the end of the schedule, from the checkpoint if there is one. `call` identifies the training."""
    for parameter in network.parameters():
        if parameter.dim() == 4:
            parameter.data = parameter.data.contiguous(memory_format=torch.channels_last)
    optimiser = Soap(network.parameters())
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        if saved.get("call", call) != call:
            raise DataError(f"{checkpoint} is from a call with other data or options; repeat that call, or delete it")
        network.load_state_dict(saved["network"])
        optimiser.state, done = saved["optimiser"], saved["step"]
        print(f"resuming from step {done} of {checkpoint}", file=sys.stderr)
    trained_on, held_out = _part(sources, held_out=False), _part(sources, held_out=True)
    losses, since = [], time.monotonic()
    for step in range(done + 1, schedule.steps + 1):
        batch = batches.draw(np.random.default_rng([schedule.seed, step]), trained_on, around)
        loss = _loss(network(batch.features, batch.is_file), batch)
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 2, error_if_nonfinite=True, foreach=True)
        optimiser.step(step, schedule.rate(step))
        losses.append(loss.item())
        if step % SAVE_EVERY_STEPS == 0 or step == schedule.steps:
            partial = checkpoint.with_name(checkpoint.name + ".partial")
            torch.save(
                {"network": network.state_dict(), "optimiser": optimiser.state, "step": step, "call": call}, partial
            )
            partial.replace(checkpoint)
            pace_ms = 1000 * (time.monotonic() - since) / len(losses)
            print(
                f"step {step} of {schedule.steps}: loss {np.mean(losses):.4f}, {pace_ms:.0f} ms a step", file=sys.stderr
            )
            losses, since = [], time.monotonic()
        if held_out and (step % VALIDATE_EVERY_STEPS == 0 or step == schedule.steps):
            print(f"step {step}: {_validate(network, held_out, around)}", file=sys.stderr)
