"""The cells that a network computes: some positions of each step, with a row of values for each."""

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

Shape = tuple[tuple[int, int], ...]
"""The neighbours that a layer reads, each as a distance in steps and one in semitones."""

MOST_STEPS = 10
MOST_SEMITONES = 12


class Cells:
    """Numbered by clip, step and position. A neighbour that is no cell reads as zeros."""

    def __init__(self, chosen: Tensor) -> None:
        self.chosen = chosen
        self.place = chosen.flatten().nonzero()[:, 0]
        self.step = self.place // chosen.shape[2]
        self._first_of_step = functional.pad(chosen.sum(2).flatten().cumsum(0), (1, -1))
        padded = np.pad(chosen.numpy(), ((0, 0), (MOST_STEPS, MOST_STEPS), (MOST_SEMITONES, MOST_SEMITONES)))
        self._stride, self._at = padded.shape[2], np.flatnonzero(padded)
        self._numbers = np.full(padded.size, len(self._at))
        self._numbers[self._at] = np.arange(len(self._at))

    def around(self, values: Tensor, shape: Shape) -> Tensor:
        """Each cell's neighbours, side by side."""
        if len(shape) == 1:
            return values
        numbers = self._numbers[self._at[:, None] + [steps * self._stride + semitones for steps, semitones in shape]]
        padded = torch.cat([values, values.new_zeros(1, values.shape[1])])
        return padded.index_select(0, torch.from_numpy(numbers.ravel())).view(len(values), -1)

    def peaks(self, values: Tensor) -> Tensor:
        """Each channel's maximum over a step's cells."""
        return functional.embedding_bag(torch.arange(len(values)), values, self._first_of_step, mode="max")

    def spread(self, values: Tensor, elsewhere: float) -> Tensor:
        """By clip, step, position and channel."""
        full = values.new_full((self.chosen.numel(), values.shape[1]), elsewhere)
        return full.index_copy_(0, self.place, values).view(*self.chosen.shape, -1)
