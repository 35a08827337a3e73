"""Chooses among each step's candidates, from their neighbours over a few seconds and from their context."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from .axis import ROWS_PER_STEP
from .candidates import CANDIDATES, CLASSES, FUTURE, LEAST_LOG, Candidates

WIDTH = 32
FILE_SPACINGS = (1, 3, 8, 20, 50, 110)
CAUSAL_SPACINGS = (1, 2, 5, 12, 30)
LINK_INPUTS = 2


def _perceptron(inputs: int) -> nn.Sequential:
    return nn.Sequential(nn.Linear(inputs, WIDTH), nn.ReLU(inplace=True), nn.Linear(WIDTH, WIDTH))


def _rows(values: Tensor, index: Tensor) -> Tensor:
    """An index just past the last row gives zeros."""
    return torch.cat([values, values.new_zeros(1, values.shape[1])]).index_select(0, index)


def _links(pitch: np.ndarray, log_probability: np.ndarray, other: np.ndarray, spacing: int) -> tuple[Tensor, Tensor]:
    """Each candidate's likeliest continuation in another step, and how far that lies from it."""
    steps = len(other)
    there, likely = pitch.take(other, 1, mode="clip"), log_probability.take(other, 1, mode="clip") / 2
    best, most = np.zeros(pitch.shape, np.int64), np.full(pitch.shape, -np.inf, np.float32)
    for candidate in range(CANDIDATES):
        score = likely[candidate] - np.abs(there[candidate] - pitch) * (2 / spacing**0.5)
        best = np.maximum(best, candidate * (score > most))
        most = np.maximum(most, score)
    interval = (there.take(best * steps + np.arange(steps)) - pitch) * (other < steps)
    inputs = np.stack([(interval / spacing**0.5).clip(-2, 2), np.sqrt(np.abs(interval).clip(max=9))])
    index = np.where(other < steps, best * steps + other, CANDIDATES * steps)
    return torch.from_numpy(index.ravel()), torch.from_numpy(inputs.reshape(LINK_INPUTS, -1))


class Layer(nn.Module):
    """Updates each step's state, and then each candidate's, from two other steps. Rows go by candidate, then step."""

    def __init__(self) -> None:
        super().__init__()
        self.step = _perceptron(4 * WIDTH)
        self.candidate = _perceptron(4 * WIDTH + 2 * LINK_INPUTS)

    def forward(
        self, x: Tensor, state: Tensor, lacking: Tensor, others: list[Tensor], links: list[tuple[Tensor, Tensor]]
    ) -> tuple[Tensor, Tensor]:
        pooled = functional.max_pool2d(
            (x + lacking).view(1, CANDIDATES, -1, WIDTH).permute(0, 3, 1, 2), (CANDIDATES, 1)
        )[0, :, 0].T
        state = state + self.step(torch.cat([state, *(_rows(state, other) for other in others), pooled], 1))
        # The first layer is applied to each part of its input, since joining them would cost more than the arithmetic.
        first, _, second = self.candidate
        own, *linked, shared, intervals = first.weight.split(WIDTH, 1)
        hidden = functional.linear(state, shared, first.bias).repeat(CANDIDATES, 1)
        hidden.addmm_(x, own.T).addmm_(torch.cat([inputs for _, inputs in links]).T, intervals.T)
        padded = torch.cat([x, x.new_zeros(1, WIDTH)])
        for weights, (index, _) in zip(linked, links, strict=True):
            hidden.addmm_(padded.index_select(0, index), weights.T)
        return second(hidden.relu_()).add_(x), state


class Selector(nn.Module):
    """Corrects the network's log probabilities. A causal one, for a stream, reads only earlier steps."""

    def __init__(self, channels: int, causal: bool) -> None:
        super().__init__()
        self.causal = causal
        self.spacings = CAUSAL_SPACINGS if causal else FILE_SPACINGS
        self.candidate = _perceptron(FUTURE.stop + channels)
        self.step = nn.Linear(ROWS_PER_STEP + channels, WIDTH)
        self.layers = nn.ModuleList(Layer() for _ in self.spacings)
        self.voiced = nn.Linear(WIDTH, ROWS_PER_STEP * CLASSES)
        self.unvoiced = nn.Linear(WIDTH, ROWS_PER_STEP)
        for head in (self.voiced, self.unvoiced):
            nn.init.zeros_(head.weight)

    def forward(self, found: Candidates, recording: np.ndarray) -> tuple[Tensor, Tensor]:
        """Gives logits by step, row and class, and for "unvoiced". `recording` numbers the runs of steps."""
        inputs = found.inputs.transpose(0, 1).to(torch.float32, memory_format=torch.contiguous_format, copy=True)
        if self.causal:
            inputs[..., FUTURE] = 0
        x, state = self.candidate(inputs.flatten(0, 1)), self.step(found.step_inputs.float())
        step = np.arange(len(state))
        lacking = torch.where(found.log_probability.T < 2 * LEAST_LOG, -torch.inf, 0).reshape(-1, 1)
        pitch, log_probability = (np.ascontiguousarray(v.numpy().T) for v in (found.pitch, found.log_probability))
        for layer, spacing in zip(self.layers, self.spacings, strict=True):
            others = []
            for other in (step - spacing, step - 2 * spacing if self.causal else step + spacing):
                inside = other.clip(0, len(step) - 1)
                others.append(np.where((inside == other) & (recording[inside] == recording), other, len(step)))
            links = [_links(pitch, log_probability, other, spacing) for other in others]
            x, state = layer(x, state, lacking, [torch.from_numpy(other) for other in others], links)
        change = self.voiced(x).view(CANDIDATES, -1, ROWS_PER_STEP, CLASSES).permute(1, 2, 0, 3)
        return (found.classes + change).flatten(2), found.unvoiced + self.unvoiced(state)
